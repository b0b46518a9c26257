import { type Codes, createCodes } from '@genrgens/core';
import { firstSplit, type NormalForm } from '../structure/normal-form.js';

/** Picks one of a node's alternatives at a size where it has a word, with chance from `source`. */
export interface Chooser<Source> {
  choose(node: number, size: number, source: Source): number;
}

/** The larger half of a pair waits for the smaller, so fewer than log₂(size) halves wait at a time. */
const MOST_WAITING = 32;

/** Turns choices into words. Each part's size is chosen before its symbols, which are written in their place. */
export class Deriver {
  readonly #form: NormalForm;
  readonly #symbolCount: number;
  readonly #waiting = new Int32Array(3 * MOST_WAITING);
  #buffer: Codes;
  #word: Codes;

  constructor(form: NormalForm, symbolCount: number) {
    this.#form = form;
    this.#symbolCount = symbolCount;
    this.#word = this.#buffer = createCodes(symbolCount, 0);
  }

  /** The word is overwritten by the next one. How a part derives the empty word is never asked. */
  derive<Source>(wordSize: number, chooser: Chooser<Source>, source: Source): Codes {
    const form = this.#form;
    const { firstRule, body, length, cuts, terminals, left, right, empty } = form;
    const word = this.#wordOfSize(wordSize);
    const waiting = this.#waiting;
    let top = 0;
    let node = form.start;
    let size = wordSize | 0;
    let at = 0;
    for (;;) {
      if (size === 0) {
        if (top === 0) return word;
        at = waiting[--top];
        size = waiting[--top];
        node = waiting[--top];
      }
      let rule = firstRule[node];
      if (firstRule[node + 1] - rule > 1) rule += chooser.choose(node, size, source);
      const middle = cuts[3 * rule + 1];
      const suffix = cuts[3 * rule + 2];
      for (let i = cuts[3 * rule + 3], to = at + size; i > suffix;) word[--to] = terminals[--i];
      for (let i = cuts[3 * rule]; i < middle;) word[at++] = terminals[i++];
      size -= length[rule];
      node = body[rule];
      if (node <= empty) continue;

      const leftSize = size === 0 ? 0 : firstSplit(form, node, size) + chooser.choose(node, size, source);
      const rightSize = size - leftSize;
      let rightAt = at + leftSize;
      for (let i = middle; i < suffix;) word[rightAt++] = terminals[i++];
      if (size === 0) continue;
      const leftFirst = leftSize <= rightSize;
      waiting[top++] = leftFirst ? right[node] : left[node];
      waiting[top++] = leftFirst ? rightSize : leftSize;
      waiting[top++] = leftFirst ? rightAt : at;
      node = leftFirst ? left[node] : right[node];
      size = leftFirst ? leftSize : rightSize;
      if (!leftFirst) at = rightAt;
    }
  }

  #wordOfSize(size: number): Codes {
    if (size > this.#buffer.length) this.#buffer = createCodes(this.#symbolCount, size);
    if (size !== this.#word.length) this.#word = this.#buffer.subarray(0, size);
    return this.#word;
  }
}

/**
 * The alternative to try at a turn, from the two ends inwards. A split then costs as many turns as its smaller
 * half has symbols, and a word O(n log n) (Flajolet, Zimmermann and Van Cutsem, 1994).
 */
export function boustrophedon(turn: number, count: number): number {
  return turn & 1 ? count - 1 - (turn >> 1) : turn >> 1;
}
