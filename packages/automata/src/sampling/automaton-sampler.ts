import type { InputError, Progress, Sampler } from '@genrgens/core';
import { findComponents } from '../graph/components.js';
import { createGraph } from '../graph/graph.js';
import { cyclicGroups, oneGroup } from '../graph/groups.js';
import { nearestSizes } from '../graph/nearest-sizes.js';
import { BackwardTables } from '../tables/backward-tables.js';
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
  const tables = new BackwardTables(graph, cyclicGroups(graph, components));
  const planner = new Planner(tables);
  const walker = new Walker(graph, tables.groups);
  let undivided = tables.groups.count === 0 ? tables : undefined;
  return {
    prepare(size) {
      tables.extend(size + 1, settings.progress);
      if (!planner.hasPath(size + 1)) throw settings.noWord(size, nearestSizes(graph, size));
    },
    draw(size, random, annotate) {
      const chunks = walker.walk(planner.draw(size + 1, random), random);
      return names ? splitLabels(chunks, graph.symbolCount, names, annotate) : chunks;
    },
    unfold(size, choose) {
      undivided ??= new BackwardTables(graph, oneGroup(graph, components));
      undivided.extend(size + 1, settings.progress);
      return unfold(graph, undivided, size, choose);
    },
  };
}
