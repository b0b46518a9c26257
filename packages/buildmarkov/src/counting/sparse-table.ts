import type { DeadEnd, WordCursor, WordTable } from './counter.js';
import { compareCodes, sortWords } from './sort-words.js';
import type { WordSet } from './word-set.js';

/** Words are fetched this many at a time, so that their cache misses overlap. */
const BATCH = 256;

/** The words that were seen, sorted. */
export class SparseTable implements WordTable {
  readonly letters: readonly string[];
  readonly total: number = 0;
  readonly skipped: number;
  readonly #set: WordSet;
  /** The numbers of the words in the set, in sorted order. */
  readonly #sorted: Int32Array;

  /** `letters` gives the letter of each code in `set`, in any order. The codes are renumbered to rise with them. */
  constructor(set: WordSet, letters: readonly string[], skipped: number) {
    const { codes, counts, length, phases, size } = set;
    this.letters = letters.toSorted((one, other) => one.codePointAt(0)! - other.codePointAt(0)!);
    const rankOf = new Map(this.letters.map((letter, rank) => [letter, rank]));
    const ranks = Int32Array.from(letters, (letter) => rankOf.get(letter)!);
    for (let at = 0; at < size * length; at++) codes[at] = ranks[codes[at]];
    for (let at = 0; at < size * phases; at++) this.total += counts[at];
    this.skipped = skipped;
    this.#set = set;
    this.#sorted = sortWords(codes, size, length, letters.length);
  }

  words(): WordCursor {
    const { length, phases } = this.#set;
    const word = new Int32Array(length);
    const counts = new Float64Array(phases);
    const batchCodes = new Int32Array(BATCH * length);
    const batchCounts = new Float64Array(BATCH * phases);
    let rank = -1;
    const advance = (): boolean => {
      if (++rank >= this.#sorted.length) return false;
      const row = rank % BATCH;
      if (row === 0) this.#fetch(this.#sorted.subarray(rank, rank + BATCH), batchCodes, batchCounts);
      for (let at = 0; at < length; at++) word[at] = batchCodes[at * BATCH + row];
      for (let phase = 0; phase < phases; phase++) counts[phase] = batchCounts[phase * BATCH + row];
      return true;
    };
    return { word, counts, advance };
  }

  findDeadEnd(): DeadEnd | undefined {
    const { codes, counts, length, phases } = this.#set;
    const sorted = this.#sorted;
    for (const index of sorted) {
      if (!this.#set.ends[index]) continue;
      const context = index * length + 1;
      const first = this.#firstFrom(context);
      for (let phase = 0; phase < phases; phase++) {
        if (counts[index * phases + (phase || phases) - 1] === 0) continue;
        let rank = first;
        const isExit = (): boolean =>
          rank < sorted.length && compareCodes(codes, sorted[rank] * length, context, length - 1) === 0;
        while (isExit() && counts[sorted[rank] * phases + phase] === 0) rank++;
        if (!isExit())
          return { context: Int32Array.from(codes.subarray(context, context + length - 1)), phase };
      }
    }
    return undefined;
  }

  /** Copies the codes and the counts of some words, column by column. */
  #fetch(indices: Int32Array, toCodes: Int32Array, toCounts: Float64Array): void {
    const { codes, counts, length, phases } = this.#set;
    for (let at = 0; at < length; at++) {
      for (let row = 0; row < indices.length; row++)
        toCodes[at * BATCH + row] = codes[indices[row] * length + at];
    }
    for (let phase = 0; phase < phases; phase++) {
      for (let row = 0; row < indices.length; row++)
        toCounts[phase * BATCH + row] = counts[indices[row] * phases + phase];
    }
  }

  /** The rank of the first word that does not come before the context at `context` in the codes. */
  #firstFrom(context: number): number {
    const { codes, length } = this.#set;
    let low = 0;
    for (let high = this.#sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (compareCodes(codes, this.#sorted[middle] * length, context, length - 1) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
