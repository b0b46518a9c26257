import { openFile } from '@genrgens/core/node';
import { Composition, isFiller, readRecords } from '@genrgens/sequences';
import { reporter } from './reporter.js';

/** A record in memory. Worker threads share the letters of a long one. */
export interface HeldRecord {
  readonly id: string;
  readonly letters: Uint8Array;
}

export interface ReadFlags {
  readonly keepCase?: boolean;
  /** Take the files for text, whatever their letters suggest. */
  readonly text?: boolean;
}

const SLAB = 2 ** 20;
/** More digits than this for each letter are no numbering of lines, but part of the alphabet. */
const NUMBERING = 1 / 3;

/**
 * Every record of some files. Text is kept as it is. Nucleotides and proteins lose their digits and gaps, and
 * unless `keepCase` is set, become upper case if they mix the two cases, as soft-masked genomes do.
 */
export async function readSequences(
  paths: readonly string[],
  { keepCase, text }: ReadFlags = {},
): Promise<HeldRecord[]> {
  const records: HeldRecord[] = [];
  const slabs: Uint8Array[] = [];
  let slab = new Uint8Array(new SharedArrayBuffer(0));
  let used = 0;
  for (const file of paths.map(openFile)) {
    for await (const { id, letters } of readRecords(file, {
      text,
      keepFillers: true,
      keepCase: true,
      warn: reporter.warn,
    })) {
      if (used + letters.length > slab.length) {
        slabs.push(slab.subarray(0, used));
        slab = new Uint8Array(new SharedArrayBuffer(Math.max(SLAB, letters.length)));
        used = 0;
        reporter.progress('reading records', records.length, 0);
      }
      slab.set(letters, used);
      records.push({ id, letters: slab.subarray(used, (used += letters.length)) });
    }
  }
  slabs.push(slab.subarray(0, used));

  const composition = slabs.reduce((sum, letters) => sum.add(letters), new Composition());
  const numeric = composition.count('0123456789') > NUMBERING * composition.positions;
  if (text || numeric || composition.alphabet.name === 'text') return records;
  const seen = new Uint8Array(256);
  for (const letters of slabs) for (let at = 0; at < letters.length; at++) seen[letters[at]] = 1;
  const fold = !keepCase && seen.subarray(0x41, 0x5b).includes(1);
  const table = seen.map((_, byte) => (isFiller(byte) ? 0 : fold && isLower(byte) ? byte - 0x20 : byte));
  if (seen.every((found, byte) => !found || table[byte] === byte)) return records;
  return records.map(({ id, letters }) => ({ id, letters: rewrite(letters, table) }));
}

function isLower(byte: number): boolean {
  return byte >= 0x61 && byte <= 0x7a;
}

/** Maps letters in place, and drops those that map to 0. */
function rewrite(letters: Uint8Array, table: Uint8Array): Uint8Array {
  let end = 0;
  for (let at = 0; at < letters.length; at++) if ((letters[end] = table[letters[at]]) !== 0) end++;
  return letters.subarray(0, end);
}
