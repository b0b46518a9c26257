import type { Random } from '@genrgens/core';

const CELLS = 2 ** 16;

/**
 * An index below `count` in proportion to `shares`, which sum to `total` and are overwritten. Each index owns all
 * but one of the whole cells that it is due, so 16 random bits nearly always decide. The few other cells are shared
 * by what each index is still due, so that the relative error stays below `count` · 2^-35 at any scale.
 */
export function pickShare(shares: Float64Array, count: number, total: number, random: Random): number {
  const scale = CELLS / total;
  let cell = random.int32() >>> 16;
  let index = 0;
  for (let each = 0; each < count; each++) {
    cell -= ownCells(shares[each] * scale);
    index += 1 + (cell >> 31);
  }
  if (index < count) return index;
  for (let each = 0; each < count; each++) {
    const due = shares[each] * scale;
    if (shares[each] > 0) shares[each] = Math.max(due - ownCells(due), Number.MIN_VALUE);
  }
  return random.pick(shares, count);
}

function ownCells(due: number): number {
  const cells = (due | 0) - 1;
  return cells & ~(cells >> 31);
}
