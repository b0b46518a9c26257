import { InputError, type Progress } from '@genrgens/core';
import {
  countAlternatives,
  firstSplit,
  inRange,
  type NormalForm,
  terminalsOf,
} from '../structure/normal-form.js';
import { convolve } from './convolve.js';
import { checkSize } from './cost.js';
import { fillSizes } from './fill-sizes.js';
import { layOutRows, rowLength } from './rows.js';
import { toProbability, Wide } from './wide.js';

/** Keeps the sum of two exponents a small integer. */
const LARGEST_EXPONENT = 2 ** 29;

/**
 * The total weight of each node's derivations of each size, as wide numbers. Every entry has its own exponent,
 * so parts of a grammar may grow at any rates. An entry depends on the smaller sizes alone, never on how far or
 * in how many stages the table was built.
 */
export class WeightTable {
  readonly form: NormalForm;
  readonly #ruleMantissas: Float64Array;
  readonly #ruleExponents: Int32Array;
  #mantissas = new Float64Array();
  #exponents = new Int32Array();
  /** A node's entry for a size in its range is at `origins[node] + size`. */
  #origins: Int32Array;
  /** For the halves of pairs, the sizes at which a run of equal exponents starts. */
  readonly #runs: (number[] | undefined)[];
  readonly #sum = new Wide();
  #capacity = -1;
  #built = -1;

  constructor(form: NormalForm, weights: readonly number[]) {
    this.form = form;
    this.#origins = new Int32Array(form.nodeCount);
    this.#runs = new Array(form.nodeCount).fill(undefined);
    for (let pair = form.empty + 1; pair < form.nodeCount; pair++) {
      this.#runs[form.left[pair]] ??= [];
      this.#runs[form.right[pair]] ??= [];
    }
    const factors = weights.map((weight) => new Wide().set(weight).normalise());
    this.#ruleMantissas = new Float64Array(form.body.length);
    this.#ruleExponents = new Int32Array(form.body.length);
    for (let rule = 0; rule < form.body.length; rule++) {
      const product = this.#sum.set(1);
      for (const code of terminalsOf(form, rule)) product.multiply(factors[code]);
      this.#ruleMantissas[rule] = product.mantissa;
      this.#ruleExponents[rule] = product.exponent;
    }
  }

  /** The largest size that the table holds. */
  get built(): number {
    return this.#built;
  }

