import type { Codes, Scanner } from '@genrgens/core';

/** Arrays that are being filled with entries. `offsets` has the place of each in the text. */
export interface EntryStore {
  size: number;
  words: Codes;
  counts: Float64Array;
  offsets: Int32Array;
}

const MOST_EXACT_DIGITS = 15;

/** A digit, `.`, `e` or `-`. */
function isInNumber(char: number): boolean {
  return (char - 0x30) >>> 0 <= 9 || char === 0x2e || char === 0x65 || char === 0x2d;
}

/**
 * Reads the usual entries of a large table in one pass over the text: a word of known `letters`, then ordinary numbers.
 * It stops, with the scanner on the entry, at the first one of any other form, or when the store is full.
 */
export function readPlainEntries(
  scanner: Scanner,
  letters: Int32Array,
  wordLength: number,
  phases: number,
  store: EntryStore,
): void {
  const { text } = scanner.span.source;
  const { words, counts, offsets } = store;
  const last = text.length - 1;
  let { size } = store;
  let read = scanner.start;
  entries: for (let at = read; size < offsets.length; read = at, size++) {
    while (at < last && text.charCodeAt(at) <= 0x20) at++;
    if (at + wordLength > last) break;
    offsets[size] = at;
    for (let to = size * wordLength, end = at + wordLength; at < end; at++, to++) {
      const char = text.charCodeAt(at);
      if (char > 127 || letters[char] < 0) break entries;
      words[to] = letters[char];
    }
    for (let phase = 0; phase < phases; phase++) {
      if (text.charCodeAt(at) > 0x20) break entries;
      while (at < last && text.charCodeAt(at) <= 0x20) at++;
      const start = at;
      let count = 0;
      for (let digit; at < last && (digit = text.charCodeAt(at) - 0x30) >>> 0 <= 9; at++)
        count = count * 10 + digit;
      if (at === start) break entries;
      if (at - start > MOST_EXACT_DIGITS || text.charCodeAt(at) > 0x20) {
        while (at < last && isInNumber(text.charCodeAt(at))) at++;
        count = Number(text.slice(start, at));
        if (!(count > 1e-300 && count < Infinity) || text.charCodeAt(at) > 0x20) break entries;
      }
      counts[size * phases + phase] = count;
    }
  }
  store.size = size;
  scanner.end = read;
  scanner.advance();
}
