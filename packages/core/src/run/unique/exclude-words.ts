import type { Constraint } from '../../contract/model.js';
import { MOST_STATES } from './limits.js';
import type { WordSet } from './word-set.js';

/** The state of the texts that no word of the set starts with. */
const FREE = 1;

/** The automaton of the words that print unlike every word of the set, or nothing if it would be too large. */
export function excludeWords(words: WordSet): Constraint | undefined {
  const children = [new Map<string, number>(), new Map<string, number>()];
  const ends = new Set<number>();
  for (let index = 0; index < words.size; index++) {
    let state = 0;
    for (const char of words.text(index)) {
      if (!children[state].has(char)) children[state].set(char, children.push(new Map()) - 1);
      if (children.length > MOST_STATES) return undefined;
      state = children[state].get(char)!;
    }
    ends.add(state);
  }
  const after = (state: number, piece: string): number =>
    [...piece].reduce((at, char) => children[at].get(char) ?? FREE, state);
  return {
    next: Int32Array.from(children.flatMap((_, state) => words.pieces.map((piece) => after(state, piece)))),
    accepting: Uint8Array.from(children, (_, state) => Number(!ends.has(state))),
  };
}
