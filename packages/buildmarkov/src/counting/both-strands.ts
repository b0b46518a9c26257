import { type Coding, DROPPED } from './coding.js';
import type { Counter, TableCounter, WordTable } from './counter.js';

/** A record up to this length is kept, and read again backwards. */
const LONGEST_KEPT = 1 << 23;
const ONE_RECORD = [0];
const BASES = 'ACGTUacgtu';
const COMPLEMENTS = 'TGCAAtgcaa';

/**
 * Counts each record, then its reverse complement as a record of its own. The phases of the latter depend on the
 * record's length, known only at its end. So a long record is counted in a table of its own, which is then added
 * twice: a word that ends at position i of n letters ends at n − 1 − i + order on the other strand. With one phase,
 * all records can share that table.
 */
export class BothStrandsCounter implements Counter {
  readonly #createCounter: () => TableCounter;
  readonly #both: TableCounter;
  readonly #codes: Uint8Array;
  readonly #order: number;
  readonly #phases: number;
  readonly #complements = new Uint8Array(256).fill('N'.charCodeAt(0));
  readonly #kept: Uint8Array;
  #forward: TableCounter | undefined;
  /** Of the current record. */
  #length = 0;
  #skipped = 0;

  constructor(createCounter: () => TableCounter, coding: Coding, order: number, phases: number) {
    this.#createCounter = createCounter;
    this.#both = createCounter();
    this.#codes = coding.codes;
    this.#order = order;
    this.#phases = phases;
    this.#kept = new Uint8Array(phases > 1 ? LONGEST_KEPT : 0);
    [...BASES].forEach((base, at) => (this.#complements[base.charCodeAt(0)] = COMPLEMENTS.charCodeAt(at)));
  }

  add(characters: Uint8Array, starts: readonly number[]): void {
    if (this.#phases === 1) return (this.#forward ??= this.#createCounter()).add(characters, starts);
    let from = 0;
    for (const start of starts) {
      this.#extend(characters, from, start);
      this.#endRecord();
      from = start;
    }
    this.#extend(characters, from, characters.length);
  }

  finish(): WordTable {
    this.#endRecord();
    const table = this.#both.finish();
    return {
      letters: table.letters,
      total: table.total,
      skipped: table.skipped + this.#skipped,
      words: () => table.words(),
      findDeadEnd: () => table.findDeadEnd(),
    };
  }

  #extend(characters: Uint8Array, from: number, to: number): void {
    const kept = this.#kept;
    const codes = this.#codes;
    let length = this.#length;
    if (!this.#forward && length + to - from > kept.length) {
      this.#forward = this.#createCounter();
      this.#forward.add(kept.subarray(0, length), ONE_RECORD);
    }
    if (this.#forward) {
      this.#forward.add(characters.subarray(from, to), []);
      for (let at = from; at < to; at++) if (codes[characters[at]] !== DROPPED) length++;
    } else {
      for (let at = from; at < to; at++)
        if (codes[characters[at]] !== DROPPED) kept[length++] = characters[at];
    }
    this.#length = length;
  }

  #endRecord(): void {
    if (this.#forward) this.#addTwice(this.#forward.finish());
    else {
      const record = this.#kept.subarray(0, this.#length);
      this.#both.add(record, ONE_RECORD);
      record.reverse();
      for (let at = 0; at < record.length; at++) record[at] = this.#complements[record[at]];
      this.#both.add(record, ONE_RECORD);
    }
    this.#forward = undefined;
    this.#length = 0;
  }

  #addTwice(forward: WordTable): void {
    const order = this.#order;
    const phases = this.#phases;
    const cursor = forward.words();
    const { word, counts } = cursor;
    const reverse = new Int32Array(order + 1);
    while (cursor.advance()) {
      // The codes of A C G T are 0 to 3, and those of a c g t 4 to 7.
      for (let at = 0; at <= order; at++) reverse[order - at] = word[at] ^ 3;
      for (let phase = 0; phase < phases; phase++) {
        if (counts[phase] === 0) continue;
        this.#both.addWord(word, phase, counts[phase]);
        this.#both.addWord(reverse, (this.#length - 1 - phase + order + phases) % phases, counts[phase]);
      }
    }
    this.#skipped += 2 * forward.skipped;
  }
}
