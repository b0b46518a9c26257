import type { Spacing } from '@genrgens/core';
import { basesOf } from './iupac.js';

/** What motifs are matched against. A `Model` and a `Run` are both one. */
export interface Printing {
  /** What each symbol prints as, by code. */
  readonly printed: readonly string[];
  readonly spacing: Spacing;
}

/** The units of printed text that one place of a motif can match: letters, or whole words. */
export interface PrintedAlphabet {
  readonly units: readonly string[];
  /** The units that each code prints. */
  readonly spellings: readonly (readonly number[])[];
  readonly wholeWords: boolean;
  readonly nucleotides: boolean;
}

/** A letter is a character with the primes that follow it. */
export function lettersOf(text: string): string[] {
  return text.match(/\S'*/gu) ?? [];
}

export function wordsOf(text: string): string[] {
  return text.match(/\S+/gu) ?? [];
}

export function printedAlphabet({ printed, spacing }: Printing): PrintedAlphabet {
  const onlyBases = printed.every((text) => /^[ACGTUN\s]*$/i.test(text));
  // Codons are read base by base, as they are in FASTA.
  const wholeWords = spacing === 'WORDS' && !onlyBases;
  const indices = new Map<string, number>();
  const spellings = printed.map((text) =>
    (wholeWords ? wordsOf(text) : lettersOf(text)).map((unit) => {
      if (!indices.has(unit)) indices.set(unit, indices.size);
      return indices.get(unit)!;
    }),
  );
  const units = [...indices.keys()];
  return { units, spellings, wholeWords, nucleotides: onlyBases || isExtendedDna(units) };
}

/** All four bases, and beside them only ambiguity codes or units that are no plain letter, such as gaps. */
function isExtendedDna(units: readonly string[]): boolean {
  const letters = units.filter((unit) => /^\p{L}$/u.test(unit)).map(basesOf);
  return !letters.includes(0) && [1, 2, 4, 8].every((base) => letters.includes(base));
}
