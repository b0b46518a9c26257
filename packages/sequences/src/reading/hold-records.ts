import { InputError, type Progress, type Warn } from '@genrgens/core';
import type { InputFile } from '@genrgens/core/decoding';
import { isFiller } from '../alphabets/alphabet.js';
import { Composition } from '../alphabets/composition.js';
import { readBlocks } from './read-blocks.js';

/** A record in memory. */
export interface HeldRecord {
  readonly id: string;
  /** In UTF-8. They lie in shared memory where there is any, so that threads need no copy. */
  readonly letters: Uint8Array;
}

/** How to hold records. */
export interface HoldOptions {
  /** Keep both cases of nucleotides and proteins. */
  readonly keepCase?: boolean | undefined;
  /** Take the files for text, whatever their letters suggest. */
  readonly text?: boolean | undefined;
  readonly warn?: Warn | undefined;
  readonly progress?: Progress | undefined;
}

const SLAB = 2 ** 22;
const LONGEST_RECORD = 2 ** 31 - 1;
/** More digits than this for each letter are no numbering of lines, but part of the alphabet. */
const NUMBERING = 1 / 3;

/**
 * Every record of some files, at once. Text is kept as it is. Nucleotides and proteins lose their digits and gaps,
 * and become upper case if they mix the two cases, as soft-masked genomes do.
 */
export async function holdRecords(
  files: readonly InputFile[],
  options: HoldOptions = {},
): Promise<HeldRecord[]> {
  const { keepCase, text, warn, progress } = options;
  const records: HeldRecord[] = [];
  const composition = new Composition();
  const seen = new Uint8Array(256);
  const store = new Store();
  for (const file of files) {
    let id: string | undefined;
    let number = 0;
    for await (const { characters, starts, titles } of readBlocks(file, { text, warn })) {
      composition.add(characters);
      markSeen(characters, seen);
      const offset = store.append(characters, file.name);
      starts.forEach((start, index) => {
        const letters = store.takeUpTo(offset + start);
        if (id !== undefined) records.push({ id, letters });
        number++;
        id = /^\S+/.exec(titles[index])?.[0] ?? `seq${number}`;
      });
      progress?.('reading records', records.length, 0);
    }
    if (id !== undefined) records.push({ id, letters: store.takeUpTo(store.end) });
  }

  const numeric = composition.count('0123456789') > NUMBERING * composition.positions;
  if (text || numeric || composition.alphabet.name === 'text') return records;
  const fold = !keepCase && seen.subarray(0x41, 0x5b).includes(1);
  const table = seen.map((_, byte) =>
    isFiller(byte) ? 0 : fold && byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte,
  );
  if (seen.every((found, byte) => !found || table[byte] === byte)) return records;
  return records.map(({ id, letters }) => ({ id, letters: rewrite(letters, table) }));
}

/** Slabs of memory, filled so that each record lies in one. */
class Store {
  end = 0;
  #slab: Uint8Array = new Uint8Array();
  /** Where the unfinished record starts. */
  #start = 0;

  /** Returns the offset at which the characters now lie. */
  append(characters: Uint8Array, file: string): number {
    if (this.end + characters.length > this.#slab.length) {
      const unfinished = this.#slab.subarray(this.#start, this.end);
      const needed = unfinished.length + characters.length;
      if (needed > LONGEST_RECORD) {
        throw new InputError(`${file}: a record is past the limit of ${LONGEST_RECORD} letters`);
      }
      const Memory = globalThis.SharedArrayBuffer ?? ArrayBuffer;
      this.#slab = new Uint8Array(new Memory(Math.min(SLAB + 2 * needed, LONGEST_RECORD)));
      this.#slab.set(unfinished);
      [this.#start, this.end] = [0, unfinished.length];
    }
    this.#slab.set(characters, this.end);
    this.end += characters.length;
    return this.end - characters.length;
  }

  takeUpTo(end: number): Uint8Array {
    return this.#slab.subarray(this.#start, (this.#start = end));
  }
}

function markSeen(characters: Uint8Array, seen: Uint8Array): void {
  for (let at = 0; at < characters.length; at++) seen[characters[at]] = 1;
}

/** Maps letters in place, and drops those that map to 0. */
function rewrite(letters: Uint8Array, table: Uint8Array): Uint8Array {
  let end = 0;
  for (let at = 0; at < letters.length; at++) if ((letters[end] = table[letters[at]]) !== 0) end++;
  return letters.subarray(0, end);
}
