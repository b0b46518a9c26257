import type { Sampler } from '@genrgens/core';
import { findComponents } from '../graph/components.js';
import { createGraph, type Graph, SOURCE } from '../graph/graph.js';
import { noGroups } from '../graph/groups.js';
import { type Layer, weightAt } from '../tables/layer.js';
import type { WeightedAutomaton } from '../weighted-automaton.js';
import { plus, times, wide } from '../wide.js';
import type { SamplerSettings } from './automaton-sampler.js';
import { unfold } from './unfold.js';
import { Walker } from './walker.js';

/**
 * Draws among all the paths of an automaton that has no cycle, whatever their size, in proportion to their weights.
 * It takes one weight for each state, and ignores labels.
 */
export function anySizeSampler(automaton: WeightedAutomaton, settings: SamplerSettings): Sampler {
  const graph = createGraph(withSilentEnd(automaton));
  const totals = totalsAhead(graph);
  const walker = new Walker(graph, noGroups(graph));
  return {
    ignoresSize: true,
    prepare(size) {
      if (weightAt(totals, SOURCE).mantissa === 0) throw settings.noWord(size, []);
    },
    draw: (_, random) => walker.walkToEnd(totals, random),
    unfold: (_, choose) => unfold(graph, () => totals, graph.states, choose),
  };
}

/** Ending a word becomes one more choice: a silent arc to a last state, which repeats in silence. */
function withSilentEnd(automaton: WeightedAutomaton): WeightedAutomaton {
  const { symbolWeights, classes, initial, final, firstArc } = automaton;
  const end = final.length;
  const arcs = firstArc[end] + end + 1;
  const ended = {
    symbolWeights,
    classes: [...classes, []],
    initial: new Float64Array(end + 1),
    final: new Float64Array(end + 1).fill(1, end),
    firstArc: new Int32Array(end + 2).map((_, state) => (state > end ? arcs : firstArc[state] + state)),
    arcClass: new Int32Array(arcs).fill(classes.length),
    arcTarget: new Int32Array(arcs).fill(end),
    arcWeight: new Float64Array(arcs).fill(1),
  };
  ended.initial.set(initial);
  for (let state = 0; state < end; state++) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      ended.arcClass[arc + state] = automaton.arcClass[arc];
      ended.arcTarget[arc + state] = automaton.arcTarget[arc];
      ended.arcWeight[arc + state] = automaton.arcWeight[arc];
    }
    ended.arcWeight[firstArc[state + 1] + state] = final[state];
  }
  return ended;
}

function totalsAhead(graph: Graph): Layer {
  const { states, final, firstArc, arcTarget, arcWeight } = graph;
  const { order, ofState, periods } = findComponents(graph);
  const layer = { low: 0, high: states, base: 0, data: new Float64Array(2 * states) };
  for (const state of order) {
    let total = wide(final[state]);
    for (let arc = firstArc[state]; final[state] === 0 && arc < firstArc[state + 1]; arc++) {
      if (periods[ofState[state]] > 0) throw new RangeError('the automaton has a cycle');
      const weight = { mantissa: arcWeight[2 * arc], exponent: arcWeight[2 * arc + 1] };
      total = plus(total, times(weight, weightAt(layer, arcTarget[arc])));
    }
    layer.data[2 * state] = total.mantissa;
    layer.data[2 * state + 1] = total.exponent;
  }
  return layer;
}
