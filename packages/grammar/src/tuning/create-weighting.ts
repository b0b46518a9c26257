import type { Progress, Weighting } from '@genrgens/core';
import type { NormalForm } from '../structure/normal-form.js';
import { checkSize } from '../tables/cost.js';
import { type Semiring, SemiringTable } from '../tables/semiring-table.js';
import { WeightTable } from '../tables/weight-table.js';
import { toLogarithm } from '../tables/wide.js';
import { meanCounts } from './mean-counts.js';

const MAX_PLUS: Semiring<number> = {
  zero: -Infinity,
  one: 0,
  add: (a, b) => Math.max(a, b),
  multiply: (a, b) => a + b,
  convolve(left, up, right, down, count) {
    let best = -Infinity;
    for (let i = 0; i < count; i++) {
      const score = left[up + i] + right[down - i];
      if (score > best) best = score;
    }
    return best;
  },
};

export function createWeighting(form: NormalForm, stated: readonly number[], progress: Progress): Weighting {
  return {
    weights: stated,
    moments(size, weights) {
      const table = new WeightTable(form, weights).extend(size, progress);
      const { mantissa, exponent } = table.weight(form.start, size);
      return {
        logTotal: toLogarithm(mantissa, exponent),
        meanCounts: meanCounts(table, size, weights.length),
      };
    },
    bestScore(size, scores) {
      checkSize(form, size);
      return new SemiringTable(form, MAX_PLUS, scores).extend(size, progress).at(form.start, size);
    },
  };
}
