import { type Decimal, parseDecimal } from '@genrgens/core/internal';
import { STEP_BITS, type Wide } from '../tables/wide.js';

/** Rounding in the steps of a conversion stays far below the last digit shown. */
const WORKING_DIGITS = 40;

export function roundWide({ mantissa, exponent }: Wide, significantDigits: number): Decimal {
  const times = (a: Decimal, b: Decimal): Decimal =>
    round({ digits: a.digits * b.digits, exponent: a.exponent + b.exponent }, WORKING_DIGITS);
  let product = parseDecimal(mantissa.toExponential(WORKING_DIGITS));
  let factor: Decimal = exponent < 0 ? { digits: 5n, exponent: -1 } : { digits: 2n, exponent: 0 };
  for (let power = Math.abs(exponent) * STEP_BITS; power > 0; power = Math.floor(power / 2)) {
    if (power % 2 === 1) product = times(product, factor);
    factor = times(factor, factor);
  }
  return round(product, significantDigits);
}

function round({ digits, exponent }: Decimal, significantDigits: number): Decimal {
  const surplus = Math.max(0, String(digits).length - significantDigits);
  const unit = 10n ** BigInt(surplus);
  return { digits: (digits + unit / 2n) / unit, exponent: exponent + surplus };
}
