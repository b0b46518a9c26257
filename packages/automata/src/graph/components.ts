import { type Graph, SOURCE } from './graph.js';

/** The strongly connected components of a graph. Arcs lead to the same component or to a lower one. */
export interface Components {
  readonly ofState: Int32Array;
  /** The states, from the lowest component to the highest. */
  readonly order: Int32Array;
  /** The greatest common divisor of the lengths of each component's cycles, or 0 if it has none. */
  readonly periods: Int32Array;
}

export function gcd(a: number, b: number): number {
  while (b > 0) [a, b] = [b, a % b];
  return a;
}

/** Tarjan's algorithm (1972), with its own stack. */
export function findComponents({ states, firstArc, arcTarget }: Graph): Components {
  const ofState = new Int32Array(states).fill(-1);
  const order = new Int32Array(states);
  const rank = new Int32Array(states);
  const lowLink = new Int32Array(states);
  const depth = new Int32Array(states);
  const nextArc = firstArc.slice();
  const path = new Int32Array(states);
  const pending = new Int32Array(states);
  let [ranked, pathLength, pendingCount, ordered, count] = [0, 0, 0, 0, 0];
  const enter = (state: number): void => {
    rank[state] = lowLink[state] = ++ranked;
    depth[state] = pathLength;
    path[pathLength++] = pending[pendingCount++] = state;
  };

  for (enter(SOURCE); pathLength > 0;) {
    const state = path[pathLength - 1];
    if (nextArc[state] < firstArc[state + 1]) {
      const target = arcTarget[nextArc[state]++];
      if (rank[target] === 0) enter(target);
      else if (ofState[target] < 0) lowLink[state] = Math.min(lowLink[state], rank[target]);
      continue;
    }
    pathLength--;
    if (lowLink[state] < rank[state]) {
      const parent = path[pathLength - 1];
      lowLink[parent] = Math.min(lowLink[parent], lowLink[state]);
      continue;
    }
    while (ofState[state] < 0) ofState[(order[ordered++] = pending[--pendingCount])] = count;
    count++;
  }

  // A component is a subtree of the search, so its period divides the slip in depth along each of its arcs.
  const periods = new Int32Array(count);
  for (let state = 0; state < states; state++) {
    const component = ofState[state];
    for (let arc = firstArc[state]; arc < firstArc[state + 1] && periods[component] !== 1; arc++) {
      if (ofState[arcTarget[arc]] !== component) continue;
      periods[component] = gcd(periods[component], Math.abs(depth[state] + 1 - depth[arcTarget[arc]]));
    }
  }
  return { ofState, order, periods };
}
