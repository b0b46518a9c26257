import { quoteSymbol } from '@genrgens/core';
import type { WordCursor } from '../counting/counter.js';

const CHUNK_BYTES = 1 << 18;
/** A quoted character of four bytes. */
const LONGEST_LETTER = 6;
/** A blank and the longest that a double is printed. */
const LONGEST_NUMBER = 26;
const SPACE = 0x20;
const LF = 0x0a;
const ZERO = 0x30;

function writeWhole(chunk: Uint8Array, at: number, value: number): number {
  let end = at + 1;
  for (let rest = value; rest >= 10; rest = (rest / 10) | 0) end++;
  for (let digit = end - 1; digit >= at; digit--, value = (value / 10) | 0)
    chunk[digit] = ZERO + (value % 10);
  return end;
}

function writeReal(chunk: Uint8Array, at: number, value: number): number {
  const text = String(value);
  for (let char = 0; char < text.length; char++) chunk[at++] = text.charCodeAt(char);
  return at;
}

/** Writes entries until the words run out or `CHUNK_BYTES` are passed, and returns the length. */
function fill(
  chunk: Uint8Array,
  cursor: WordCursor,
  spellings: readonly Uint8Array[],
  plain: Uint8Array,
): number {
  const { word, counts } = cursor;
  let at = 0;
  while (at < CHUNK_BYTES && cursor.advance()) {
    for (let letter = 0; letter < word.length; letter++) {
      const byte = plain[word[letter]];
      if (byte > 0) chunk[at++] = byte;
      else for (const part of spellings[word[letter]]) chunk[at++] = part;
    }
    for (let phase = 0; phase < counts.length; phase++) {
      const count = counts[phase];
      chunk[at++] = SPACE;
      at = count === (count | 0) ? writeWhole(chunk, at, count | 0) : writeReal(chunk, at, count);
    }
    chunk[at++] = LF;
  }
  return at;
}

/** The entries of a `FREQUENCIES` clause in UTF-8, one a line. */
export function* writeTable(
  cursor: WordCursor,
  letters: readonly string[],
): Generator<Uint8Array<ArrayBuffer>> {
  const encoder = new TextEncoder();
  const spellings = letters.map((letter) => encoder.encode(quoteSymbol(letter, 'LETTERS')));
  const plain = Uint8Array.from(spellings, (bytes) => (bytes.length === 1 ? bytes[0] : 0));
  const longestEntry = cursor.word.length * LONGEST_LETTER + cursor.counts.length * LONGEST_NUMBER;
  const chunk = new Uint8Array(CHUNK_BYTES + longestEntry);
  for (let length = CHUNK_BYTES; length >= CHUNK_BYTES;) {
    length = fill(chunk, cursor, spellings, plain);
    yield chunk.slice(0, length);
  }
}
