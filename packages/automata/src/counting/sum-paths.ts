import { InputError } from '@genrgens/core';
import { findComponents } from '../graph/components.js';
import { createGraph } from '../graph/graph.js';
import { MOST_COUNTING_WORK } from '../limits.js';
import type { WeightedAutomaton } from '../weighted-automaton.js';

/** Whole weights, in place of an automaton's own. */
export interface WholeWeights {
  readonly initial: readonly bigint[];
  readonly final: readonly bigint[];
  readonly arcs: readonly bigint[];
}

type Vector = Map<number, bigint>;

/** The steps after which the growth of the numbers is measured, to price the rest. */
const TRIAL_STEPS = 512;
/** The cost of one operation on small numbers, in operations on words. */
const OVERHEAD = 40;
/** The cost of a large product, for each word of its factors. */
const PRODUCT_COST = 400;
/** JavaScript engines hold no larger number. */
const MOST_BITS = 2 ** 28;

/**
 * The exact total weight of the paths of a size in a trimmed automaton: step by step, or by squaring the matrix
 * where that is cheaper.
 */
export function sumPaths(automaton: WeightedAutomaton, weights: WholeWeights, size: number): bigint {
  const { firstArc, arcTarget } = automaton;
  const states = weights.initial.length;
  let work = 0;
  const advance = (vector: Vector): Vector => {
    const next: Vector = new Map();
    for (const [state, weight] of vector) {
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++, work++) {
        accumulate(next, arcTarget[arc], weights.arcs[arc] === 1n ? weight : weight * weights.arcs[arc]);
      }
    }
    return next;
  };

  let vector: Vector = new Map([...weights.initial.entries()].filter(([, weight]) => weight > 0n));
  for (let done = 0, review = TRIAL_STEPS; done < size && vector.size > 0; done++) {
    if (done === review) {
      review *= 2;
      // Without a cycle, no path is longer than the number of states.
      const horizon = done < states ? Math.min(size, states) : size;
      const bits =
        largestBits(vector) *
        (done < states || growsExponentially(automaton, weights) ? horizon / done : Math.log2(horizon));
      const stepping = (work / done) * (horizon - done) * (OVERHEAD + bits / 128);
      const squaring = states ** 3 * (OVERHEAD * Math.log2(size) + (PRODUCT_COST * bits) / 128);
      if (bits > MOST_BITS || Math.min(stepping, squaring) > MOST_COUNTING_WORK) {
        throw new InputError({
          message: `an exact total for size ${size} passes the limit of ${MOST_COUNTING_WORK} operations`,
          hint: 'Use a smaller size.',
        });
      }
      if (squaring < stepping) {
        const matrix = Array.from({ length: states }, (_, state) => advance(new Map([[state, 1n]])));
        vector = timesPower(vector, matrix, size - done);
        break;
      }
    }
    vector = advance(vector);
  }
  return [...vector].reduce((sum, [state, weight]) => sum + weight * weights.final[state], 0n);
}

/** Whole weights grow only as a polynomial when every component is at most one cycle, of weight 1. */
function growsExponentially(automaton: WeightedAutomaton, { arcs }: WholeWeights): boolean {
  const { firstArc, arcTarget } = automaton;
  // The graph of a trimmed automaton has the same states, after its source.
  const component = findComponents(createGraph(automaton)).ofState.subarray(1);
  return component.some((own, state) => {
    let inside = 0n;
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++)
      if (component[arcTarget[arc]] === own) inside += arcs[arc];
    return inside > 1n;
  });
}

function accumulate(vector: Vector, state: number, weight: bigint): void {
  const known = vector.get(state);
  vector.set(state, known === undefined ? weight : known + weight);
}

function largestBits(vector: Vector): number {
  const largest = [...vector.values()].reduce((most, weight) => (weight > most ? weight : most));
  return largest.toString(2).length - 1;
}

function timesPower(vector: Vector, matrix: Vector[], power: number): Vector {
  const apply = (row: Vector): Vector => {
    const result: Vector = new Map();
    for (const [middle, left] of row)
      for (const [to, right] of matrix[middle]) accumulate(result, to, left * right);
    return result;
  };
  for (; power > 0; power = Math.floor(power / 2)) {
    if (power % 2) vector = apply(vector);
    if (power > 1) matrix = matrix.map(apply);
  }
  return vector;
}
