import type { Codes, Random } from '@genrgens/core';
import { Kernel } from './kernel.js';
import type { RecordCoder } from './record-coder.js';

/** The letters beyond k in the first prefix that is tried for another arrangement. */
const FIRST_PREFIX = 12;

/** Rearranges records, one at a time. The graph of the last one is kept for its next shuffle. */
export class Shuffler {
  readonly #coder: RecordCoder;
  readonly #k: number;
  readonly #kernel: Kernel;
  #taken = -1;
  #canMove = false;
  #shuffled: Codes = new Uint8Array();

  constructor(coder: RecordCoder, k: number) {
    this.#coder = coder;
    this.#k = k;
    this.#kernel = new Kernel(coder.symbols.length, coder.longest, k);
  }

  /** Whether a record is the only sequence with its words and its first k − 1 letters. */
  hasOneArrangement(record: number): boolean {
    const length = this.#coder.lengths[record];
    this.#taken = -1;
    // To rearrange a prefix is to rearrange the whole, and a short prefix nearly always settles it.
    for (let extra = FIRST_PREFIX; ; extra *= 4) {
      const prefix = Math.min(this.#k + extra, length);
      if (this.#take(record, prefix)) return false;
      if (prefix === length) return true;
    }
  }

  /** A shuffle, which the next call overwrites, or `undefined` if it passed the limit on steps. */
  draw(record: number, random: Random): Codes | undefined {
    const length = this.#coder.lengths[record];
    if (this.#taken !== record) this.#canMove = this.#take((this.#taken = record), length);
    if (this.#canMove && !this.#kernel.shuffle(random)) return undefined;
    if (this.#shuffled.length !== length) this.#shuffled = this.#kernel.letters.subarray(0, length);
    return this.#shuffled;
  }

  /** Gives the kernel the first `length` letters of a record, and tells whether they have another arrangement. */
  #take(record: number, length: number): boolean {
    this.#coder.encode(record, length, this.#kernel.letters);
    return length > this.#k && this.#kernel.take(length);
  }
}
