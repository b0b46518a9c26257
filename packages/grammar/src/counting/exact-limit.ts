import { InputError, type Progress } from '@genrgens/core';
import { MOST_EXACT_BYTES, MOST_STEPS } from '../limits.js';
import type { NormalForm } from '../structure/normal-form.js';
import { type Cost, largestAllowed, largestFitting, tableCost } from '../tables/cost.js';
import { rowLength } from '../tables/rows.js';
import { neededMemory, SemiringTable } from '../tables/semiring-table.js';
import { BITS, toBits } from './bits.js';

/** The growth of the numbers is measured on this many sizes, from that of the shortest word. */
const PROBE_SIZES = 64;
/** Far below the largest `bigint` of any engine that we run on. */
const MOST_BITS = 2 ** 26;
/** What a `bigint` takes beside its digits: bytes to hold it, and steps to make it. */
const OVERHEAD = 40;

/** Whether long convolutions of long numbers are most of the work, and there are primes enough. */
export function suitsPrimes({ cells, pairTerms }: Cost, bits: number): boolean {
  return pairTerms > 100 * cells && bits > 512 && bits < 2 ** 21;
}

/**
 * Returns a check that refuses a size whose big numbers would be past the limits, and otherwise estimates their
 * bits. The job is a whole `table`, or the `total` of one size, which takes less.
 */
export function exactLimit(
  form: NormalForm,
  values: readonly bigint[],
  job: 'table' | 'total',
  progress: Progress,
): (size: number) => number {
  const probe = new SemiringTable(form, BITS, values.map(toBits));
  const memory = job === 'total' ? neededMemory(form) : undefined;
  const lastProbed = form.shortest[form.start] + PROBE_SIZES;

  function estimateBits(size: number): number {
    const reach = Math.min(size, lastProbed);
    let bits = 0;
    for (const node of form.order) {
      for (let each = form.shortest[node]; each <= Math.min(reach, form.longest[node]); each++) {
        bits = Math.max(bits, probe.at(node, each));
      }
    }
    return size === reach ? bits : (bits * size) / reach;
  }

  function fits(size: number): boolean {
    const bits = estimateBits(size);
    const cost = tableCost(form, size);
    const limbs = bits / 64;
    const kept = memory
      ? form.order.reduce((sum, node) => sum + Math.min(rowLength(form, node, size), memory[node] + 1), 0)
      : cost.cells / 2;
    // On average the factors of a term have a third of the total's limbs each.
    const pairSteps = memory && suitsPrimes(cost, bits) ? 3 * limbs : OVERHEAD + (limbs / 3) ** 2;
    const steps = cost.ruleTerms * (OVERHEAD + 2 * limbs) + cost.pairTerms * pairSteps;
    return bits <= MOST_BITS && steps <= MOST_STEPS && kept * (OVERHEAD + 8 * limbs) <= MOST_EXACT_BYTES;
  }

  return (size) => {
    const allowed = largestAllowed(form, size);
    probe.extend(Math.min(allowed, lastProbed), progress);
    if (allowed === size && fits(size)) return estimateBits(size);
    throw new InputError({
      message: `size ${size} is past the limit of exact arithmetic for this grammar, which is ${largestFitting(allowed, fits)}`,
      hint:
        job === 'table'
          ? 'Ask for a smaller size, or use floating point (-f T).'
          : 'Ask for a smaller size, or for a rounded total (--weighted, with -f T).',
    });
  };
}
