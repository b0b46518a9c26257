import { STEP_BITS, type Wide } from '../tables/wide.js';

/** `digits · 10^exponent` */
export interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

/** Rounding in the steps of a conversion stays far below the last digit shown. */
const WORKING_DIGITS = 40;
/** A number with more zeros than this after its point is written with an exponent. */
const MOST_ZEROS = 6;

/** `literal` is a number ≥ 0 as a description file has it. */
export function parseDecimal(literal: string): Decimal {
  const [number, power = '0'] = literal.toLowerCase().split('e');
  const [whole, fraction = ''] = number.split('.');
  const digits = BigInt(whole + fraction);
  return { digits, exponent: digits === 0n ? 0 : Number(power) - fraction.length };
}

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

/** Zeros are never written in place of digits that were rounded off. */
export function formatDecimal({ digits, exponent }: Decimal): string {
  if (digits === 0n) return '0';
  const all = String(digits);
  let length = all.length;
  while (all[length - 1] === '0') length--;
  const text = all.slice(0, length);
  const point = all.length + exponent;
  if (point < -MOST_ZEROS || exponent > 0) {
    return `${text[0]}${length > 1 ? '.' : ''}${text.slice(1)}e${point > 0 ? '+' : ''}${point - 1}`;
  }
  if (point <= 0) return `0.${'0'.repeat(-point)}${text}`;
  return point >= length ? text.padEnd(point, '0') : `${text.slice(0, point)}.${text.slice(point)}`;
}
