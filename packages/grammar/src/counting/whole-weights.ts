import { type Decimal, parseDecimal, toWholeNumbers } from '@genrgens/core/internal';

/** Whole numbers in the same ratios as the weights, which gives words of one size the same law. */
export interface WholeWeights {
  readonly values: readonly bigint[];
  /** The weight that 1 stands for. */
  readonly unit: Decimal;
}

/** Reads the weights from their digits: 0.1 is one tenth, and not the nearest double. */
export function wholeWeights(weights: readonly { literal: string }[]): WholeWeights {
  const { wholes, exponent } = toWholeNumbers(weights.map(({ literal }) => parseDecimal(literal)));
  const divisor = wholes.reduce(greatestCommonDivisor, 0n) || 1n;
  return { values: wholes.map((value) => value / divisor), unit: { digits: divisor, exponent } };
}

function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}
