import { type Automaton, findArc } from './automaton.js';

const MOST_STEPS = 2_000_000;

/**
 * True if no word has two paths; false also when that takes too long to tell. It walks two paths at once, and
 * looks for a pair that has parted and then meets again or accepts. The automaton has one start.
 */
export function isUnambiguous(nfa: Automaton): boolean {
  const { accepting, firstArc, arcAtom, arcTarget } = nfa;
  const states = accepting.length;
  // Every state can be reached, so each is a place where two paths may part.
  const pairs = new Set(Array.from(accepting, (_, state) => state * states + state));
  let steps = 0;
  for (const pair of pairs) {
    const p = Math.floor(pair / states);
    const q = pair % states;
    if (p !== q && accepting[p] && accepting[q]) return false;
    for (let arc = firstArc[p]; arc < firstArc[p + 1]; arc++, steps++) {
      const atom = arcAtom[arc];
      for (let other = findArc(nfa, q, atom); other < firstArc[q + 1] && arcAtom[other] === atom; other++) {
        const low = Math.min(arcTarget[arc], arcTarget[other]);
        const high = Math.max(arcTarget[arc], arcTarget[other]);
        if ((p !== q && low === high) || ++steps > MOST_STEPS) return false;
        pairs.add(low * states + high);
      }
    }
  }
  return true;
}
