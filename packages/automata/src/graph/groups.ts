import { type Components, gcd } from './components.js';
import type { Graph } from './graph.js';

/** Sets of states whose backward weights may each settle to a growth rate of their own. */
export interface Groups {
  readonly count: number;
  /** Each state's group, or −1. */
  readonly ofState: Int8Array;
  /** For each state, one bit for each other group that has a path to it. */
  readonly upstream: Int32Array;
  /** A common multiple of the periods of all the components. */
  readonly period: number;
}

const MOST_GROUPS = 32;
/** Of the sets of groups that one path can visit. */
const MOST_ROUTES = 4096;
const LONGEST_PERIOD = 2 ** 20;

/** No group: nothing is ever taken to have settled. */
export function noGroups({ states }: Graph): Groups {
  return { count: 0, ofState: new Int8Array(states).fill(-1), upstream: new Int32Array(states), period: 1 };
}

/** All the states as one group. */
export function oneGroup(graph: Graph, { periods }: Components): Groups {
  let period = 1;
  for (const own of periods) {
    if (own > 0) period *= own / gcd(period, own);
    if (period > LONGEST_PERIOD) return noGroups(graph);
  }
  if (periods.every((own) => own === 0)) return noGroups(graph);
  return { count: 1, ofState: new Int8Array(graph.states), upstream: new Int32Array(graph.states), period };
}

/** A group for each component that has a cycle, unless there are too many of them. */
export function cyclicGroups(graph: Graph, components: Components): Groups {
  const whole = oneGroup(graph, components);
  let count = 0;
  const groupOf = components.periods.map((period) => (period > 0 ? count++ : -1));
  if (whole.count === 0 || count > MOST_GROUPS) return whole;

  const { firstArc, arcTarget } = graph;
  const above = new Int32Array(groupOf.length);
  for (const state of components.order.toReversed()) {
    const component = components.ofState[state];
    const bits = above[component] | (groupOf[component] < 0 ? 0 : 1 << groupOf[component]);
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      const target = components.ofState[arcTarget[arc]];
      if (target !== component) above[target] |= bits;
    }
  }

  const routes = new Float64Array(count).fill(1);
  for (let component = groupOf.length - 1; component >= 0; component--) {
    const group = groupOf[component];
    if (group < 0) continue;
    for (let other = 0; other < count; other++)
      if ((above[component] >> other) & 1) routes[group] += routes[other];
  }
  if (routes.reduce((sum, each) => sum + each) > MOST_ROUTES) return whole;
  return {
    count,
    ofState: new Int8Array(components.ofState.map((component) => groupOf[component])),
    upstream: components.ofState.map((component) => above[component]),
    period: whole.period,
  };
}
