import { Partition, sortByKey } from '@genrgens/automata/internal';
import { arcSources, type Automaton, AutomatonWriter } from './automaton.js';

/**
 * Merges the states of a deterministic automaton that accept the same words, in O(m log n) for m arcs and n
 * states. It refines a partition of the states and one of the arcs against each other (Valmari and Lehtinen).
 * States are numbered breadth first, so the result depends on the language alone.
 */
export function minimise(dfa: Automaton): Automaton {
  const { accepting, firstArc, arcAtom, arcTarget } = dfa;
  const source = arcSources(firstArc);
  const incoming = sortByKey(arcTarget, accepting.length);
  const blocks = new Partition(accepting);
  const bundles = new Partition(arcAtom);

  for (let bundle = 0, block = 1; bundle < bundles.count; bundle++) {
    for (let at = bundles.start[bundle]; at < bundles.end[bundle]; at++)
      blocks.mark(source[bundles.members[at]]);
    blocks.split();
    for (; block < blocks.count; block++) {
      for (let at = blocks.start[block]; at < blocks.end[block]; at++) {
        const state = blocks.members[at];
        for (let i = incoming.first[state]; i < incoming.first[state + 1]; i++)
          bundles.mark(incoming.order[i]);
      }
      bundles.split();
    }
  }

  const writer = new AutomatonWriter();
  const numbers = new Int32Array(blocks.count).fill(-1);
  const kept: number[] = [];
  const numberOf = (state: number): number => {
    const block = blocks.partOf[state];
    return numbers[block] >= 0 ? numbers[block] : (numbers[block] = kept.push(state) - 1);
  };
  const starts = dfa.starts.map(numberOf);
  for (const state of kept) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      writer.addArc(arcAtom[arc], numberOf(arcTarget[arc]));
    }
    writer.endState(accepting[state] === 1);
  }
  return writer.finish(starts);
}
