import { IntList } from '@genrgens/automata/internal';
import { MOST_ARCS } from '../limits.js';
import { type Automaton, AutomatonWriter } from './automaton.js';
import type { Simulation } from './simulation.js';
import { TupleSet } from './tuple-set.js';

/** The arcs that may be followed, and the pairs of states compared, for each state of the budget. */
const STEPS_A_STATE = 400;

/**
 * The subset construction, from each start on its own; `undefined` as soon as it passes `mostStates`. A state
 * that another of its subset simulates adds no word, and is left out: of the many ways to be inside a gap
 * x(0,n), only the one with the most room is kept.
 */
export function determinise(
  nfa: Automaton,
  mostStates: number,
  simulation?: Simulation,
): Automaton | undefined {
  const { accepting, firstArc, arcAtom, arcTarget } = nfa;
  const subsets = new TupleSet();
  const starts = nfa.starts.map((start) => subsets.intern([start]));
  const writer = new AutomatonWriter();
  const targetsByAtom: (IntList | undefined)[] = [];
  let steps = 0;

  for (let subset = 0; subset < subsets.size; subset++) {
    const atoms: number[] = [];
    let accepts = false;
    for (let at = subsets.offsets.items[subset]; at < subsets.offsets.items[subset + 1]; at++) {
      const state = subsets.members.items[at];
      if (accepting[state]) accepts = true;
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        const targets = (targetsByAtom[arcAtom[arc]] ??= new IntList());
        if (targets.length === 0) atoms.push(arcAtom[arc]);
        targets.push(arcTarget[arc]);
      }
    }
    for (const atom of atoms.sort((a, b) => a - b)) {
      const targets = targetsByAtom[atom]!;
      const count = sortDistinct(targets);
      const kept = simulation?.prune(targets.items, count) ?? count;
      steps += targets.length + (simulation ? (count * kept) >> 2 : 0);
      writer.addArc(atom, subsets.intern(targets.items, kept));
      targets.length = 0;
    }
    writer.endState(accepts);
    if (subsets.size > mostStates || steps > mostStates * STEPS_A_STATE) return undefined;
    if (writer.arcCount > MOST_ARCS || subsets.members.length > 2 * MOST_ARCS) return undefined;
  }
  return writer.finish(starts);
}

/** Sorts a list in place, moves its distinct values to the front, and returns their number. */
function sortDistinct({ items, length }: IntList): number {
  if (length > 32) items.subarray(0, length).sort();
  for (let i = 1; i < length; i++) {
    const value = items[i];
    let at = i;
    for (; at > 0 && items[at - 1] > value; at--) items[at] = items[at - 1];
    items[at] = value;
  }
  let count = 1;
  for (let i = 1; i < length; i++) if (items[i] !== items[count - 1]) items[count++] = items[i];
  return count;
}
