import { type Codes, createCodes } from '@genrgens/core';
import { alphabets } from '@genrgens/sequences';
import { codePoints } from './null-run.js';

const ASCII = 0x80;

/** The codes that stand for an unknown letter, if these letters are those of nucleotides or of proteins. */
function ambiguityCodes(letters: readonly string[]): string {
  const upper = letters.join('').toUpperCase();
  const holds = (wanted: string): boolean => [...wanted].every((letter) => upper.includes(letter));
  const { dna, protein } = alphabets;
  const within = (allowed: string): boolean => [...upper].every((letter) => `${allowed}-.`.includes(letter));
  if (holds('ACG') && /[TU]/.test(upper) && within(`ACGTU${dna.unknown}`)) return dna.unknown;
  return holds('ACDEFGHIKLMNPQRSTVWY') &&
    /^[^a-z]*$/.test(letters.join('')) &&
    within(protein.letters + protein.unknown)
    ? protein.unknown
    : '';
}

/** Brings random and observed sequences to one alphabet: the letters that the null model prints. */
export class Speller {
  readonly letters: readonly string[];
  /** The code of an observed letter that the null model never prints, or that is an ambiguity code. */
  readonly unknown: number;
  /** The letters of each of the model's codes, unless every code is the code of its one letter. */
  readonly #spellings: readonly (readonly number[])[] | undefined;
  readonly #codes: ReadonlyMap<string, number>;
  readonly #asciiCodes: Int32Array;
  readonly #ambiguous: string;
  #buffer: Codes = new Uint8Array();

  constructor(printed: readonly string[], otherLetters: string) {
    const spelt = printed.map((text) => text.match(/\S/gu) ?? []);
    const plain = spelt.every(({ length }) => length === 1);
    this.letters = [...(plain ? spelt.flat() : new Set(spelt.flat())), ...otherLetters];
    this.unknown = this.letters.length;
    this.#codes = new Map(this.letters.map((letter, code) => [letter, code]));
    this.#spellings = plain
      ? undefined
      : spelt.map((letters) => letters.map((letter) => this.#codes.get(letter)!));
    this.#ambiguous = ambiguityCodes(this.letters);
    this.#asciiCodes = new Int32Array(ASCII).map((_, point) => this.#codeOf(point));
  }

  /** An observed record, as codes. */
  observed(letters: string | Uint8Array): Codes {
    const points = codePoints(letters);
    const codes = createCodes(this.unknown + 1, points.length);
    for (let at = 0; at < points.length; at++) {
      codes[at] = points[at] < ASCII ? this.#asciiCodes[points[at]] : this.#codeOf(points[at]);
    }
    return codes;
  }

  /** The letters of a chunk of a random sequence, which the next call may overwrite. */
  random(chunk: Codes): Codes {
    const spellings = this.#spellings;
    if (!spellings) return chunk;
    let length = 0;
    for (let at = 0; at < chunk.length; at++) length += spellings[chunk[at]].length;
    if (length > this.#buffer.length) this.#buffer = createCodes(this.unknown, 2 * length);
    const letters = this.#buffer;
    for (let at = 0, end = 0; at < chunk.length; at++) {
      const spelling = spellings[chunk[at]];
      for (let i = 0; i < spelling.length; i++) letters[end++] = spelling[i];
    }
    return letters.subarray(0, length);
  }

  /** A letter stands for itself, or else for its other case, or else, among nucleotides, T and U for each other. */
  #codeOf(point: number): number {
    const letter = String.fromCodePoint(point);
    if (this.#ambiguous.includes(letter.toUpperCase())) return this.unknown;
    const nucleotides = /^[TU]$/i.test(letter) && this.letters.every((other) => /[ACGTUN]/i.test(other));
    const candidates = [letter, letter.toUpperCase(), letter.toLowerCase(), ...(nucleotides ? 'TUtu' : '')];
    return (
      candidates.map((other) => this.#codes.get(other)).find((code) => code !== undefined) ?? this.unknown
    );
  }
}
