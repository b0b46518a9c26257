import type { InputError, Progress, Sampler } from '@genrgens/core';
import { findComponents } from '../graph/components.js';
import { createGraph } from '../graph/graph.js';
import { cyclicGroups, oneGroup } from '../graph/groups.js';
import { nearestSizes } from '../graph/nearest-sizes.js';
import type { BackwardTables } from '../tables/backward-tables.js';
import { tablesBySize } from '../tables/tables-by-size.js';
import type { WeightedAutomaton } from '../weighted-automaton.js';
import { Planner } from './planner.js';
import { splitLabels } from './split-labels.js';
import { unfold } from './unfold.js';
import { Walker } from './walker.js';

/** What the sampler of an automaton needs from its model. */
export interface SamplerSettings {
  /** The error for a size with no word, given the nearest smaller and larger sizes that have one. */
  noWord(size: number, nearest: readonly (number | undefined)[]): InputError;
  readonly progress?: Progress | undefined;
}

/**
 * Draws the paths of a size in proportion to their weights, and gives their words. Nothing overflows or
 * underflows, one set of tables serves every size, and words stream in chunks.
 */
export function automatonSampler(automaton: WeightedAutomaton, settings: SamplerSettings): Sampler {
  const graph = createGraph(automaton);
  const names = automaton.labels?.names;
  const components = findComponents(graph);
  const groups = cyclicGroups(graph, components);
  const walker = new Walker(graph, groups);
  const tablesFor = tablesBySize(graph, components, groups);
  const planners = new WeakMap<BackwardTables, Planner>();
  const plannerFor = (steps: number): Planner => {
    const tables = tablesFor(steps);
    tables.extend(steps, settings.progress);
    if (!planners.has(tables)) planners.set(tables, new Planner(tables));
    return planners.get(tables)!;
  };
  // Unfolding needs each backward vector whole, and not as a sum over loops.
  let undividedFor = groups.count === 0 ? tablesFor : undefined;
  return {
    prepare(size) {
      if (!plannerFor(size + 1).hasPath(size + 1)) throw settings.noWord(size, nearestSizes(graph, size));
    },
    draw(size, random, annotate) {
      const chunks = walker.walk(plannerFor(size + 1).draw(size + 1, random), random);
      return names ? splitLabels(chunks, graph.symbolCount, names, annotate) : chunks;
    },
    unfold(size, choose) {
      const tables = (undividedFor ??= tablesBySize(graph, components, oneGroup(graph, components)))(
        size + 1,
      );
      tables.extend(size + 1, settings.progress);
      return unfold(graph, (steps) => tables.layer(steps), size, choose);
    },
  };
}
