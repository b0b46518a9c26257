import type { Progress } from '@genrgens/core';
import { emptyLists } from '../structure/grammar.js';
import {
  countAlternatives,
  firstSplit,
  inRange,
  type NormalForm,
  terminalsOf,
} from '../structure/normal-form.js';
import { fillSizes } from './fill-sizes.js';

export interface Semiring<Value> {
  readonly zero: Value;
  readonly one: Value;
  add(a: Value, b: Value): Value;
  multiply(a: Value, b: Value): Value;
  /** Σ `left[up + i] · right[down − i]`, for `i` below `count`: the inner loop, which each semiring tunes. */
  convolve(left: readonly Value[], up: number, right: readonly Value[], down: number, count: number): Value;
}

/** For each node and size, the sum over its derivations of the product of their terminals' values. */
export class SemiringTable<Value> {
  readonly form: NormalForm;
  readonly #semiring: Semiring<Value>;
  readonly #ruleValues: Value[];
  /** A node's row starts at the size of its shortest word. */
  readonly #rows: Value[][];
  /** For each node, how many sizes back its entries are kept. The default is all. */
  readonly #memory: Int32Array | undefined;
  #built = -1;

  constructor(form: NormalForm, semiring: Semiring<Value>, values: readonly Value[], memory?: Int32Array) {
    this.form = form;
    this.#semiring = semiring;
    this.#memory = memory;
    this.#rows = emptyLists(form.nodeCount);
    this.#ruleValues = Array.from(form.body, (_, rule) =>
      terminalsOf(form, rule).reduce(
        (product, code) => semiring.multiply(product, values[code]),
        semiring.one,
      ),
    );
  }

  /** The largest size that the table holds. */
  get built(): number {
    return this.#built;
  }

  extend(size: number, progress: Progress): this {
    if (size > this.#built) fillSizes(this.form, this.#built + 1, size, progress, (next) => this.#fill(next));
    return this;
  }

  at(node: number, size: number): Value {
    const { form } = this;
    return inRange(form, node, size) ? this.#rows[node][size - form.shortest[node]] : this.#semiring.zero;
  }

  /** What one alternative adds to a node's entry. */
  term(node: number, size: number, alternative: number): Value {
    const { form } = this;
    if (node > form.empty) {
      const split = firstSplit(form, node, size) + alternative;
      return this.#semiring.multiply(
        this.at(form.left[node], split),
        this.at(form.right[node], size - split),
      );
    }
    const rule = form.firstRule[node] + alternative;
    return this.#semiring.multiply(
      this.#ruleValues[rule],
      this.at(form.body[rule], size - form.length[rule]),
    );
  }

  #fill(size: number): void {
    for (const node of this.form.order) {
      if (!inRange(this.form, node, size)) continue;
      const row = this.#rows[node];
      const column = row.push(this.#entry(node, size)) - 1;
      if (this.#memory && column > this.#memory[node])
        row[column - this.#memory[node] - 1] = this.#semiring.zero;
    }
    this.#built = size;
  }

  #entry(node: number, size: number): Value {
    const { form } = this;
    const semiring = this.#semiring;
    const count = countAlternatives(form, node, size);
    if (node > form.empty) {
      const left = form.left[node];
      const right = form.right[node];
      const split = firstSplit(form, node, size);
      const up = split - form.shortest[left];
      const down = size - split - form.shortest[right];
      return semiring.convolve(this.#rows[left], up, this.#rows[right], down, count);
    }
    let sum = node === form.empty ? semiring.one : semiring.zero;
    for (let rule = 0; rule < count; rule++) sum = semiring.add(sum, this.term(node, size, rule));
    return sum;
  }
}

/** How many sizes back the recurrences read each node. A table that keeps just those gives its last size. */
export function neededMemory(form: NormalForm): Int32Array {
  const { body, length, left, right, longest } = form;
  const memory = new Int32Array(form.nodeCount);
  const need = (node: number, sizes: number): void => {
    memory[node] = Math.max(memory[node], sizes);
  };
  body.forEach((node, rule) => need(node, length[rule]));
  for (let pair = form.empty + 1; pair < form.nodeCount; pair++) {
    need(left[pair], longest[right[pair]]);
    need(right[pair], longest[left[pair]]);
  }
  return memory;
}
