import type { Progress } from '@genrgens/core';
import type { NormalForm } from '../structure/normal-form.js';
import { type Semiring, SemiringTable } from '../tables/semiring-table.js';

/** The primes below this bound have a product of six million bits. */
const PRIME_BOUND = 2 ** 22;
/** So many products of two residues sum to less than 2^52, where doubles divide with an exact remainder. */
const TERMS_PER_REDUCTION = 254;

class Residues implements Semiring<number> {
  readonly zero = 0;
  readonly one = 1;
  readonly #prime: number;

  constructor(prime: number) {
    this.#prime = prime;
  }

  add(a: number, b: number): number {
    return (a + b) % this.#prime;
  }

  multiply(a: number, b: number): number {
    return this.#reduce(a * b);
  }

  convolve(
    left: readonly number[],
    up: number,
    right: readonly number[],
    down: number,
    count: number,
  ): number {
    let residue = 0;
    for (let i = 0; i < count;) {
      const end = Math.min(count, i + TERMS_PER_REDUCTION);
      let even = residue;
      let odd = 0;
      for (; i + 1 < end; i += 2) {
        even += left[up + i] * right[down - i];
        odd += left[up + i + 1] * right[down - i - 1];
      }
      if (i < end) even += left[up + i] * right[down - i++];
      residue = this.#reduce(even + odd);
    }
    return residue;
  }

  /** By Fermat's little theorem. */
  invert(value: number): number {
    let inverse = 1;
    for (let power = this.#prime - 2; power > 0; power >>= 1, value = this.multiply(value, value)) {
      if (power & 1) inverse = this.multiply(inverse, value);
    }
    return inverse;
  }

  #reduce(value: number): number {
    return (value - Math.floor(value / this.#prime) * this.#prime) | 0;
  }
}

/**
 * A total of about `bits` bits, from its residues modulo small primes (Garner, 1959). A term of a convolution then
 * costs in proportion to the length of the numbers, and not to its square.
 */
export function totalByPrimes(
  form: NormalForm,
  values: readonly bigint[],
  size: number,
  bits: number,
  progress: Progress,
): bigint {
  const needed = Math.ceil(bits * 1.001) + 8;
  let total = 0n;
  let modulus = 1n;
  for (let prime = PRIME_BOUND, known = 0; known < needed; known += Math.log2(prime)) {
    prime = primeBefore(prime);
    const field = new Residues(prime);
    const reduce = (value: bigint): number => Number(value % BigInt(prime));
    const table = new SemiringTable(form, field, values.map(reduce));
    table.extend(size, () => progress('counting', Math.floor(known), needed));
    const gap = field.add(table.at(form.start, size), prime - reduce(total));
    total += modulus * BigInt(field.multiply(gap, field.invert(reduce(modulus))));
    modulus *= BigInt(prime);
  }
  progress('counting', needed, needed);
  return total;
}

function primeBefore(bound: number): number {
  for (let candidate = bound - 1; ; candidate--) {
    let divisor = 2;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor++;
    if (divisor * divisor > candidate) return candidate;
  }
}
