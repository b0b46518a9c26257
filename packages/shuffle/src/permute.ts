import type { Codes, Random } from '@genrgens/core';

const WORD = 2 ** 32;

/** Puts the items from `start` to `end` (excluded) in a uniform order: Fisher and Yates, with Lemire's draw. */
export function permute(items: Codes, start: number, end: number, random: Random): void {
  for (let left = end - start; left > 1;) {
    const bits = random.int32();
    const low = Math.imul(bits, left) >>> 0;
    if (low < left && low < WORD % left) continue;
    // The product is off by less than 2^10 in a double, so rounding recovers its high word exactly.
    const other = start + ((((bits >>> 0) * left - low) / WORD + 0.5) | 0);
    const last = start + --left;
    const item = items[other];
    items[other] = items[last];
    items[last] = item;
  }
}
