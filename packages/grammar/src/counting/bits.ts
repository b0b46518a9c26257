import type { Semiring } from '../tables/semiring-table.js';

/** Numbers as their logarithms in base 2, to tell how long big integers will be. */
export const BITS: Semiring<number> = {
  zero: -Infinity,
  one: 0,
  add: addBits,
  multiply: (a, b) => a + b,
  convolve(left, up, right, down, count) {
    let largest = -Infinity;
    for (let i = 0; i < count; i++) largest = Math.max(largest, left[up + i] + right[down - i]);
    if (!Number.isFinite(largest)) return largest;
    let sum = 0;
    for (let i = 0; i < count; i++) sum += Math.exp((left[up + i] + right[down - i] - largest) * Math.LN2);
    return largest + Math.log2(sum);
  },
};

function addBits(a: number, b: number): number {
  const larger = Math.max(a, b);
  return Number.isFinite(a - b) ? larger + Math.log2(1 + Math.exp(-Math.abs(a - b) * Math.LN2)) : larger;
}

export function toBits(value: bigint): number {
  const surplus = Math.max(0, 4 * value.toString(16).length - 64);
  return Math.log2(Number(value >> BigInt(surplus))) + surplus;
}
