// AssemblyScript: the shuffles of one record at a time. Each export picks the instance for the size of a code.
import { drawPath } from './parts/euler-path';
import * as Memory from './parts/memory';
import { areAlike, hasOnePath } from './parts/one-path';
import { permute } from './parts/random';
import { buildGraph } from './parts/word-graph';

export { locate } from './parts/memory';

let codeBytes: u32;
let k: u32;
let base: u32;
let words: u32;
let length: u32;

// `possibleWords` is the number of words of k − 1 letters, or any number above that of the slots.
export function configure(bytes: u32, wordLength: u32, alphabet: u32, possibleWords: u32): void {
  codeBytes = bytes;
  k = wordLength;
  base = alphabet;
  words = possibleWords;
}

// Takes the first `count` letters, more than k, for the record. Returns whether it has another arrangement.
export function take(count: u32, slots: u32): bool {
  length = count;
  return codeBytes == 1 ? prepare<u8>(slots) : codeBytes == 2 ? prepare<u16>(slots) : prepare<u32>(slots);
}

// Writes a shuffle over the letters. Returns false if it passed the limit on steps.
export function shuffle(): bool {
  return codeBytes == 1 ? draw<u8>() : codeBytes == 2 ? draw<u16>() : draw<u32>();
}

// With k = 1 there is no graph, and `heads` just keeps a copy of the letters.
function prepare<Code>(slots: u32): bool {
  if (k == 1) {
    memory.copy(Memory.heads, Memory.letters, length * sizeof<Code>());
    return !areAlike<Code>(Memory.letters, length);
  }
  buildGraph<Code>(length, k - 1, base, words, slots);
  return !hasOnePath<Code>();
}

function draw<Code>(): bool {
  if (k > 1) return drawPath<Code>();
  memory.copy(Memory.letters, Memory.heads, length * sizeof<Code>());
  permute<Code>(Memory.letters, length);
  return true;
}
