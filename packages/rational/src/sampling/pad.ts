import type { WeightedAutomaton } from '@genrgens/automata';

/**
 * Lets each path start with silent steps, in a new last state. The paths of n + 1 steps are then those of the
 * words of every size up to n, once each.
 */
export function pad(automaton: WeightedAutomaton): WeightedAutomaton {
  const { symbolWeights, classes, initial, final, firstArc, arcClass, arcTarget, arcWeight } = automaton;
  const waiting = initial.length;
  const starts = [...initial.keys()].filter((state) => initial[state] > 0);
  const targets = [...starts, waiting];
  return {
    symbolWeights,
    classes: [...classes, []],
    initial: extended(new Float64Array(waiting), [1]),
    final: extended(final, [0]),
    firstArc: extended(firstArc, [arcTarget.length + targets.length]),
    arcClass: extended(
      arcClass,
      targets.map(() => classes.length),
    ),
    arcTarget: extended(arcTarget, targets),
    arcWeight: extended(arcWeight, [...starts.map((state) => initial[state]), 1]),
  };
}

function extended<Items extends Int32Array | Float64Array>(items: Items, more: readonly number[]): Items {
  const longer = new (items.constructor as new (length: number) => Items)(items.length + more.length);
  longer.set(items);
  longer.set(more, items.length);
  return longer;
}
