import kernelBytes from '../generated/count.js';
import type { Coding } from './coding.js';
import type { DeadEnd, TableCounter, Word, WordCursor, WordTable } from './counter.js';

interface Kernel {
  readonly memory: WebAssembly.Memory;
  configure(order: number, phases: number, bits: number, table: number): void;
  startRecord(): void;
  countLetters(at: number, end: number): void;
  countBases(at: number, end: number): void;
  skipped(): number;
}

/** The largest table, at 4 bytes a cell. Only the pages that are written to take memory. */
const MOST_CELLS = 2 ** 24;
const PAGE_BYTES = 1 << 16;
const INPUT = 256;
const INPUT_BYTES = 1 << 20;
const TABLE = INPUT + INPUT_BYTES;
/** No cell can overflow while no more than this has been added to all of them. */
const CELL_CAPACITY = 2 ** 32 - 1;

let compiled: WebAssembly.Module | undefined;

function bitsFor({ letters }: Coding): number {
  return 32 - Math.clz32(letters.length - 1);
}

export function fitsDense(coding: Coding, order: number, phases: number): boolean {
  return 2 ** (bitsFor(coding) * (order + 1)) * phases <= MOST_CELLS;
}

/** A table with a cell for every possible word. */
export class DenseCounter implements TableCounter, WordTable {
  readonly letters: readonly string[];
  readonly #order: number;
  readonly #phases: number;
  readonly #bits: number;
  readonly #kernel: Kernel;
  readonly #count: (at: number, end: number) => void;
  readonly #input: Uint8Array;
  readonly #cells: Uint32Array;
  /** What was moved out of the cells before they could overflow. */
  #carried: Float64Array | undefined;
  #room = CELL_CAPACITY;

  constructor(coding: Coding, order: number, phases: number) {
    this.letters = coding.letters;
    this.#order = order;
    this.#phases = phases;
    this.#bits = bitsFor(coding);
    const cells = phases << (this.#bits * (order + 1));
    compiled ??= new WebAssembly.Module(kernelBytes);
    const kernel = (this.#kernel = new WebAssembly.Instance(compiled).exports as unknown as Kernel);
    kernel.memory.grow(Math.ceil((TABLE + 4 * cells) / PAGE_BYTES));
    kernel.configure(order, phases, this.#bits, TABLE);
    this.#count = coding.isFourBases ? kernel.countBases : kernel.countLetters;
    new Uint8Array(kernel.memory.buffer).set(coding.codes);
    this.#input = new Uint8Array(kernel.memory.buffer, INPUT, INPUT_BYTES);
    this.#cells = new Uint32Array(kernel.memory.buffer, TABLE, cells);
  }

  get total(): number {
    const cells = this.#cells;
    let total = this.#carried?.reduce((sum, count) => sum + count) ?? 0;
    for (let cell = 0; cell < cells.length; cell++) total += cells[cell];
    return total;
  }

  get skipped(): number {
    return this.#kernel.skipped();
  }

  add(characters: Uint8Array, starts: readonly number[]): void {
    let record = 0;
    for (let from = 0; from < characters.length || record < starts.length; from += INPUT_BYTES) {
      const part =
        characters.length > INPUT_BYTES ? characters.subarray(from, from + INPUT_BYTES) : characters;
      this.#reserve(part.length);
      this.#input.set(part);
      let at = INPUT;
      for (; record < starts.length && starts[record] <= from + part.length; record++) {
        this.#count(at, (at = INPUT + starts[record] - from));
        this.#kernel.startRecord();
      }
      this.#count(at, INPUT + part.length);
    }
  }

  addWord(word: Word, phase: number, count: number): void {
    let index = 0;
    for (let at = 0; at < word.length; at++) index = (index << this.#bits) | word[at];
    const cell = index * this.#phases + phase;
    if (count > CELL_CAPACITY) (this.#carried ??= new Float64Array(this.#cells.length))[cell] += count;
    else {
      this.#reserve(count);
      this.#cells[cell] += count;
    }
  }

  finish(): WordTable {
    return this;
  }

  words(): WordCursor {
    const phases = this.#phases;
    const word = new Int32Array(this.#order + 1);
    const counts = new Float64Array(phases);
    const size = this.#cells.length / phases;
    let index = -1;
    const advance = (): boolean => {
      while (++index < size) {
        let total = 0;
        for (let phase = 0; phase < phases; phase++) total += counts[phase] = this.#cell(index, phase);
        if (total === 0) continue;
        this.#spell(index, word);
        return true;
      }
      return false;
    };
    return { word, counts, advance };
  }

  findDeadEnd(): DeadEnd | undefined {
    const bits = this.#bits;
    const phases = this.#phases;
    const contextBits = bits * this.#order;
    for (let context = 0; context < 1 << contextBits; context++) {
      for (let phase = 0; phase < phases; phase++) {
        if (this.#isAnyCounted(context << bits, 1, phase)) continue;
        if (!this.#isAnyCounted(context, 1 << contextBits, (phase || phases) - 1)) continue;
        return { context: this.#spell(context, new Int32Array(this.#order)), phase };
      }
    }
    return undefined;
  }

  /** Whether any was counted of the words that differ from `first` in the letter of weight `step`. */
  #isAnyCounted(first: number, step: number, phase: number): boolean {
    for (let code = 0; code < this.letters.length; code++) {
      if (this.#cell(first + code * step, phase) > 0) return true;
    }
    return false;
  }

  #cell(index: number, phase: number): number {
    const cell = index * this.#phases + phase;
    return this.#carried ? this.#carried[cell] + this.#cells[cell] : this.#cells[cell];
  }

  #spell(index: number, word: Word): Word {
    const bits = this.#bits;
    for (let at = word.length - 1; at >= 0; at--, index >>= bits) word[at] = index & ((1 << bits) - 1);
    return word;
  }

  #reserve(count: number): void {
    if (count > this.#room) {
      const carried = (this.#carried ??= new Float64Array(this.#cells.length));
      this.#cells.forEach((value, cell) => (carried[cell] += value));
      this.#cells.fill(0);
      this.#room = CELL_CAPACITY;
    }
    this.#room -= count;
  }
}
