import { type Constraint, loadModel, type Model } from '@genrgens/core';
import '@genrgens/rational';

export function rational(expression: string, clauses = ''): Model {
  return loadModel(
    `TYPE = RATIONAL LANGUAGE = RATIONAL SYMBOLS = LETTERS EXPRESSION =\n${expression}\n${clauses}`,
  );
}

export function prosite(pattern: string, clauses = ''): Model {
  return loadModel(`TYPE = RATIONAL LANGUAGE = PROSITE EXPRESSION =\n${pattern}\n${clauses}`);
}

export const ANY_SIZE = { options: { ignoreSize: true } };

export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

function allWords(letters: string, size: number): string[] {
  return size === 0
    ? ['']
    : allWords(letters, size - 1).flatMap((word) => [...letters].map((last) => word + last));
}

/** The weight of each word that JavaScript's own regular expressions match, by trying every word. */
export function bruteForce(
  regex: string,
  letters: string,
  sizes: number[],
  weights: Record<string, number> = {},
) {
  const whole = new RegExp(`^(?:${regex})$`);
  const words = sizes.flatMap((size) => allWords(letters, size)).filter((word) => whole.test(word));
  return new Map(
    words.map((word) => [word, [...word].reduce((product, letter) => product * (weights[letter] ?? 1), 1)]),
  );
}

export function total(law: Map<string, number>): number {
  return [...law.values()].reduce((sum, weight) => sum + weight, 0);
}

/** Accepts the words in which `letter` never comes twice in a row. */
export function noDouble({ symbols }: Model, letter: string): Constraint {
  return {
    next: Int32Array.from(
      [1, -1].flatMap((after) => symbols.map((symbol) => (symbol === letter ? after : 0))),
    ),
    accepting: Uint8Array.of(1, 1),
  };
}
