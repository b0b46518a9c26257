import { IntList } from '@genrgens/automata/internal';
import { MOST_ARCS } from '../limits.js';
import { arcKey, type Automaton, AutomatonWriter, distinct } from './automaton.js';

/** A range of sizes, both ends included. */
export interface Sizes {
  readonly shortest: number;
  readonly longest: number;
}

/** An automaton whose states from `layers[r]` to `layers[r + 1]` have exactly `r` symbols left to read. */
export interface Layered extends Automaton {
  readonly layers: readonly number[];
}

/**
 * The words of some sizes, with a start for each size that has one; `undefined` past `mostStates`.
 * Knowing what is left to read removes most choices, and states left with the same arcs are merged: all the ways
 * to be inside the last gap of a pattern become one.
 */
export function unroll(
  nfa: Automaton,
  { shortest, longest }: Sizes,
  mostStates: number,
): Layered | undefined {
  if (longest >= mostStates) return undefined;
  const { accepting, firstArc, arcAtom, arcTarget } = nfa;

  // The states that can be reached with r symbols left are `reached` from `ends[r + 1]` to `ends[r]`.
  const reached = new IntList();
  const ends = new Int32Array(longest + 3);
  const seenAt = new Int32Array(accepting.length).fill(-1);
  let steps = 0;
  for (let left = longest; left >= 0; left--) {
    const reach = (state: number): void => {
      if (seenAt[state] !== left) reached.push(state);
      seenAt[state] = left;
    };
    if (left >= shortest) nfa.starts.forEach(reach);
    for (let at = ends[left + 2]; at < ends[left + 1]; at++) {
      const state = reached.items[at];
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++, steps++) reach(arcTarget[arc]);
    }
    ends[left] = reached.length;
    if (steps > 2 * MOST_ARCS || reached.length > 10 * mostStates) return undefined;
  }

  const writer = new AutomatonWriter();
  const layers = [0];
  const starts: number[] = [];
  let below = new Map<number, number>();
  for (let left = 0; left <= longest; left++) {
    const here = new Map<number, number>();
    const byArcs = new Map<string, number>();
    for (let at = ends[left + 1]; at < ends[left]; at++) {
      const state = reached.items[at];
      const found: number[] = [];
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        const target = below.get(arcTarget[arc]);
        if (target !== undefined) found.push(arcKey(arcAtom[arc], target));
      }
      if (left === 0 ? !accepting[state] : found.length === 0) continue;
      const keys = distinct(found);
      const signature = keys.join();
      if (!byArcs.has(signature)) {
        byArcs.set(signature, writer.stateCount);
        writer.addArcs(keys);
        writer.endState(left === 0);
      }
      here.set(state, byArcs.get(signature)!);
    }
    if (left >= shortest) for (const start of nfa.starts) if (here.has(start)) starts.push(here.get(start)!);
    if (writer.stateCount > mostStates) return undefined;
    layers.push(writer.stateCount);
    below = here;
  }
  return { ...writer.finish(starts), layers };
}
