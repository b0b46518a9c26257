import type { Constraint } from '../../contract/model.js';
import type { Codes } from '../../contract/sampler.js';

/** The automaton that accepts `word` and nothing else. */
export function onlyWord(word: Codes, symbolCount: number): Constraint {
  const next = new Int32Array((word.length + 1) * symbolCount).fill(-1);
  word.forEach((code, position) => (next[position * symbolCount + code] = position + 1));
  return { next, accepting: new Uint8Array(word.length + 1).fill(1, word.length) };
}
