import { InputError } from '@genrgens/core';
import { LARGEST_SIZE, MOST_CELLS, MOST_STEPS } from '../limits.js';
import type { NormalForm } from '../structure/normal-form.js';
import { rowLength } from './rows.js';

/** What a table takes, up to a size. */
export interface Cost {
  readonly cells: number;
  /** The terms of its sums over rules. */
  readonly ruleTerms: number;
  /** The terms of its convolutions, within a factor of two. */
  readonly pairTerms: number;
  /** All the work, where a term of a convolution is one step. */
  readonly steps: number;
}

const STEPS_PER_RULE = 10;

export function tableCost(form: NormalForm, size: number): Cost {
  const { left, right, firstRule, order } = form;
  let cells = 0;
  let ruleTerms = 0;
  let pairTerms = 0;
  for (const node of order) {
    const row = rowLength(form, node, size);
    cells += row;
    if (node <= form.empty) ruleTerms += row * (firstRule[node + 1] - firstRule[node]);
    else {
      const all = rowLength(form, left[node], size) * rowLength(form, right[node], size);
      pairTerms += Math.min(all, (row * (row + 1)) / 2);
    }
  }
  const steps = pairTerms + STEPS_PER_RULE * ruleTerms + order.length * (size + 1);
  return { cells, ruleTerms, pairTerms, steps };
}

/** The largest size up to `size` that `fits`, which must hold for the sizes up to some point and no others. */
export function largestFitting(size: number, fits: (size: number) => boolean): number {
  if (fits(size)) return size;
  let low = 0;
  for (let high = size; high - low > 1;) {
    const middle = Math.floor((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** The largest size up to `size` whose table is within the limits. */
export function largestAllowed(form: NormalForm, size: number): number {
  return largestFitting(Math.min(size, LARGEST_SIZE), (smaller) => {
    const { cells, steps } = tableCost(form, smaller);
    return cells <= MOST_CELLS && steps <= MOST_STEPS;
  });
}

/** Refuses a size whose table would be past the limits. */
export function checkSize(form: NormalForm, size: number): void {
  const largest = largestAllowed(form, size);
  if (largest === size) return;
  throw new InputError({
    message: `size ${size} is past the limit for this grammar, which is ${largest}`,
    hint: 'Its tables would take too much time or memory. Ask for a smaller size, or simplify the rules or the motifs.',
  });
}
