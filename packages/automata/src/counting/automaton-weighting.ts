import type { Progress, Weighting } from '@genrgens/core';
import { findComponents } from '../graph/components.js';
import { findReach } from '../graph/depths.js';
import { createGraph, SOURCE } from '../graph/graph.js';
import { noGroups } from '../graph/groups.js';
import { trim } from '../graph/trim.js';
import { arcShares, createShares, weightAt } from '../tables/layer.js';
import { clippedTables } from '../tables/tables-by-size.js';
import type { WeightedAutomaton } from '../weighted-automaton.js';
import { logarithm } from '../wide.js';

/** What it takes to tune the weights of an automaton's symbols. Each call takes time linear in the size. */
export function automatonWeighting(automaton: WeightedAutomaton, progress?: Progress): Weighting {
  return {
    weights: automaton.symbolWeights,
    moments: (size, symbolWeights) => moments({ ...automaton, symbolWeights }, size, progress),
    bestScore: (size, scores) => bestScore(automaton, size, scores),
  };
}

/** Carries the probability of each state forward, along the steps that the sampler would take. */
function moments(
  automaton: WeightedAutomaton,
  size: number,
  progress?: Progress,
): ReturnType<Weighting['moments']> {
  const graph = createGraph(automaton);
  const { firstArc, arcClass, arcTarget } = graph;
  const tables = clippedTables(graph, noGroups(graph), findReach(graph, findComponents(graph)), size + 1);
  tables.extend(size + 1, progress);
  const logTotal = logarithm(weightAt(tables.layer(size + 1), SOURCE));
  const meanCounts = new Float64Array(graph.symbolCount);
  if (logTotal === -Infinity) return { logTotal, meanCounts };

  const classCounts = new Float64Array(graph.classes.length);
  const shares = createShares(graph);
  let [now, next] = [new Float64Array(graph.states), new Float64Array(graph.states)];
  now[SOURCE] = 1;
  for (let rest = size, low = SOURCE, high = SOURCE + 1; rest >= 0; rest--) {
    const layer = tables.layer(rest);
    for (let state = low; state < high; state++) {
      if (now[state] === 0) continue;
      const total = arcShares(graph, state, layer, shares);
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        const flow = now[state] * (shares[arc - firstArc[state]] / total);
        next[arcTarget[arc]] += flow;
        classCounts[arcClass[arc]] += flow;
      }
      now[state] = 0;
    }
    [now, next] = [next, now];
    ({ low, high } = layer);
  }
  graph.classes.forEach((codes, index) => {
    codes.forEach(
      (code, member) => (meanCounts[code] += classCounts[index] * graph.classShares[index][member]),
    );
  });
  return { logTotal, meanCounts };
}

function bestScore(automaton: WeightedAutomaton, size: number, scores: readonly number[]): number {
  const symbolWeights = scores.map((score) => (score > -Infinity ? 1 : 0));
  const { classes, initial, final, firstArc, arcClass, arcTarget } = trim({ ...automaton, symbolWeights });
  const classScores = classes.map((codes) =>
    codes.reduce((most, code) => Math.max(most, scores[code]), codes.length > 0 ? -Infinity : 0),
  );
  let best = initial.map((weight) => (weight > 0 ? 0 : -Infinity));
  let next = best.map(() => -Infinity);
  let reached = [...best.keys()].filter((state) => best[state] === 0);
  for (let step = 0; step < size && reached.length > 0; step++) {
    const targets: number[] = [];
    for (const state of reached) {
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        const target = arcTarget[arc];
        if (next[target] === -Infinity) targets.push(target);
        next[target] = Math.max(next[target], best[state] + classScores[arcClass[arc]]);
      }
      best[state] = -Infinity;
    }
    [best, next, reached] = [next, best, targets];
  }
  return reached.reduce((most, state) => (final[state] > 0 ? Math.max(most, best[state]) : most), -Infinity);
}
