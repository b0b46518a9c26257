import type { Semiring } from '../tables/semiring-table.js';

export const BIG_INTEGERS: Semiring<bigint> = {
  zero: 0n,
  one: 1n,
  add: (a, b) => a + b,
  multiply: (a, b) => (a === 1n ? b : a * b),
  convolve(left, up, right, down, count) {
    let sum = 0n;
    for (let i = 0; i < count; i++) sum += left[up + i] * right[down - i];
    return sum;
  },
};
