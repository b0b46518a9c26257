import type { WeightedAutomaton } from '@genrgens/automata';
import { sortByKey } from '@genrgens/automata/internal';
import { arcSources } from '../language/automaton.js';

/**
 * An automaton whose paths of n + 1 steps weigh as much as those of `automaton` of every size up to n: a path
 * ends with silent steps in a new last state. One with a start for each size is turned round first, which keeps
 * the sum, and brings its paths through each state at one step only.
 */
export function pad(automaton: WeightedAutomaton): WeightedAutomaton {
  const { symbolWeights, classes, initial, final, firstArc, arcClass, arcTarget, arcWeight } = automaton;
  const sources = arcSources(firstArc);
  const turned = initial.filter((weight) => weight > 0).length > 1;
  const [from, to, first, last] = turned
    ? [arcTarget, sources, final, initial]
    : [sources, arcTarget, initial, final];
  const end = final.length;
  const ending = [...last.keys(), end].filter((state) => state === end || last[state] > 0);

  // The arcs after the automaton's own are the silent ones, one from each state of `ending`.
  const own = arcTarget.length;
  const arcs = sortByKey([...from, ...ending], end + 1);
  return {
    symbolWeights,
    classes: [...classes, []],
    initial: Float64Array.from([...first, 0]),
    final: new Float64Array(end + 1).fill(1, end),
    firstArc: arcs.first,
    arcClass: arcs.order.map((arc) => (arc < own ? arcClass[arc] : classes.length)),
    arcTarget: arcs.order.map((arc) => (arc < own ? to[arc] : end)),
    arcWeight: Float64Array.from(arcs.order, (arc) =>
      arc < own ? arcWeight[arc] : (last[ending[arc - own]] ?? 1),
    ),
  };
}
