import type { DeadEnd, WordCursor, WordTable } from './counter.js';
import type { WordSet } from './word-set.js';

/** Below this many words, a pass over the alphabet costs more than comparing them. */
const FEW = 12;

/** The words that were seen, sorted. */
export class SparseTable implements WordTable {
  readonly letters: readonly string[];
  readonly skipped: number;
  readonly #set: Pick<WordSet, 'codes' | 'counts' | 'length' | 'phases'>;
  /** The numbers of the words in the set, in sorted order. */
  readonly #sorted: Int32Array;
  readonly #ends: Uint8Array;

  /**
   * @param letters The letter of each code in `set`, in any order.
   * @param ends Marks the words that were last in a record, or before an unknown letter. Only those can lead nowhere.
   */
  constructor(set: WordSet, letters: readonly string[], ends: Uint8Array, skipped: number) {
    const { codes, counts, length, phases, size } = set;
    this.letters = letters.toSorted((one, other) => one.codePointAt(0)! - other.codePointAt(0)!);
    const rankOf = new Map(this.letters.map((letter, rank) => [letter, rank]));
    const ranks = Int32Array.from(letters, (letter) => rankOf.get(letter)!);
    for (let at = 0; at < size * length; at++) codes[at] = ranks[codes[at]];
    this.skipped = skipped;
    this.#set = { codes, counts, length, phases };
    this.#ends = ends;
    this.#sorted = new Int32Array(size);
    for (let index = 0; index < size; index++) this.#sorted[index] = index;
    this.#sort(0, size, 0, new Int32Array(size), new Int32Array(size));
  }

  words(): WordCursor {
    const { codes, counts: all, length, phases } = this.#set;
    const word = new Int32Array(length);
    const counts = new Float64Array(phases);
    let rank = -1;
    const advance = (): boolean => {
      if (++rank >= this.#sorted.length) return false;
      const index = this.#sorted[rank];
      for (let at = 0; at < length; at++) word[at] = codes[index * length + at];
      for (let phase = 0; phase < phases; phase++) counts[phase] = all[index * phases + phase];
      return true;
    };
    return { word, counts, advance };
  }

  findDeadEnd(): DeadEnd | undefined {
    const { codes, counts, length, phases } = this.#set;
    const sorted = this.#sorted;
    for (const index of sorted) {
      if (!this.#ends[index]) continue;
      const context = index * length + 1;
      const first = this.#firstFrom(context);
      for (let phase = 0; phase < phases; phase++) {
        if (counts[index * phases + (phase || phases) - 1] === 0) continue;
        let rank = first;
        const isExit = (): boolean =>
          rank < sorted.length && this.#compare(sorted[rank] * length, context, length - 1) === 0;
        while (isExit() && counts[sorted[rank] * phases + phase] === 0) rank++;
        if (!isExit())
          return { context: Int32Array.from(codes.subarray(context, context + length - 1)), phase };
      }
    }
    return undefined;
  }

  /** The rank of the first word that does not come before the context at `context` in the codes. */
  #firstFrom(context: number): number {
    const { length } = this.#set;
    let low = 0;
    for (let high = this.#sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.#compare(this.#sorted[middle] * length, context, length - 1) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #compare(one: number, other: number, length: number): number {
    const { codes } = this.#set;
    for (let at = 0; at < length; at++) {
      if (codes[one + at] !== codes[other + at]) return codes[one + at] - codes[other + at];
    }
    return 0;
  }

  /** Radix sort of words that agree up to `depth`, by as many letters at a time as there are words to spread. */
  #sort(from: number, to: number, depth: number, keys: Int32Array, spare: Int32Array): void {
    const { codes, length } = this.#set;
    const sorted = this.#sorted;
    const radix = this.letters.length;
    const compare = (one: number, other: number): number =>
      this.#compare(one * length + depth, other * length + depth, length - depth);
    if (to - from <= FEW) {
      for (let next = from + 1; next < to; next++) {
        const index = sorted[next];
        let at = next;
        for (; at > from && compare(sorted[at - 1], index) > 0; at--) sorted[at] = sorted[at - 1];
        sorted[at] = index;
      }
      return;
    }
    if (to - from < radix) return void sorted.subarray(from, to).sort(compare);

    let end = depth;
    let buckets = 1;
    for (; end < length && buckets * radix <= Math.min(to - from, Math.max(radix, 1 << 16)); end++)
      buckets *= radix;
    const starts = new Int32Array(buckets + 1);
    for (let at = from; at < to; at++) {
      let key = 0;
      for (let letter = depth; letter < end; letter++)
        key = key * radix + codes[sorted[at] * length + letter];
      starts[(keys[at] = key) + 1]++;
    }
    for (let key = 0; key < buckets; key++) starts[key + 1] += starts[key];
    for (let at = from; at < to; at++) spare[from + starts[keys[at]]++] = sorted[at];
    sorted.set(spare.subarray(from, to), from);
    for (let key = 0, start = 0; key < buckets; start = starts[key++]) {
      if (starts[key] - start > 1) this.#sort(from + start, from + starts[key], end, keys, spare);
    }
  }
}
