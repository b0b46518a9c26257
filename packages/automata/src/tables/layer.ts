import type { Graph } from '../graph/graph.js';
import { RADIX, shiftDown, wide, type Wide, ZERO } from '../wide.js';

/**
 * A backward vector: a wide weight for each state, which is 0 outside the window from `low` to `high` (excluded).
 * State `s` has its mantissa at `data[base + 2 * s]`, and its exponent after that.
 */
export interface Layer {
  readonly low: number;
  readonly high: number;
  readonly base: number;
  readonly data: Float64Array;
}

const SLAB = 4096;

/** Hands out room for layers. Small ones share a slab, since a typed array is slow to make. */
export class Arena {
  #slab = new Float64Array(0);
  #used = 0;

  layer(low: number, high: number): Layer {
    const length = 2 * (high - low);
    if (this.#used + length > this.#slab.length) {
      this.#slab = new Float64Array(length > SLAB / 8 ? length : SLAB);
      this.#used = 0;
    }
    const base = this.#used - 2 * low;
    this.#used += length;
    return { low, high, base, data: this.#slab };
  }
}

export function bytesOf({ low, high }: Layer): number {
  return 64 + 16 * (high - low);
}

export function weightAt({ low, high, base, data }: Layer, state: number): Wide {
  if (state < low || state >= high) return ZERO;
  return { mantissa: data[base + 2 * state], exponent: data[base + 2 * state + 1] };
}

/** The same layer, with no zero at either end of its window. */
function narrowed(layer: Layer): Layer {
  const { base, data } = layer;
  let { low, high } = layer;
  while (low < high && data[base + 2 * low] === 0) low++;
  while (low < high && data[base + 2 * high - 2] === 0) high--;
  return high - low === layer.high - layer.low ? layer : { low, high, base, data };
}

export function finalLayer({ states, final }: Graph): Layer {
  const data = new Float64Array(2 * states);
  for (let state = 0; state < states; state++) {
    ({ mantissa: data[2 * state], exponent: data[2 * state + 1] } = wide(final[state]));
  }
  return narrowed({ low: 0, high: states, base: 0, data });
}

/** A copy that shares no memory, with 0 for the states that `keeps` turns down. */
export function copyLayer({ low, high, base, data }: Layer, keeps?: (state: number) => boolean): Layer {
  const copy = data.slice(base + 2 * low, base + 2 * high);
  for (let state = low; keeps && state < high; state++) {
    if (keeps(state)) continue;
    copy[2 * (state - low)] = 0;
    copy[2 * (state - low) + 1] = -Infinity;
  }
  return narrowed({ low, high, base: 0 - 2 * low, data: copy });
}

/** The product of the graph's matrix with `layer`, for the states from `floor` to `ceiling` (excluded). */
export function stepBack(graph: Graph, layer: Layer, arena: Arena, floor = 0, ceiling = graph.states): Layer {
  const { firstArc, arcTarget, arcWeight, lowestBefore, highestBefore } = graph;
  const { low, high, base, data } = layer;
  let from = graph.states;
  let to = 0;
  for (let state = low; state < high; state++) {
    if (data[base + 2 * state] === 0) continue;
    from = Math.min(from, lowestBefore[state]);
    to = Math.max(to, highestBefore[state] + 1);
  }
  from = Math.max(from, floor);
  to = Math.max(from, Math.min(to, ceiling));

  const result = arena.layer(from, to);
  const sums = result.data;
  for (let state = from, at = result.base + 2 * from; state < to; state++, at += 2) {
    let sum = 0;
    let top = -Infinity;
    for (let arc = firstArc[state], end = firstArc[state + 1]; arc < end; arc++) {
      const target = arcTarget[arc];
      if (target < low || target >= high) continue;
      const term = arcWeight[2 * arc] * data[base + 2 * target];
      const exponent = arcWeight[2 * arc + 1] + data[base + 2 * target + 1];
      if (exponent === top) sum += term;
      else if (exponent < top) sum += shiftDown(term, top - exponent);
      else {
        sum = sum === 0 ? term : term + shiftDown(sum, exponent - top);
        top = exponent;
      }
    }
    for (; sum >= RADIX; top++) sum /= RADIX;
    sums[at] = sum;
    sums[at + 1] = top;
  }
  return narrowed(result);
}

/**
 * Writes into `shares` the weight of each arc of `state` times that of its target in `layer`, all on one scale,
 * and returns their sum. A positive share stays positive.
 */
export function arcShares(graph: Graph, state: number, layer: Layer, shares: Float64Array): number {
  const { firstArc, arcTarget, arcWeight } = graph;
  const { low, high, base, data } = layer;
  const first = firstArc[state];
  const count = firstArc[state + 1] - first;
  let total = 0;
  let top = -Infinity;
  for (let index = 0, arc = first; index < count; index++, arc++) {
    const target = arcTarget[arc];
    shares[index] = 0;
    if (target < low || target >= high) continue;
    let share = arcWeight[2 * arc] * data[base + 2 * target];
    if (share === 0) continue;
    const exponent = arcWeight[2 * arc + 1] + data[base + 2 * target + 1];
    if (exponent < top) share = shiftDown(share, top - exponent);
    else if (exponent > top) {
      if (total > 0) {
        for (let earlier = 0; earlier < index; earlier++)
          shares[earlier] = shiftDown(shares[earlier], exponent - top);
        total = shiftDown(total, exponent - top);
      }
      top = exponent;
    }
    shares[index] = share;
    total += share;
  }
  return total;
}

/** Room for the shares of any state's arcs. */
export function createShares({ states, firstArc }: Graph): Float64Array {
  let most = 0;
  for (let state = 0; state < states; state++) most = Math.max(most, firstArc[state + 1] - firstArc[state]);
  return new Float64Array(most);
}
