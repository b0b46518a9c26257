import type { Codes, Random } from '@genrgens/core';
import { Kernel } from './kernel.js';
import type { RecordCoder } from './record-coder.js';

const FIRST_PREFIX = 12;

/** Rearranges records, one at a time. The graph of the last one is kept for its next shuffle. */
export class Shuffler {
  readonly #coder: RecordCoder;
  readonly #k: number;
  readonly #kernel: Kernel;
  #taken = -1;
  #shuffled: Codes = new Uint8Array();

  constructor(coder: RecordCoder, k: number) {
    this.#coder = coder;
    this.#k = k;
    this.#kernel = new Kernel(coder.symbols.length, coder.longest, k);
  }

  /** Whether a record is the only sequence with its words and its first k − 1 letters. */
  hasOneArrangement(record: number): boolean {
    const length = this.#coder.lengths[record];
    if (length <= this.#k) return true;
    this.#taken = -1;
    // To rearrange a prefix is to rearrange the whole, and a short prefix nearly always settles it.
    for (let extra = FIRST_PREFIX; ; extra *= 4) {
      const prefix = Math.min(this.#k + extra, length);
      this.#take(record, prefix);
      if (!this.#kernel.hasOneArrangement()) return false;
      if (prefix === length) return true;
    }
  }

  /** A shuffle, which the next call overwrites, or `undefined` if it passed the limit on steps. */
  draw(record: number, random: Random): Codes | undefined {
    const length = this.#coder.lengths[record];
    if (this.#taken !== record) this.#take((this.#taken = record), length);
    if (length > this.#k && !this.#kernel.shuffle(random)) return undefined;
    if (this.#shuffled.length !== length) this.#shuffled = this.#kernel.letters.subarray(0, length);
    return this.#shuffled;
  }

  #take(record: number, length: number): void {
    this.#coder.encode(record, length, this.#kernel.letters);
    if (length > this.#k) this.#kernel.take(length);
  }
}
