// `Math.pow` and `Math.log` may differ in their last bit between platforms, and `floor` would turn that into
// another size. These use the four operations alone, which IEEE 754 fixes.

/** Above the relative error of a logarithm, and of a power between 2^-40 and 2^40. */
const TOLERANCE = 4e-14;
/** 2^±1100 is outside the range of doubles. */
const LARGEST_EXPONENT = 1100;

export function power(base: number, exponent: number): number {
  if (Number.isInteger(exponent)) return wholePower(base, exponent);
  return snap(exp2(exponent * log2(base)));
}

export function logarithm(base: number, x: number): number {
  return base > 0 ? snap(log2(x) / log2(base)) : NaN;
}

/** Rounding steps at whole numbers and halves, so log(10, 1000) must be 3, not 2.9999999999999996. */
function snap(x: number): number {
  const nearest = Math.round(2 * x) / 2;
  return Math.abs(x - nearest) <= TOLERANCE * Math.abs(x) ? nearest : x;
}

/** By squaring, which is exact for whole numbers up to 2^53. */
function wholePower(base: number, exponent: number): number {
  let result = 1;
  for (let rest = Math.abs(exponent), square = base; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result *= square;
    square *= square;
  }
  return exponent < 0 ? 1 / result : result;
}

/** With x = 2^e · m and z = (m − 1)/(m + 1): ln m = 2(z + z³/3 + …). As |z| < 0.172, twelve terms do. */
function log2(x: number): number {
  if (x === 0) return -Infinity;
  if (!(x > 0)) return NaN;
  if (x === Infinity) return x;
  let exponent = 0;
  let mantissa = x;
  for (; mantissa > Math.SQRT2; mantissa /= 2) exponent++;
  for (; mantissa < Math.SQRT1_2; mantissa *= 2) exponent--;
  const z = (mantissa - 1) / (mantissa + 1);
  let series = 0;
  for (let odd = 23; odd > 0; odd -= 2) series = series * z * z + 1 / odd;
  return exponent + 2 * z * series * Math.LOG2E;
}

/** 2^x = 2^k · e^t with k whole and |t| < 0.35, for which sixteen terms of Taylor's series do. */
function exp2(x: number): number {
  if (Number.isNaN(x)) return x;
  if (Math.abs(x) > LARGEST_EXPONENT) return x > 0 ? Infinity : 0;
  const whole = Math.round(x);
  const t = (x - whole) * Math.LN2;
  let series = 1;
  for (let term = 16; term > 0; term--) series = 1 + (series * t) / term;
  return series * wholePower(2, whole);
}
