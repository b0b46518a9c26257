import type { WeightedAutomaton } from '../weighted-automaton.js';

/**
 * The part of an automaton that lies on paths of positive weight, with its states numbered breadth first. Symbols
 * of weight 0 leave their classes.
 */
export function trim(automaton: WeightedAutomaton): WeightedAutomaton {
  const { symbolWeights, initial, final, firstArc, arcClass, arcTarget, arcWeight, labels } = automaton;
  const classes = automaton.classes.map((codes) => codes.filter((code) => symbolWeights[code] > 0));
  const open = classes.map((codes, index) => codes.length > 0 || automaton.classes[index].length === 0);
  const usable = (arc: number): boolean => arcWeight[arc] > 0 && open[arcClass[arc]];
  const useful = statesThatFinish(automaton, usable);

  const renamed = new Int32Array(initial.length).fill(-1);
  const queue = new Int32Array(initial.length);
  let states = 0;
  const visit = (state: number): number => {
    if (renamed[state] < 0) queue[(renamed[state] = states++)] = state;
    return renamed[state];
  };
  for (let state = 0; state < initial.length; state++) if (initial[state] > 0 && useful[state]) visit(state);

  const firstKept = new Int32Array(initial.length + 1);
  const keptClass = new Int32Array(arcClass.length);
  const keptTarget = new Int32Array(arcClass.length);
  const keptWeight = new Float64Array(arcClass.length);
  let arcs = 0;
  for (let head = 0; head < states; head++) {
    for (let arc = firstArc[queue[head]]; arc < firstArc[queue[head] + 1]; arc++) {
      if (!usable(arc) || !useful[arcTarget[arc]]) continue;
      keptClass[arcs] = arcClass[arc];
      keptTarget[arcs] = visit(arcTarget[arc]);
      keptWeight[arcs++] = arcWeight[arc];
    }
    firstKept[head + 1] = arcs;
  }

  const order = queue.subarray(0, states);
  const reorder = (values: Float64Array): Float64Array =>
    new Float64Array(states).map((_, state) => values[order[state]]);
  return {
    symbolWeights,
    classes,
    initial: reorder(initial),
    final: reorder(final),
    firstArc: firstKept.subarray(0, states + 1),
    arcClass: keptClass.subarray(0, arcs),
    arcTarget: keptTarget.subarray(0, arcs),
    arcWeight: keptWeight.subarray(0, arcs),
    labels: labels && { names: labels.names, ofState: order.map((state) => labels.ofState[state]) },
  };
}

function statesThatFinish(automaton: WeightedAutomaton, usable: (arc: number) => boolean): Uint8Array {
  const { final, firstArc, arcTarget } = automaton;
  // The arcs into a state form a linked list.
  const lastInto = new Int32Array(final.length).fill(-1);
  const previous = new Int32Array(arcTarget.length);
  const source = new Int32Array(arcTarget.length);
  const finishes = new Uint8Array(final.length);
  const queue = new Int32Array(final.length);
  let queued = 0;
  for (let state = 0; state < final.length; state++) {
    if (final[state] > 0) finishes[(queue[queued++] = state)] = 1;
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      if (!usable(arc)) continue;
      source[arc] = state;
      previous[arc] = lastInto[arcTarget[arc]];
      lastInto[arcTarget[arc]] = arc;
    }
  }
  for (let head = 0; head < queued; head++) {
    for (let arc = lastInto[queue[head]]; arc >= 0; arc = previous[arc]) {
      if (!finishes[source[arc]]) finishes[(queue[queued++] = source[arc])] = 1;
    }
  }
  return finishes;
}