  extend(size: number, progress: Progress): this {
    if (size <= this.#built) return this;
    checkSize(this.form, size);
    if (size > this.#capacity) this.#reserve(Math.max(size, Math.floor(1.5 * this.#capacity)));
    fillSizes(this.form, this.#built + 1, size, progress, (next) => this.#fill(next));
    return this;
  }

  /** Whether a node has a derivation of that size, of positive weight. */
  has(node: number, size: number): boolean {
    return inRange(this.form, node, size) && this.#mantissas[this.#origins[node] + size] > 0;
  }

  weight(node: number, size: number): Wide {
    const cell = this.#origins[node] + size;
    return this.has(node, size) ? new Wide().set(this.#mantissas[cell], this.#exponents[cell]) : new Wide();
  }

  /** The part of a node's weight, which must be positive, that comes from one of its alternatives. */
  share(node: number, size: number, alternative: number, express = toProbability): number {
    const { form } = this;
    const mantissas = this.#mantissas;
    const exponents = this.#exponents;
    const origins = this.#origins;
    const whole = origins[node] + size;
    if (node > form.empty) {
      const split = firstSplit(form, node, size) + alternative;
      const left = origins[form.left[node]] + split;
      const right = origins[form.right[node]] + size - split;
      return express(
        (mantissas[left] * mantissas[right]) / mantissas[whole],
        exponents[left] + exponents[right] - exponents[whole],
      );
    }
    const rule = form.firstRule[node] + alternative;
    const rest = size - form.length[rule];
    if (!inRange(form, form.body[rule], rest)) return express(0, 0);
    const body = origins[form.body[rule]] + rest;
    return express(
      (this.#ruleMantissas[rule] * mantissas[body]) / mantissas[whole],
      this.#ruleExponents[rule] + exponents[body] - exponents[whole],
    );
  }

  #reserve(capacity: number): void {
    const { form } = this;
    const { origins, cells } = layOutRows(form, capacity);
    const mantissas = new Float64Array(cells);
    const exponents = new Int32Array(cells);
    for (const node of this.#built < 0 ? [] : form.order) {
      const from = this.#origins[node] + form.shortest[node];
      const to = from + rowLength(form, node, this.#built);
      mantissas.set(this.#mantissas.subarray(from, to), origins[node] + form.shortest[node]);
      exponents.set(this.#exponents.subarray(from, to), origins[node] + form.shortest[node]);
    }
    this.#mantissas = mantissas;
    this.#exponents = exponents;
    this.#origins = origins;
    this.#capacity = capacity;
  }

  #fill(size: number): void {
    const { form } = this;
    const { order, empty } = form;
    for (let i = 0; i < order.length; i++) {
      const node = order[i];
      if (!inRange(form, node, size)) continue;
      this.#sum.set(node === empty ? 1 : 0);
      if (node > empty) this.#sumSplits(node, size);
      else this.#sumRules(node, size);
      this.#store(node, size);
    }
    this.#built = size;
  }

  #sumRules(node: number, size: number): void {
    const { firstRule, body, length } = this.form;
    for (let rule = firstRule[node]; rule < firstRule[node + 1]; rule++) {
      if (!inRange(this.form, body[rule], size - length[rule])) continue;
      const cell = this.#origins[body[rule]] + size - length[rule];
      this.#sum.add(
        this.#ruleMantissas[rule] * this.#mantissas[cell],
        this.#ruleExponents[rule] + this.#exponents[cell],
      );
    }
  }

  /** Wherever neither half changes its exponent, the sum is one of plain doubles. */
  #sumSplits(pair: number, size: number): void {
    const { form } = this;
    const leftRuns = this.#runs[form.left[pair]]!;
    const rightRuns = this.#runs[form.right[pair]]!;
    const leftOrigin = this.#origins[form.left[pair]];
    const rightOrigin = this.#origins[form.right[pair]] + size;
    let split = firstSplit(form, pair, size);
    const end = split + countAlternatives(form, pair, size);
    let leftRun = findRun(leftRuns, split);
    let rightRun = findRun(rightRuns, size - split);
    while (split < end) {
      const leftEnd = leftRun + 1 < leftRuns.length ? leftRuns[leftRun + 1] : end;
      const rightEnd = size - rightRuns[rightRun] + 1;
      const stop = Math.min(leftEnd, rightEnd, end);
      this.#sum.add(
        convolve(this.#mantissas, leftOrigin + split, rightOrigin - split, stop - split),
        this.#exponents[leftOrigin + split] + this.#exponents[rightOrigin - split],
      );
      if (stop === leftEnd) leftRun++;
      if (stop === rightEnd) rightRun--;
      split = stop;
    }
  }

  #store(node: number, size: number): void {
    const { mantissa, exponent } = this.#sum.normalise();
    if (Math.abs(exponent) > LARGEST_EXPONENT) {
      throw new InputError({
        message: `the total weight at size ${size} is past the limit on numbers`,
        hint: 'Look for nested rules that derive the empty word in more than one way.',
      });
    }
    const cell = this.#origins[node] + size;
    const first = size === this.form.shortest[node];
    this.#mantissas[cell] = mantissa;
    // A zero continues the run.
    this.#exponents[cell] = mantissa > 0 || first ? exponent : this.#exponents[cell - 1];
    if (first || this.#exponents[cell] !== this.#exponents[cell - 1]) this.#runs[node]?.push(size);
  }
}

/** The index of the last run that starts at or before `size`. */
function findRun(starts: readonly number[], size: number): number {
  let low = 0;
  for (let high = starts.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= size) low = middle;
    else high = middle;
  }
  return low;
}
