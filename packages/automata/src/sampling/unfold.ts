import { type Choose, type Codes, createCodes } from '@genrgens/core';
import { type Graph, SOURCE } from '../graph/graph.js';
import { IntList } from '../internal/int-list.js';
import { type Layer, weightAt } from '../tables/layer.js';
import { isMute } from '../weighted-automaton.js';
import { logarithm, ONE, over, plus, times, wide, type Wide, ZERO } from '../wide.js';

const SILENCE = -1;

/**
 * Leaves each symbol of a word to `choose`. It follows the weight of every state that the symbols so far may have
 * led to (forward filtering), so that the many paths of one word make one series of choices.
 */
export function unfold(graph: Graph, layerAt: (steps: number) => Layer, size: number, choose: Choose): Codes {
  const { classes, classShares, firstArc, arcClass, arcTarget, arcWeight } = graph;
  const word = new IntList();
  let reached = new Map([[SOURCE, ONE]]);
  for (let rest = size; rest >= 0 && ![...reached.keys()].every((state) => isMute(graph, state)); rest--) {
    const layer = layerAt(rest);
    const forEachMove = (visit: (code: number, target: number, weight: Wide, ahead: Wide) => void): void => {
      for (const [state, before] of reached) {
        for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
          const target = arcTarget[arc];
          const ahead = weightAt(layer, target);
          if (ahead.mantissa === 0) continue;
          const weight = times(before, { mantissa: arcWeight[2 * arc], exponent: arcWeight[2 * arc + 1] });
          const codes = classes[arcClass[arc]];
          if (codes.length === 0) visit(SILENCE, target, weight, ahead);
          classShares[arcClass[arc]].forEach((share, index) => {
            visit(codes[index], target, times(weight, wide(share)), ahead);
          });
        }
      }
    };

    const totals = new Map<number, Wide>();
    forEachMove((code, _, weight, ahead) =>
      totals.set(code, plus(totals.get(code) ?? ZERO, times(weight, ahead))),
    );
    const weights = [...totals.values()];
    const sum = weights.reduce(plus);
    const answer = weights.length > 1 ? choose(weights.map((weight) => logarithm(over(weight, sum)))) : 0;
    const chosen = [...totals.keys()][answer];
    if (chosen !== SILENCE) word.push(chosen);

    const next = new Map<number, Wide>();
    forEachMove((code, target, weight) => {
      if (code === chosen) next.set(target, plus(next.get(target) ?? ZERO, weight));
    });
    reached = next;
  }
  const codes = createCodes(graph.symbolCount, word.length);
  codes.set(word.toArray());
  return codes;
}
