import type { Progress } from '@genrgens/core';
import type { NormalForm } from '../structure/normal-form.js';
import { tableCost } from '../tables/cost.js';
import { neededMemory, SemiringTable } from '../tables/semiring-table.js';
import { BIG_INTEGERS } from './big-integers.js';
import { BITS, toBits } from './bits.js';
import { exactLimit, suitsPrimes } from './exact-limit.js';
import { totalByPrimes } from './total-by-primes.js';

/** The sum, over the derivations of a size, of the product of their terminals' `values`. */
export function exactTotal(
  form: NormalForm,
  values: readonly bigint[],
  size: number,
  progress: Progress,
): bigint {
  const estimatedBits = exactLimit(form, values, 'total', progress)(size);
  if (suitsPrimes(tableCost(form, size), estimatedBits)) {
    const bits = new SemiringTable(form, BITS, values.map(toBits))
      .extend(size, progress)
      .at(form.start, size);
    return bits === -Infinity ? 0n : totalByPrimes(form, values, size, bits, progress);
  }
  return new SemiringTable(form, BIG_INTEGERS, values, neededMemory(form))
    .extend(size, progress)
    .at(form.start, size);
}
