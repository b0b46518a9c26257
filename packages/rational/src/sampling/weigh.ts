import type { WeightedAutomaton } from '@genrgens/automata';
import { IntList } from '@genrgens/automata/internal';
import type { Atoms } from '../language/atoms.js';
import type { Automaton } from '../language/automaton.js';
import { TupleSet } from '../language/tuple-set.js';

/** Gives an automaton its weights. All the symbols that lead from one state to another share one arc. */
export function weigh(
  automaton: Automaton,
  atoms: Atoms,
  symbolWeights: readonly number[],
): WeightedAutomaton {
  const { starts, accepting, arcAtom } = automaton;
  const firstArc = new Int32Array(accepting.length + 1);
  const [arcClass, arcTarget] = [new IntList(), new IntList()];
  const atomSets = new TupleSet();
  const classes: number[][] = [];
  for (let state = 0; state < accepting.length; state++) {
    const byTarget = new Map<number, number[]>();
    for (let arc = automaton.firstArc[state]; arc < automaton.firstArc[state + 1]; arc++) {
      const target = automaton.arcTarget[arc];
      if (!byTarget.has(target)) byTarget.set(target, []);
      byTarget.get(target)!.push(arcAtom[arc]);
    }
    for (const [target, members] of byTarget) {
      const index = atomSets.intern(members);
      classes[index] ??= members.flatMap((atom) => atoms.codes[atom]).sort((a, b) => a - b);
      arcClass.push(index);
      arcTarget.push(target);
    }
    firstArc[state + 1] = arcTarget.length;
  }
  const initial = new Float64Array(accepting.length);
  for (const start of starts) initial[start] = 1;
  return {
    symbolWeights,
    classes,
    initial,
    final: new Float64Array(accepting),
    firstArc,
    arcClass: arcClass.toArray(),
    arcTarget: arcTarget.toArray(),
    arcWeight: new Float64Array(arcTarget.length).fill(1),
  };
}
