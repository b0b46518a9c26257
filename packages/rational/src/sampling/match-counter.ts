import type { Codes } from '@genrgens/core';
import { findArc } from '../language/automaton.js';
import type { Language } from '../language/language.js';

/** Returns a function that counts the paths of a word in a language's automaton, exactly up to 2^53. */
export function matchCounter({ automaton, atoms: { atomOf } }: Language): (word: Codes) => number {
  const { starts, accepting, firstArc, arcAtom, arcTarget } = automaton;
  const states = accepting.length;
  // Two halves, for this step and the next: the states that some path is in, and how many paths are in each.
  const active = new Int32Array(2 * states);
  const paths = new Float64Array(2 * states);

  return (word) => {
    let half = 0;
    let count = 0;
    for (const start of starts) paths[(active[count++] = start)] = 1;
    for (let position = 0; position < word.length; position++) {
      const atom = atomOf[word[position]];
      const other = states - half;
      let reached = 0;
      for (let i = 0; i < count; i++) {
        const state = active[half + i];
        const end = firstArc[state + 1];
        for (let arc = findArc(automaton, state, atom); arc < end && arcAtom[arc] === atom; arc++) {
          const target = arcTarget[arc];
          if (paths[other + target] === 0) active[other + reached++] = target;
          paths[other + target] += paths[half + state];
        }
        paths[half + state] = 0;
      }
      half = other;
      count = reached;
    }
    let matches = 0;
    for (let i = 0; i < count; i++) {
      const state = active[half + i];
      if (accepting[state]) matches += paths[half + state];
      paths[half + state] = 0;
    }
    return matches;
  };
}
