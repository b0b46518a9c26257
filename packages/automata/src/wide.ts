/**
 * A number ≥ 0 that neither overflows nor underflows: `mantissa` · 2^(256 · `exponent`), with the mantissa in
 * [1, 2^256). Zero has the mantissa 0 and the exponent −∞. Scaling by a power of two is exact, so sums and
 * products round as those of doubles do.
 */
export interface Wide {
  readonly mantissa: number;
  readonly exponent: number;
}

/** 2^256. */
export const RADIX = 1.157920892373162e77;
export const ZERO: Wide = { mantissa: 0, exponent: -Infinity };
export const ONE: Wide = { mantissa: 1, exponent: 0 };

/** A finite `mantissa` · 2^(256 · `exponent`). */
export function wide(mantissa: number, exponent = 0): Wide {
  if (mantissa === 0) return ZERO;
  for (; mantissa >= RADIX && mantissa < Infinity; exponent++) mantissa /= RADIX;
  for (; mantissa < 1; exponent--) mantissa *= RADIX;
  return { mantissa, exponent };
}

/** `mantissa` · 2^(−256 · `steps`). A positive mantissa below 2^512 stays positive. */
export function shiftDown(mantissa: number, steps: number): number {
  if (mantissa === 0) return 0;
  if (steps > 6) return Number.MIN_VALUE;
  for (; steps > 0; steps--) mantissa /= RADIX;
  return Math.max(mantissa, Number.MIN_VALUE);
}

export function plus(a: Wide, b: Wide): Wide {
  if (a.exponent < b.exponent) return plus(b, a);
  return wide(a.mantissa + shiftDown(b.mantissa, a.exponent - b.exponent), a.exponent);
}

export function times(a: Wide, b: Wide): Wide {
  return wide(a.mantissa * b.mantissa, a.exponent + b.exponent);
}

export function over(a: Wide, b: Wide): Wide {
  return wide(a.mantissa / b.mantissa, a.exponent - b.exponent);
}

export function logarithm({ mantissa, exponent }: Wide): number {
  return Math.log(mantissa) + exponent * 256 * Math.LN2;
}

/** Doubles in the same proportions, of which the positive ones stay positive. */
export function proportions(values: readonly Wide[]): number[] {
  let top = -Infinity;
  for (const { exponent } of values) if (exponent > top) top = exponent;
  return values.map(({ mantissa, exponent }) => shiftDown(mantissa, top - exponent));
}
