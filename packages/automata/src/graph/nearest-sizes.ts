import { type Graph, SOURCE } from './graph.js';

/**
 * The nearest sizes below and above `size` that have a word. The sets of states reached after each number of
 * steps repeat in the end, and Brent's method (1980) finds when, so that whole cycles can be skipped.
 */
export function nearestSizes(graph: Graph, size: number): (number | undefined)[] {
  const { states, final, firstArc, arcTarget } = graph;
  const reachedAt = new Float64Array(states).fill(-1);
  let reached = [SOURCE];
  let mark = { reached, length: -1 };
  let patience = 1;
  let below: number | undefined;
  // If any word is longer, removing its cycles leaves one that is longer by at most the number of states.
  for (let length = 0; reached.length > 0 && length <= size + states; length++) {
    const next: number[] = [];
    for (const state of reached) {
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        if (reachedAt[arcTarget[arc]] !== length) next.push(arcTarget[arc]);
        reachedAt[arcTarget[arc]] = length;
      }
    }
    reached = next;
    if (reached.some((state) => final[state] > 0)) {
      if (length > size) return [below, length];
      if (length < size) below = length;
    }
    const cycle = length - mark.length;
    if (
      mark.reached.length === reached.length &&
      mark.reached.every((state) => reachedAt[state] === length)
    ) {
      length += Math.max(0, Math.floor((size - length) / cycle) - 2) * cycle;
      mark = { reached: [], length };
      patience = Infinity;
    } else if (cycle >= patience) {
      mark = { reached, length };
      patience *= 2;
    }
  }
  return [below, undefined];
}
