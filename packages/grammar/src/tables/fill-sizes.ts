import type { Progress } from '@genrgens/core';
import type { NormalForm } from '../structure/normal-form.js';
import { tableCost } from './cost.js';

const STEPS_PER_REPORT = 2 ** 18;

/**
 * Calls `fill` for each size from `from` to `to`, and reports the steps done. `progress` may throw: it is called
 * between two sizes, where a table is whole.
 */
export function fillSizes(
  form: NormalForm,
  from: number,
  to: number,
  progress: Progress,
  fill: (size: number) => void,
): void {
  const total = tableCost(form, to).steps;
  const stride = Math.ceil(((to + 1) * Math.max(STEPS_PER_REPORT, 100 * form.nodeCount)) / total);
  for (let size = from; size <= to; size++) {
    fill(size);
    if (size % stride === 0 || size === to) progress('building tables', tableCost(form, size).steps, total);
  }
}
