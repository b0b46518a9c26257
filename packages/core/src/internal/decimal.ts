/** `digits · 10^exponent` */
export interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

/** A number with more zeros than this after its point is written with an exponent. */
const MOST_ZEROS = 6;

/** `literal` is a number ≥ 0 as a description file has it. */
export function parseDecimal(literal: string): Decimal {
  const [number, power = '0'] = literal.toLowerCase().split('e');
  const [whole, fraction = ''] = number.split('.');
  const digits = BigInt(whole + fraction);
  return { digits, exponent: digits === 0n ? 0 : Number(power) - fraction.length };
}

/** The `values` as whole multiples of 10^`exponent`, for the highest exponent up to 0 that allows it. */
export function toWholeNumbers(values: readonly Decimal[]): { wholes: bigint[]; exponent: number } {
  const exponent = values.reduce((least, value) => Math.min(least, value.exponent), 0);
  return { wholes: values.map((value) => value.digits * 10n ** BigInt(value.exponent - exponent)), exponent };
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
