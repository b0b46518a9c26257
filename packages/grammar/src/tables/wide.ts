/** The exponent of a wide number counts steps of this many bits. */
export const STEP_BITS = 480;

const STEP = 2 ** STEP_BITS;
const HIGH = 2 ** (STEP_BITS / 2);
const LOW = 1 / HIGH;

/**
 * A number ≥ 0 with the precision of a double and no bound on its magnitude: `mantissa · 2^(480 · exponent)`.
 * Once normalised, the mantissa is 0 or lies in [2^-240, 2^240), so that a double holds any sum of products of two.
 * Scaling is by powers of two, and so exact. It changes in place, so that filling a table makes no object.
 */
export class Wide {
  mantissa = 0;
  exponent = 0;

  set(mantissa: number, exponent = 0): this {
    this.mantissa = mantissa;
    this.exponent = exponent;
    return this;
  }

  /** Adds a sum of products of two normalised mantissas. What underflows is below 2^-480 of the result. */
  add(mantissa: number, exponent: number): void {
    if (exponent === this.exponent) this.mantissa += mantissa;
    else if (mantissa === 0) return;
    else if (this.mantissa === 0) this.set(mantissa, exponent);
    else if (exponent < this.exponent) this.mantissa += scale(mantissa, exponent - this.exponent);
    else this.set(mantissa + scale(this.mantissa, this.exponent - exponent), exponent);
  }

  /** Both factors must be normalised. */
  multiply({ mantissa, exponent }: Wide): this {
    return this.set(this.mantissa * mantissa, this.exponent + exponent).normalise();
  }

  normalise(): this {
    while (this.mantissa >= HIGH) this.set(this.mantissa / STEP, this.exponent + 1);
    while (this.mantissa < LOW && this.mantissa > 0) this.set(this.mantissa * STEP, this.exponent - 1);
    return this;
  }
}

/** `mantissa · 2^(480 · exponent)` for an exponent up to 2, as a double. It may underflow. */
function scale(mantissa: number, exponent: number): number {
  if (exponent < -3) return 0;
  for (; exponent > 0; exponent--) mantissa *= STEP;
  for (; exponent < 0; exponent++) mantissa /= STEP;
  return mantissa;
}

/** A wide number up to 1 as a double, which is positive if the number is. */
export function toProbability(mantissa: number, exponent: number): number {
  return exponent === 0 || mantissa === 0 ? mantissa : Math.max(scale(mantissa, exponent), Number.MIN_VALUE);
}

/** The natural logarithm of a wide number. */
export function toLogarithm(mantissa: number, exponent: number): number {
  return Math.log(mantissa) + exponent * STEP_BITS * Math.LN2;
}
