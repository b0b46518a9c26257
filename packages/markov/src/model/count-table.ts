import { type Codes, createCodes } from '@genrgens/core';

/** Words of one length with a count for each phase, in any order. */
export interface Entries {
  readonly size: number;
  readonly wordLength: number;
  readonly phases: number;
  /** Word `e` starts at `e * wordLength`. */
  readonly words: Codes;
  /** Its count in phase `p` is at `e * phases + p`. */
  readonly counts: Float64Array;
}

/** The same, sorted, with no word twice and none whose counts are all 0. Sums of its counts cannot overflow. */
export type CountTable = Entries & { readonly sorted: true };

const HUGE = 2 ** 960;

/** Compares `length` codes of two arrays, as a sort does. */
export function compareWords(a: Codes, atA: number, b: Codes, atB: number, length: number): number {
  for (let i = 0; i < length; i++) if (a[atA + i] !== b[atB + i]) return a[atA + i] - b[atB + i];
  return 0;
}

/** Makes a table of `entries`, whose arrays it may reuse. Repeats add up, and `onRepeat` hears of each. */
export function tabulate(
  entries: Entries,
  symbolCount: number,
  onRepeat?: (entry: number) => void,
): CountTable {
  const { wordLength, phases } = entries;
  const order = sortedOrder(entries, symbolCount);
  const words = order ? createCodes(symbolCount, entries.size * wordLength) : entries.words;
  const counts = order ? new Float64Array(entries.size * phases) : entries.counts;
  let scale = 1;
  for (let i = 0; i < entries.size * phases; i++) if (entries.counts[i] > HUGE) scale = 2 ** -64;

  let size = 0;
  /** Whether the word in place `size`, which is being summed, has a count above 0. */
  let used = false;
  for (let rank = 0; rank < entries.size; rank++) {
    const entry = order ? order[rank] : rank;
    const at = entry * wordLength;
    const repeat =
      order && rank > 0 && compareWords(words, size * wordLength, entries.words, at, wordLength) === 0;
    if (repeat) onRepeat?.(entry);
    else {
      if (used) size++;
      used = false;
      if (order || size !== entry)
        for (let i = 0; i < wordLength; i++) words[size * wordLength + i] = entries.words[at + i];
    }
    for (let phase = 0; phase < phases; phase++) {
      const count = entries.counts[entry * phases + phase];
      const scaled = count > 0 ? Math.max(count * scale, Number.MIN_VALUE) : 0;
      counts[size * phases + phase] = repeat ? counts[size * phases + phase] + scaled : scaled;
      used ||= count > 0;
    }
  }
  if (used) size++;
  return {
    size,
    wordLength,
    phases,
    words: words.subarray(0, size * wordLength),
    counts: counts.subarray(0, size * phases),
    sorted: true,
  };
}

/** The table summed over the oldest symbol of its words. */
export function dropOldest(table: CountTable, symbolCount: number): CountTable {
  const words = table.words.filter((_, at) => at % table.wordLength !== 0);
  return tabulate(
    { ...table, wordLength: table.wordLength - 1, words, counts: table.counts.slice() },
    symbolCount,
  );
}

/** The entries' indices by word, from a stable radix sort; nothing when the words increase already. */
function sortedOrder({ size, wordLength, words }: Entries, symbolCount: number): Int32Array | undefined {
  const compare = (a: number, b: number): number =>
    compareWords(words, a * wordLength, words, b * wordLength, wordLength);
  let sorted = 1;
  while (sorted < size && compare(sorted - 1, sorted) < 0) sorted++;
  if (sorted >= size) return undefined;

  let order = new Int32Array(size).map((_, entry) => entry);
  if (size < symbolCount) return order.sort((a, b) => compare(a, b) || a - b);
  let spare = new Int32Array(size);
  for (let column = wordLength - 1; column >= 0; column--) {
    const next = new Int32Array(symbolCount + 1);
    for (let entry = 0; entry < size; entry++) next[words[entry * wordLength + column] + 1]++;
    for (let code = 0; code < symbolCount; code++) next[code + 1] += next[code];
    for (let rank = 0; rank < size; rank++)
      spare[next[words[order[rank] * wordLength + column]]++] = order[rank];
    [order, spare] = [spare, order];
  }
  return order;
}
