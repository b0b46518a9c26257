import type { WeightedAutomaton } from '../weighted-automaton.js';
import { ONE, plus, proportions, times, wide, ZERO } from '../wide.js';
import { trim } from './trim.js';

/** The state in which every path of a graph starts. Its arcs are silent, and bear the initial weights. */
export const SOURCE = 0;

/**
 * A trimmed automaton, laid out for sampling. A word of size n is a path of n + 1 arcs from `SOURCE`. States are
 * numbered breadth first, so that those which can finish in a given number of steps tend to lie close together.
 */
export interface Graph {
  readonly states: number;
  readonly symbolCount: number;
  readonly classes: readonly (readonly number[])[];
  /** The probability of each symbol of each class, given the class. */
  readonly classShares: readonly (readonly number[])[];
  readonly final: Float64Array;
  readonly firstArc: Int32Array;
  readonly arcClass: Int32Array;
  readonly arcTarget: Int32Array;
  /** The mantissa and the exponent of each arc's weight, which includes the weight of its class. */
  readonly arcWeight: Float64Array;
  /** The lowest and the highest state with an arc into each state. */
  readonly lowestBefore: Int32Array;
  readonly highestBefore: Int32Array;
  /** The index of each state's name, or 0. */
  readonly label: Int32Array;
  readonly labelCount: number;
}

export function createGraph(automaton: WeightedAutomaton): Graph {
  const trimmed = trim(automaton);
  const { symbolWeights, initial, labels } = trimmed;
  const states = initial.length + 1;
  // Breadth first, the initial states come before the others.
  const starts = initial.findLastIndex((weight) => weight > 0) + 1;
  const arcs = starts + trimmed.arcTarget.length;

  const classes = [...trimmed.classes, []];
  const members = classes.map((codes) => codes.map((code) => wide(symbolWeights[code])));
  const classWeights = members.map((weights) => (weights.length > 0 ? weights.reduce(plus, ZERO) : ONE));
  const arcClass = new Int32Array(arcs).fill(classes.length - 1, 0, starts);
  arcClass.set(trimmed.arcClass, starts);
  const arcTarget = new Int32Array(arcs);
  const arcWeight = new Float64Array(2 * arcs);
  for (let arc = 0; arc < arcs; arc++) {
    arcTarget[arc] = 1 + (arc < starts ? arc : trimmed.arcTarget[arc - starts]);
    const own = arc < starts ? initial[arc] : trimmed.arcWeight[arc - starts];
    const { mantissa, exponent } = times(wide(own), classWeights[arcClass[arc]]);
    arcWeight[2 * arc] = mantissa;
    arcWeight[2 * arc + 1] = exponent;
  }

  const firstArc = new Int32Array(states + 1);
  for (let state = 0; state < states; state++) firstArc[state + 1] = starts + trimmed.firstArc[state];
  const final = new Float64Array(states);
  final.set(trimmed.final, 1);
  const label = new Int32Array(states);
  if (labels) label.set(labels.ofState, 1);

  const lowestBefore = new Int32Array(states).fill(states);
  const highestBefore = new Int32Array(states).fill(-1);
  for (let state = 0; state < states; state++) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      lowestBefore[arcTarget[arc]] = Math.min(lowestBefore[arcTarget[arc]], state);
      highestBefore[arcTarget[arc]] = state;
    }
  }
  return {
    states,
    symbolCount: symbolWeights.length,
    classes,
    classShares: members.map((weights) => normalised(proportions(weights))),
    final,
    firstArc,
    arcClass,
    arcTarget,
    arcWeight,
    lowestBefore,
    highestBefore,
    label,
    labelCount: labels?.names.length ?? 1,
  };
}

function normalised(weights: number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => Math.max(weight / total, Number.MIN_VALUE));
}
