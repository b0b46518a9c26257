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

// Takes the first `count` letters, more than k, for the record. With k = 1, `heads` just keeps a copy of them.
export function take(count: u32, slots: u32): void {
  length = count;
  if (k == 1) memory.copy(Memory.heads, Memory.letters, count * codeBytes);
  else if (codeBytes == 1) buildGraph<u8>(count, k - 1, base, words, slots);
  else if (codeBytes == 2) buildGraph<u16>(count, k - 1, base, words, slots);
  else buildGraph<u32>(count, k - 1, base, words, slots);
}

// For a record that has just been taken.
export function hasOneArrangement(): bool {
  return codeBytes == 1 ? isFixed<u8>() : codeBytes == 2 ? isFixed<u16>() : isFixed<u32>();
}

// Writes a shuffle over the letters. Returns false if it passed the limit on steps.
export function shuffle(): bool {
  return codeBytes == 1 ? draw<u8>() : codeBytes == 2 ? draw<u16>() : draw<u32>();
}

function isFixed<Code>(): bool {
  return k == 1 ? areAlike<Code>(Memory.heads, length) : hasOnePath<Code>();
}

function draw<Code>(): bool {
  if (k > 1) return drawPath<Code>();
  memory.copy(Memory.letters, Memory.heads, length * sizeof<Code>());
  permute<Code>(Memory.letters, length);
  return true;
}
