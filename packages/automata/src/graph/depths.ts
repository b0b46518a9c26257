import type { Components } from './components.js';
import { type Graph, SOURCE } from './graph.js';

/** For a number of steps from the source, bounds on the states that it can reach: from `low` to `high` (excluded). */
export type Reach = (depth: number) => readonly [low: number, high: number];

/** States are numbered breadth first, so the bounds are close where each state has few depths. */
export function findReach(
  { states, firstArc, arcTarget }: Graph,
  { order, ofState, periods }: Components,
): Reach {
  // A state that follows a cycle has the greatest depth `states`, which stands for all the greater ones.
  const deepest = new Int32Array(states);
  for (const state of order.toReversed()) {
    if (periods[ofState[state]] > 0) deepest[state] = states;
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      deepest[arcTarget[arc]] = Math.min(states, Math.max(deepest[arcTarget[arc]], deepest[state] + 1));
    }
  }
  const lows = new Int32Array(states + 1);
  const highs = new Int32Array(states + 1);
  for (let depth = 0, low = SOURCE, high = SOURCE + 1, arc = 0; depth <= states; depth++) {
    while (low < states && deepest[low] < depth) low++;
    lows[depth] = low;
    highs[depth] = high;
    for (const end = firstArc[high]; arc < end; arc++) high = Math.max(high, arcTarget[arc] + 1);
  }
  return (depth) => [lows[Math.min(depth, states)], highs[Math.min(depth, states)]];
}

/** For a graph with no cycle, the number of pairs of a state and a number of steps in which it may finish. */
export function countFinishes({ states, final, firstArc, arcTarget }: Graph, { order }: Components): number {
  const fewest = new Int32Array(states).map((_, state) => (final[state] > 0 ? 0 : states));
  const most = new Int32Array(states);
  let pairs = 0;
  for (const state of order) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      fewest[state] = Math.min(fewest[state], fewest[arcTarget[arc]] + 1);
      most[state] = Math.max(most[state], most[arcTarget[arc]] + 1);
    }
    pairs += most[state] - fewest[state] + 1;
  }
  return pairs;
}
