import type { Codes } from '@genrgens/core';
import { compareWords, type CountTable } from './count-table.js';

/** A count table seen as the exits (arcs) of each context. Arc `a` is the table's entry `a`. */
export class Transitions {
  readonly table: CountTable;
  readonly order: number;
  readonly contextCount: number;
  /** Context `c` has the arcs from `firstArc[c]` to `firstArc[c + 1]`. Contexts are numbered in sorted order. */
  readonly firstArc: Int32Array;

  constructor(table: CountTable) {
    const { size, wordLength, words } = table;
    this.table = table;
    this.order = wordLength - 1;
    const firstArc = new Int32Array(size + 1);
    let contexts = 0;
    for (let arc = 0; arc < size; arc++) {
      if (arc === 0 || compareWords(words, (arc - 1) * wordLength, words, arc * wordLength, this.order) !== 0)
        firstArc[contexts++] = arc;
    }
    firstArc[contexts] = size;
    this.contextCount = contexts;
    this.firstArc = firstArc.slice(0, contexts + 1);
  }

  symbol(arc: number): number {
    return this.table.words[arc * this.table.wordLength + this.order];
  }

  count(arc: number, phase: number): number {
    return this.table.counts[arc * this.table.phases + phase];
  }

  /** The sum of a context's counts in a phase. It is 0 at a dead end, such as the context −1. */
  total(context: number, phase: number): number {
    if (context < 0) return 0;
    let total = 0;
    for (let arc = this.firstArc[context]; arc < this.firstArc[context + 1]; arc++)
      total += this.count(arc, phase);
    return total;
  }

  word(context: number): Codes {
    const at = this.firstArc[context] * this.table.wordLength;
    return this.table.words.subarray(at, at + this.order);
  }

  /** The context of the `order` codes before `end`, or −1. It is quickest when that is `guess`, or just after. */
  find(codes: Codes, end: number, guess = -1): number {
    let low = 0;
    let high = this.contextCount;
    for (let probe = guess; low < high; probe = probe === guess ? guess + 1 : -1) {
      const middle = probe >= low && probe < high ? probe : (low + high) >> 1;
      const side = compareWords(
        this.table.words,
        this.firstArc[middle] * this.table.wordLength,
        codes,
        end - this.order,
        this.order,
      );
      if (side === 0) return middle;
      if (side < 0) low = middle + 1;
      else high = middle;
    }
    return -1;
  }
}
