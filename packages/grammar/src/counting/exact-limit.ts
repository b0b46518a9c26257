import { InputError, type Progress } from '@genrgens/core';
import { MOST_EXACT_BYTES, MOST_STEPS } from '../limits.js';
import type { NormalForm } from '../structure/normal-form.js';
import { largestAllowed, largestFitting, rowLength, tableCost } from '../tables/cost.js';
import { neededMemory, type Semiring, SemiringTable } from '../tables/semiring-table.js';

/** Numbers as their logarithms in base 2. */
export const BITS: Semiring<number> = {
  zero: -Infinity,
  one: 0,
  add: addBits,
  multiply: (a, b) => a + b,
  convolve(left, up, right, down, count) {
    let sum = -Infinity;
    for (let i = 0; i < count; i++) sum = addBits(sum, left[up + i] + right[down - i]);
    return sum;
  },
};

function addBits(a: number, b: number): number {
  const larger = Math.max(a, b);
  return Number.isFinite(a - b) ? larger + Math.log2(1 + 2 ** -Math.abs(a - b)) : larger;
}

export function toBits(value: bigint): number {
  const surplus = Math.max(0, 4 * value.toString(16).length - 64);
  return Math.log2(Number(value >> BigInt(surplus))) + surplus;
}

/** The growth of the numbers is measured on the sizes up to this one. */
const PROBE_SIZE = 64;
/** Far below the largest `bigint` of any engine that we run on. */
const MOST_BITS = 2 ** 26;
/** What a `bigint` takes beside its digits: bytes to hold it, and steps to make it. */
const OVERHEAD = 40;

/**
 * Returns a check that refuses a size whose big numbers would be past the limits: for a whole `table`, or for
 * the `total` of one size, which needs less memory and is worked out modulo primes.
 */
export function exactLimit(
  form: NormalForm,
  values: readonly bigint[],
  job: 'table' | 'total',
  progress: Progress,
): (size: number) => void {
  const probe = new SemiringTable(form, BITS, values.map(toBits));
  const memory = job === 'total' ? neededMemory(form) : undefined;
  const heaviest = values.reduce((most, value) => Math.max(most, toBits(value)), 0);

  /** Extends the line from size 0 to the last size of the probe. */
  function estimateBits(size: number): number {
    const reach = Math.min(size, PROBE_SIZE);
    let bits = 0;
    let beyond = false;
    for (const node of form.order) {
      beyond ||= form.shortest[node] > reach;
      for (let each = 0; each <= reach; each++) bits = Math.max(bits, probe.at(node, each));
    }
    return Math.max(bits * (size / reach || 1), beyond ? heaviest * size : 0);
  }

  function fits(size: number): boolean {
    const bits = estimateBits(size);
    const { cells, ruleTerms, pairTerms } = tableCost(form, size);
    const limbs = bits / 64;
    const kept = memory
      ? form.order.reduce((sum, node) => sum + Math.min(rowLength(form, node, size), memory[node] + 1), 0)
      : cells / 2;
    const pairSteps = memory ? 3 * limbs : OVERHEAD + (limbs * limbs) / 12;
    const steps = ruleTerms * (OVERHEAD + limbs) + pairTerms * pairSteps;
    return bits <= MOST_BITS && steps <= MOST_STEPS && kept * (OVERHEAD + 8 * limbs) <= MOST_EXACT_BYTES;
  }

  return (size) => {
    const allowed = largestAllowed(form, size);
    probe.extend(Math.min(allowed, PROBE_SIZE), progress);
    if (allowed === size && fits(size)) return;
    throw new InputError({
      message: `size ${size} is past the limit of exact arithmetic for this grammar, which is ${largestFitting(allowed, fits)}`,
      hint: 'Ask for a smaller size, or work in floating point (-f T), where count needs --weighted.',
    });
  };
}
