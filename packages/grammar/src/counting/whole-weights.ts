import { type Decimal, parseDecimal } from './decimal.js';

/** Whole numbers in the same ratios as the weights, which gives words of one size the same law. */
export interface WholeWeights {
  readonly values: readonly bigint[];
  /** The weight that 1 stands for. */
  readonly unit: Decimal;
}

/** Reads the weights from their digits: 0.1 is one tenth, and not the nearest double. */
export function wholeWeights(weights: readonly { literal: string }[]): WholeWeights {
  const decimals = weights.map(({ literal }) => parseDecimal(literal));
  const exponent = decimals.reduce((least, decimal) => Math.min(least, decimal.exponent), 0);
  const scaled = decimals.map((decimal) => decimal.digits * 10n ** BigInt(decimal.exponent - exponent));
  const divisor = scaled.reduce(greatestCommonDivisor, 0n) || 1n;
  return { values: scaled.map((value) => value / divisor), unit: { digits: divisor, exponent } };
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}
