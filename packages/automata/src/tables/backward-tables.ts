import { InputError, type Progress } from '@genrgens/core';
import type { Graph } from '../graph/graph.js';
import type { Groups } from '../graph/groups.js';
import { MOST_TABLE_WORK } from '../limits.js';
import { ONE, over, RADIX, type Wide } from '../wide.js';
import { Chain, type Window } from './chain.js';
import { copyLayer, finalLayer, type Layer, weightAt } from './layer.js';
import type { Budget } from './layer-store.js';

/** The spread of growth rates, for each step, within which a group has settled. */
const SETTLED = 2 ** -44;
/** The spread within which a group is a multiple of a known loop. A word meets it once for each group. */
const ALIKE = 2 ** -38;
/** Tables get this much work in which to settle, before their whole cost is held against the limit. */
const TRIAL_WORK = 2 ** 31;
const WORK_BETWEEN_REPORTS = 2 ** 20;

/**
 * The backward vectors b(k) = Aᵏ · final of a graph, for every k, in room that does not grow with k once they
 * have settled.
 *
 * The root chain computes them one by one. Suppose that its weights v on a group are fed from nowhere else, and
 * are Λ times what they were one period P before, to within a factor 1 + Pε. As A has no negative entry, the same
 * then holds for ever (Collatz and Wielandt). So v leaves the chain and starts a loop, a chain of its own in which
 * Aᴾv = Λv + r. The remainder r lies upstream of the group, and is followed in the same way until it is handed to
 * other loops or dies out. Every b(k) is then a sum of stored layers with positive coefficients. Nothing is ever
 * subtracted, and a word's probability gains a relative error of at most ε = 2^-44 for each symbol.
 *
 * All chains advance in step, so a layer never depends on the sizes that were asked for.
 */
export class BackwardTables {
  readonly root: Chain;
  readonly groups: Groups;
  readonly #graph: Graph;
  readonly #budget: Budget = { kept: 0, checkpoints: 0 };
  readonly #loops: Chain[] = [];
  #live: Chain[];
  #steps = 0;
  #work = 0;

  constructor(graph: Graph, groups: Groups, window?: Window) {
    this.#graph = graph;
    this.groups = groups;
    const [low, high] = window?.(0) ?? [0, graph.states];
    const first = copyLayer(finalLayer(graph), (state) => state >= low && state < high);
    this.root = new Chain(graph, groups, this.#budget, first, undefined, window);
    this.#live = [this.root];
  }

  get bytes(): number {
    return this.#budget.kept + this.#budget.checkpoints;
  }

  /** Builds what paths of up to `steps` arcs need. */
  extend(steps: number, progress?: Progress): void {
    const { firstArc } = this.#graph;
    for (let report = this.#work + WORK_BETWEEN_REPORTS; this.#steps < steps && this.#live.length > 0;) {
      const live = this.#live;
      let work = 0;
      // A loop that is born in this round joins the list, and waits for the next.
      for (let index = 0, count = live.length; index < count; index++) {
        live[index].extend(this.#settle);
        const { low, high } = live[index].layers.last;
        work += 16 + firstArc[high] - firstArc[low];
      }
      if (live.some(isSpent)) this.#live = live.filter((chain) => !chain.spent);
      this.#steps++;
      this.#work += work;
      if (this.#work < report) continue;
      report = this.#work + WORK_BETWEEN_REPORTS;
      if (this.#work > TRIAL_WORK && work * (steps - this.#steps) > MOST_TABLE_WORK) {
        throw new InputError({
          message: `the tables for size ${steps - 1} pass the limit of ${MOST_TABLE_WORK} operations`,
          hint: 'Use a smaller size, a smaller model or fewer motifs.',
        });
      }
      progress?.('Building tables', this.#steps, steps);
    }
  }

  /** With at most one group: b(`steps`), up to a factor that depends on `steps` alone. */
  layer(steps: number): Layer {
    const handover = this.root.handovers.at(0);
    if (!handover || steps < handover.position) {
      return this.root.layers.at(Math.min(steps, this.root.layers.length - 1));
    }
    return handover.loop.layers.at((steps - handover.position) % this.groups.period);
  }

  readonly #settle = (chain: Chain, layer: Layer, position: number): number => {
    const { count, ofState, period } = this.groups;
    let removed = chain.cycle && position === period ? 1 << chain.cycle.group : 0;
    const candidates = this.#unfedGroups(chain.reference) & ~removed;
    for (let group = 0; group < count; group++) {
      if (!((candidates >> group) & 1)) continue;
      let handover = this.#knownLoop(layer, group);
      const growth = handover ? undefined : this.#ratio(layer, chain.reference, group, period * SETTLED);
      if (growth) {
        const first = copyLayer(layer, (state) => ofState[state] === group);
        const loop = new Chain(this.#graph, this.groups, this.#budget, first, { group, growth });
        this.#loops.push(loop);
        this.#live.push(loop);
        handover = { loop, factor: ONE };
      }
      if (!handover) continue;
      chain.handovers.push({ ...handover, position });
      removed |= 1 << group;
    }
    return removed;
  };

  /** The groups that have weight, while no state downstream of them has any. */
  #unfedGroups({ low, high, base, data }: Layer): number {
    const { ofState, upstream } = this.groups;
    let present = 0;
    let fed = 0;
    for (let state = low; state < high; state++) {
      if (data[base + 2 * state] === 0) continue;
      if (ofState[state] >= 0) present |= 1 << ofState[state];
      fed |= upstream[state];
    }
    return present & ~fed;
  }

  #knownLoop(layer: Layer, group: number): { loop: Chain; factor: Wide } | undefined {
    for (const loop of this.#loops) {
      const factor = loop.cycle?.group === group && this.#ratio(layer, loop.layers.at(0), group, ALIKE);
      if (factor) return { loop, factor };
    }
    return undefined;
  }

  /** The ratio of `a` to `b` on a group, if it is the same for all its states to within 1 + `spread`. */
  #ratio(a: Layer, b: Layer, group: number, spread: number): Wide | undefined {
    const { ofState } = this.groups;
    let first: Wide | undefined;
    let least = 1;
    let most = 1;
    for (let state = Math.min(a.low, b.low); state < Math.max(a.high, b.high); state++) {
      if (ofState[state] !== group) continue;
      const above = weightAt(a, state);
      const below = weightAt(b, state);
      if (above.mantissa === 0 && below.mantissa === 0) continue;
      if (above.mantissa === 0 || below.mantissa === 0) return undefined;
      const ratio = over(above, below);
      const { mantissa, exponent } = over(ratio, (first ??= ratio));
      if (exponent !== 0 && exponent !== -1) return undefined;
      const relative = exponent === 0 ? mantissa : mantissa / RADIX;
      least = Math.min(least, relative);
      most = Math.max(most, relative);
      if (most > least * (1 + spread)) return undefined;
    }
    return first;
  }
}

function isSpent(chain: Chain): boolean {
  return chain.spent;
}
