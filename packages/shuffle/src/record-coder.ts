import { type Codes, InputError } from '@genrgens/core';

/** A sequence to shuffle. Every character is a letter, and case counts. */
export interface ShuffleRecord {
  readonly id: string;
  /** Text, or its UTF-8 bytes. */
  readonly letters: string | Uint8Array;
}

/** An array of records, or a list that makes each when it is asked for. */
export type ShuffleRecords = Pick<readonly ShuffleRecord[], 'length' | 'at'>;

const LONGEST_RECORD = 1e9;
const ASCII = 0x80;
const REPLACEMENT = 0xfffd;
const CODE_POINTS = 0x110000;

/** Finds the alphabet of some records, and turns one record at a time into codes. */
export class RecordCoder {
  readonly symbols: string[] = [];
  /** The number of letters in each record. */
  readonly lengths: Int32Array;
  readonly longest: number;
  readonly #records: ShuffleRecords;
  /** By code point: a letter's code plus 1, or 0. */
  #codeOf = new Int32Array(ASCII);
  readonly #decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  constructor(records: ShuffleRecords) {
    this.#records = records;
    this.lengths = new Int32Array(records.length).map((_, record) =>
      this.#survey(records.at(record)!.letters),
    );
    this.longest = this.lengths.reduce((longest, length) => Math.max(longest, length), 0);
  }

  /** Writes the codes of the first `count` letters of a record. */
  encode(record: number, count: number, codes: Codes): void {
    const { letters } = this.#records.at(record)!;
    const codeOf = this.#codeOf;
    // As many letters as bytes means ASCII, unless a stray byte was read as the replacement character.
    const hasStrays = codeOf.length > REPLACEMENT && codeOf[REPLACEMENT] > 0;
    if (typeof letters !== 'string' && letters.length === this.lengths[record] && !hasStrays) {
      for (let at = 0; at < count; at++) codes[at] = codeOf[letters[at]] - 1;
      return;
    }
    let at = 0;
    for (const letter of this.#text(letters)) {
      if (at === count) break;
      codes[at++] = codeOf[letter.codePointAt(0)!] - 1;
    }
  }

  /** Adds a record's letters to the alphabet, and returns how many it has. */
  #survey(letters: string | Uint8Array): number {
    if (letters.length > LONGEST_RECORD) {
      throw new InputError(`a record to shuffle is past the limit of ${LONGEST_RECORD} letters`);
    }
    const codeOf = this.#codeOf;
    let length = 0;
    if (typeof letters !== 'string') {
      for (let byte; length < letters.length && (byte = letters[length]) < ASCII; length++) {
        if (!codeOf[byte]) codeOf[byte] = this.symbols.push(String.fromCharCode(byte));
      }
      if (length === letters.length) return length;
      letters = letters.subarray(length);
    }
    for (const letter of this.#text(letters)) {
      const point = letter.codePointAt(0)!;
      if (point >= this.#codeOf.length) (this.#codeOf = new Int32Array(CODE_POINTS)).set(codeOf);
      this.#codeOf[point] ||= this.symbols.push(letter);
      length++;
    }
    return length;
  }

  #text(letters: string | Uint8Array): string {
    // A browser's decoder refuses shared memory, hence the copy.
    return typeof letters === 'string' ? letters : this.#decoder.decode(letters.slice());
  }
}
