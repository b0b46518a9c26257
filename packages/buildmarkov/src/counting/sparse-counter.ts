import { type Coding, DROPPED, UNKNOWN } from './coding.js';
import type { TableCounter, Word, WordTable } from './counter.js';
import { SparseTable } from './sparse-table.js';
import { BASE, WordSet } from './word-set.js';

const HISTORY = 1 << 12;
const LAST_CODE_POINT = 0x10ffff;

/** Counts only the words that occur, so that memory follows the data whatever the order and the alphabet. */
abstract class SparseCounter implements TableCounter {
  protected readonly set: WordSet;
  protected abstract readonly letters: readonly string[];
  /** The last codes, at least a word of them, up to `#end`. */
  readonly #history = new Int32Array(HISTORY);
  /** The weight in the hash of the letter that leaves the word. */
  readonly #leaving: number = 1;
  #end: number;
  #hash = 0;
  #position = 0;
  /** How many known letters have come in a row. */
  #run = 0;
  #lastWord = -1;
  #skipped = 0;

  constructor(order: number, phases: number) {
    this.set = new WordSet(order + 1, phases);
    this.#end = order + 1;
    for (let letter = 0; letter <= order; letter++) this.#leaving = Math.imul(this.#leaving, BASE);
  }

  /** Passes characters of one record to `push` and `pushUnknown`. */
  protected abstract read(characters: Uint8Array, from: number, to: number): void;

  add(characters: Uint8Array, starts: readonly number[]): void {
    let from = 0;
    for (const start of starts) {
      this.read(characters, from, start);
      this.#endRun();
      this.#position = 0;
      from = start;
    }
    this.read(characters, from, characters.length);
  }

  addWord(word: Word, phase: number, count: number): void {
    let hash = 0;
    for (let at = 0; at < word.length; at++) hash = (Math.imul(hash, BASE) + word[at]) | 0;
    const index = this.set.insert(word, 0, hash);
    this.set.counts[index * this.set.phases + phase] += count;
    this.set.ends[index] = 1;
  }

  finish(): WordTable {
    this.#endRun();
    return new SparseTable(this.set, this.letters, this.#skipped);
  }

  protected push(code: number): void {
    const { set } = this;
    const history = this.#history;
    if (this.#end === HISTORY) {
      history.copyWithin(0, HISTORY - set.length);
      this.#end = set.length;
    }
    const left = history[this.#end - set.length];
    history[this.#end++] = code;
    this.#hash = (Math.imul(this.#hash, BASE) + code - Math.imul(left, this.#leaving)) | 0;
    if (++this.#run >= set.length) {
      this.#lastWord = set.insert(history, this.#end - set.length, this.#hash);
      set.counts[this.#lastWord * set.phases + (this.#position % set.phases)]++;
    } else if (this.#position >= set.length - 1) this.#skipped++;
    this.#position++;
  }

  protected pushUnknown(): void {
    this.#endRun();
    if (++this.#position >= this.set.length) this.#skipped++;
  }

  #endRun(): void {
    if (this.#run >= this.set.length) this.set.ends[this.#lastWord] = 1;
    this.#run = 0;
  }
}

/** For nucleotides and proteins at high orders. */
export class SparseLetterCounter extends SparseCounter {
  protected readonly letters: readonly string[];
  readonly #codes: Uint8Array;

  constructor(coding: Coding, order: number, phases: number) {
    super(order, phases);
    this.letters = coding.letters;
    this.#codes = coding.codes;
  }

  protected read(characters: Uint8Array, from: number, to: number): void {
    for (let at = from; at < to; at++) {
      const code = this.#codes[characters[at]];
      if (code < UNKNOWN) this.push(code);
      else if (code !== DROPPED) this.pushUnknown();
    }
  }
}

/** For text, whose letters are numbered as they turn up. */
export class TextCounter extends SparseCounter {
  protected readonly letters: string[] = [];
  readonly #keepCase: boolean;
  /** 1 + the code of each code point that has been seen. */
  readonly #codes = new Int32Array(LAST_CODE_POINT + 1);

  constructor(keepCase: boolean, order: number, phases: number) {
    super(order, phases);
    this.#keepCase = keepCase;
  }

  protected read(characters: Uint8Array, from: number, to: number): void {
    for (let at = from; at < to;) {
      let point = characters[at++];
      if (point >= 0x80) {
        const more = Math.clz32(~(point << 24)) - 1;
        point &= 0x3f >> more;
        for (const end = at + more; at < end; at++) point = (point << 6) | (characters[at] & 0x3f);
      }
      this.push((this.#codes[point] || this.#learn(point)) - 1);
    }
  }

  #learn(point: number): number {
    // A description file reads every typographic prime as a plain one.
    const written = String.fromCodePoint(point).replace(/[‘’′]/, "'");
    const upper = written.toUpperCase();
    const letter = this.#keepCase || [...upper].length > 1 ? written : upper;
    const folded = letter.codePointAt(0)!;
    if (!this.#codes[folded]) {
      this.#codes[folded] = this.letters.push(letter);
      if (this.letters.length === 257) this.set.widen();
    }
    return (this.#codes[point] = this.#codes[folded]);
  }
}
