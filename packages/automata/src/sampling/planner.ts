import { AliasTable, type Random } from '@genrgens/core';
import { SOURCE } from '../graph/graph.js';
import type { BackwardTables } from '../tables/backward-tables.js';
import type { Chain, Handover } from '../tables/chain.js';
import { weightAt } from '../tables/layer.js';
import { ONE, proportions, times, type Wide } from '../wide.js';
import { Turns } from './turns.js';

/** A stretch of a path: down a chain from the layer at `top` to its first, then `turns` times round its loop. */
export interface Leg {
  readonly chain: Chain;
  readonly top: number;
  readonly turns: number;
}

/** A series of handovers, from the root chain to `chain`. */
interface Route {
  readonly chain: Chain;
  readonly handovers: readonly Handover[];
  /** The sum of their positions, and the product of their factors. */
  readonly delay: number;
  readonly factor: Wide;
  readonly turns: Turns;
  readonly onward: Route[];
}

/** The terms of the total weight of a size. Each is a route, and the position in its last chain where paths start. */
interface Plan {
  readonly routes: Route[];
  readonly tops: number[];
  readonly table: AliasTable;
}

const MOST_CACHED_TERMS = 2 ** 19;
/** What a plan takes besides its terms, in the room of one term. */
const PLAN_OVERHEAD = 32;

/** Draws which of the stored layers a path goes through. That choice does not depend on the path's states. */
export class Planner {
  readonly #tables: BackwardTables;
  readonly #direct: Route;
  readonly #plans = new Map<number, Plan>();
  #cachedTerms = 0;

  constructor(tables: BackwardTables) {
    this.#tables = tables;
    this.#direct = {
      chain: tables.root,
      handovers: [],
      delay: 0,
      factor: ONE,
      turns: new Turns([]),
      onward: [],
    };
  }

  hasPath(steps: number): boolean {
    return this.#plan(steps).routes.length > 0;
  }

  /** The legs of a path of `steps` arcs, in the order in which it takes them. */
  draw(steps: number, random: Random): Leg[] {
    const { root, groups } = this.#tables;
    const { routes, tops, table } = this.#plan(steps);
    const term = routes.length > 1 ? table.draw(random) : 0;
    const { handovers, delay, turns } = routes[term];
    const legs: Leg[] = [];
    let top = tops[term];
    const counts = handovers.length > 0 ? turns.draw((steps - delay - top) / groups.period, random) : [];
    for (let index = handovers.length - 1; index >= 0; index--) {
      legs.push({ chain: handovers[index].loop, top, turns: counts[index] });
      top = handovers[index].position;
    }
    legs.push({ chain: root, top, turns: 0 });
    return legs;
  }

  #plan(steps: number): Plan {
    let plan = this.#plans.get(steps);
    if (plan) return plan;
    if (this.#cachedTerms > MOST_CACHED_TERMS) {
      this.#plans.clear();
      this.#cachedTerms = 0;
    }
    this.#plans.set(steps, (plan = this.#createPlan(steps)));
    this.#cachedTerms += PLAN_OVERHEAD + plan.routes.length;
    return plan;
  }

  #createPlan(steps: number): Plan {
    const { root, groups } = this.#tables;
    const routes: Route[] = [];
    const tops: number[] = [];
    const weights: Wide[] = [];
    const add = (route: Route, top: number, weight: Wide): void => {
      if (weight.mantissa === 0) return;
      routes.push(route);
      tops.push(top);
      weights.push(weight);
    };
    const visit = (route: Route): void => {
      if (route.delay > steps) return;
      const { entries } = route.chain;
      const fitting: number[] = [];
      const counts: number[] = [];
      for (let at = entries.length - 3; at >= 0; at -= 3) {
        const rest = steps - route.delay - entries[at];
        if (rest < 0 || rest % groups.period !== 0) continue;
        fitting.push(at);
        counts.push(rest / groups.period);
      }
      route.turns.totals(counts).forEach((total, index) => {
        const at = fitting[index];
        const entry = { mantissa: entries[at + 1], exponent: entries[at + 2] };
        add(route, entries[at], times(times(route.factor, entry), total));
      });
      onwardRoutes(route).forEach(visit);
    };
    if (steps < root.layers.length) add(this.#direct, steps, weightAt(root.layers.at(steps), SOURCE));
    visit(this.#direct);
    return { routes, tops, table: new AliasTable(proportions(weights)) };
  }
}

function onwardRoutes(route: Route): Route[] {
  for (const handover of route.chain.handovers.slice(route.onward.length)) {
    const handovers = [...route.handovers, handover];
    route.onward.push({
      chain: handover.loop,
      handovers,
      delay: route.delay + handover.position,
      factor: times(route.factor, handover.factor),
      turns: new Turns(handovers.map(({ loop }) => loop.cycle!.growth)),
      onward: [],
    });
  }
  return route.onward;
}
