import { InputError, Random, type Sampler } from '@genrgens/core';
import { assertFollows } from '@genrgens/core/testing';
import { expect } from 'vitest';
import { automatonSampler, type WeightedAutomaton } from '@genrgens/automata';

export const LETTERS = 'abcd';

/** From, the letters of the class, to, and a weight. */
export type Arc = [number, string, number, number?];

/** An automaton over `LETTERS`, which starts in state 0 unless `initial` says otherwise. */
export function automaton(
  arcs: Arc[],
  final: number[],
  symbolWeights = [1, 1, 1, 1],
  initial = [1],
): WeightedAutomaton {
  const sorted = arcs.toSorted((a, b) => a[0] - b[0]);
  const firstArc = new Int32Array(final.length + 1);
  for (const [from] of arcs) firstArc[from + 1]++;
  for (let state = 0; state < final.length; state++) firstArc[state + 1] += firstArc[state];
  const names = [...new Set(arcs.map((arc) => arc[1]))];
  return {
    symbolWeights,
    classes: names.map((letters) => [...letters].map((letter) => LETTERS.indexOf(letter))),
    initial: Float64Array.from(final, (_, state) => initial[state] ?? 0),
    final: Float64Array.from(final),
    firstArc,
    arcClass: Int32Array.from(sorted, (arc) => names.indexOf(arc[1])),
    arcTarget: Int32Array.from(sorted, (arc) => arc[2]),
    arcWeight: Float64Array.from(sorted, (arc) => arc[3] ?? 1),
  };
}

/** A small automaton of any shape: ambiguous, reducible, periodic or empty. */
export function randomAutomaton(seed: number): WeightedAutomaton {
  const random = new Random(seed);
  const states = 2 + random.below(4);
  const arcs = Array.from({ length: states + 1 + random.below(4) }, (): Arc => {
    const from = random.below(states);
    const to = random.below(3) ? Math.min(states - 1, from + random.below(2)) : random.below(states);
    return [from, ['a', 'b', 'c', 'ab'][random.below(4)], to, 1 + random.below(3)];
  });
  const weights = (length: number) => Array.from({ length }, () => random.below(3));
  return automaton(arcs, weights(states), [1, 0.5, 2, 1], [1, ...weights(states - 1)]);
}

/**
 * The weight of each summary of the words of a size, by a forward sum over (state, summary). By default the
 * summary is the word itself.
 */
export function lawOf(
  { symbolWeights, classes, initial, final, firstArc, arcClass, arcTarget, arcWeight }: WeightedAutomaton,
  size: number,
  extend: (summary: string, letter: string, position: number) => string = (summary, letter) =>
    summary + letter,
): Map<string, number> {
  const add = (law: Map<string, number>, key: string, weight: number) => {
    if (weight > 0) law.set(key, (law.get(key) ?? 0) + weight);
  };
  let laws = Array.from(initial, (weight) => new Map(weight > 0 ? [['', weight]] : []));
  for (let position = 0; position < size; position++) {
    const next = laws.map(() => new Map<string, number>());
    laws.forEach((law, state) => {
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        for (const [summary, weight] of law) {
          const codes = classes[arcClass[arc]];
          if (codes.length === 0) add(next[arcTarget[arc]], summary, weight * arcWeight[arc]);
          for (const code of codes) {
            const key = extend(summary, LETTERS[code], position);
            add(next[arcTarget[arc]], key, weight * arcWeight[arc] * symbolWeights[code]);
          }
        }
      }
    });
    laws = next;
  }
  const total = new Map<string, number>();
  laws.forEach((law, state) => law.forEach((weight, summary) => add(total, summary, weight * final[state])));
  return total;
}

export function samplerOf(weighted: WeightedAutomaton): Sampler {
  return automatonSampler(weighted, {
    noWord: (size, [below, above]) => new InputError(`no word of ${size}: ${below}, ${above}.`),
  });
}

export function spell(codes: Iterable<number>): string {
  let word = '';
  for (const code of codes) word += LETTERS[code];
  return word;
}

export function drawWords(sampler: Sampler, size: number, count: number): string[] {
  sampler.prepare(size);
  return Array.from({ length: count }, (_, index) =>
    Array.from(sampler.draw(size, new Random(1, index)), spell).join(''),
  );
}

/** Chi-square, or where one outcome leaves too few others for it, a Poisson bound on their number. */
export function expectLaw(samples: string[], law: Map<string, number>): void {
  const weights = [...law.values()];
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight));
  const due = samples.length * (1 - heaviest / weights.reduce((sum, weight) => sum + weight));
  if (due >= 20) return assertFollows(samples, law);
  const others = samples.filter((sample) => law.get(sample) !== heaviest);
  expect(others.filter((sample) => !law.has(sample))).toEqual([]);
  expect(Math.abs(others.length - due)).toBeLessThan(5 * Math.sqrt(due) + 1);
}
