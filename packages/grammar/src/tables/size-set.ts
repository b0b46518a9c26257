import type { Progress } from '@genrgens/core';
import { HUGE } from '../structure/grammar.js';
import type { NormalForm } from '../structure/normal-form.js';
import { largestAllowed } from './cost.js';
import { type Semiring, SemiringTable } from './semiring-table.js';

const BOOLEANS: Semiring<boolean> = {
  zero: false,
  one: true,
  add: (a, b) => a || b,
  multiply: (a, b) => a && b,
  convolve(left, up, right, down, count) {
    for (let i = 0; i < count; i++) if (left[up + i] && right[down - i]) return true;
    return false;
  },
};

const FIRST_HORIZON = 32;

/** From the size `from` on, having a word depends on the size modulo `period` alone. */
export interface Repetition {
  readonly from: number;
  readonly period: number;
}

/** The sizes that have words. They end up periodic (Parikh, 1966), so a short table mostly settles them all. */
export class SizeSet {
  readonly #table: SemiringTable<boolean>;
  readonly #progress: Progress;
  #repetition: Repetition | undefined;

  constructor(form: NormalForm, symbolCount: number, progress: Progress) {
    this.#table = new SemiringTable(form, BOOLEANS, new Array<boolean>(symbolCount).fill(true));
    this.#progress = progress;
  }

  /** The period, once it is proved. */
  get repetition(): Repetition | undefined {
    return this.#repetition;
  }

  /** Settles the sizes up to `horizon`, or all of them. */
  explore(horizon: number): this {
    const table = this.#table;
    while (!this.#repetition && table.built < horizon) {
      table.extend(Math.min(horizon, Math.max(FIRST_HORIZON, 2 * table.built)), this.#progress);
      this.#repetition = this.#proveRepetition();
    }
    return this;
  }

  /** Whether a size has a word, or `undefined` if it is not settled. */
  has(size: number): boolean | undefined {
    const table = this.#table;
    if (size <= table.built) return table.at(table.form.start, size);
    if (!this.#repetition) return undefined;
    const { from, period } = this.#repetition;
    return table.at(table.form.start, from + ((size - from) % period));
  }

  /** The nearest smaller and larger sizes that have a word, where they are within reach. */
  nearest(size: number): (number | undefined)[] {
    const { form } = this.#table;
    const shortest = form.shortest[form.start];
    const longest = form.longest[form.start];
    if (shortest === HUGE) return [];
    if (size < shortest) return [shortest];
    if (size > longest) return [longest];
    let below = size - 1;
    this.explore(size);
    while (!this.has(below)) below--;
    const reach = largestAllowed(form, 4 * size + 10_000);
    for (let above = size + 1; above <= reach; above++) {
      if (this.has(above) === undefined) this.explore(Math.min(reach, 2 * above - size));
      if (this.has(above)) return [below, above];
    }
    return [below];
  }

  /**
   * Let every node have the period p from t to the table's end, which lies past 2(t + p), and past t + p by the
   * longest rule. At any later size a rule's body, or the longer half of a pair, has at least t + p symbols and
   * can lose or gain p of them. So by induction the period holds for ever.
   */
  #proveRepetition(): Repetition | undefined {
    const table = this.#table;
    const from = table.built >> 2;
    const longestRule = table.form.length.reduce((a, b) => Math.max(a, b), 0);
    let period = 1;
    for (const node of table.form.order) {
      const own = shortestPeriod(table.built - from + 1, (offset) => table.at(node, from + offset));
      for (const common = period; period % own !== 0;) period += common;
      if (from + period + Math.max(from + period, longestRule) > table.built) return undefined;
    }
    return { from, period };
  }
}

/** The shortest period of a series: its length less its longest border (Morris and Pratt, 1970). */
export function shortestPeriod(length: number, at: (index: number) => unknown): number {
  const borders = new Int32Array(length);
  for (let index = 1, border = 0; index < length; index++) {
    while (border > 0 && at(index) !== at(border)) border = borders[border - 1];
    if (at(index) === at(border)) border++;
    borders[index] = border;
  }
  return length - borders[length - 1];
}
