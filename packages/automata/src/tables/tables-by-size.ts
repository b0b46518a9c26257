import type { Components } from '../graph/components.js';
import { countFinishes, findReach, type Reach } from '../graph/depths.js';
import type { Graph } from '../graph/graph.js';
import type { Groups } from '../graph/groups.js';
import { BackwardTables } from './backward-tables.js';

const MOST_SHARED_WEIGHTS = 2 ** 22;
const MOST_CACHED_BYTES = 2 ** 26;

/** Tables for paths of exactly `steps` arcs, without the states that the source cannot reach in time. */
export function clippedTables(graph: Graph, groups: Groups, reach: Reach, steps: number): BackwardTables {
  return new BackwardTables(graph, groups, (position) => reach(steps - position));
}

/**
 * The tables for each number of steps. One set serves them all, unless the graph has no cycle and that set would
 * be large: in x{0,100000}, any state can finish in almost any number of steps, but a given size meets it at one.
 * Both ways give the same weights.
 */
export function tablesBySize(
  graph: Graph,
  components: Components,
  groups: Groups,
): (steps: number) => BackwardTables {
  if (
    components.periods.some((period) => period > 0) ||
    countFinishes(graph, components) <= MOST_SHARED_WEIGHTS
  ) {
    const shared = new BackwardTables(graph, groups);
    return () => shared;
  }
  const reach = findReach(graph, components);
  const cache = new Map<number, BackwardTables>();
  return (steps) => {
    let tables = cache.get(steps);
    if (tables) return tables;
    if ([...cache.values()].reduce((sum, { bytes }) => sum + bytes, 0) > MOST_CACHED_BYTES) cache.clear();
    cache.set(steps, (tables = clippedTables(graph, groups, reach, steps)));
    return tables;
  };
}
