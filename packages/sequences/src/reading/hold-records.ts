import type { Progress, Warn } from '@genrgens/core';
import type { InputFile } from '@genrgens/core/decoding';
import { isFiller } from '../alphabets/alphabet.js';
import { Composition } from '../alphabets/composition.js';
import {
  type HeldRecord,
  listRecords,
  type PackedRecords,
  Packer,
  rewriteLetters,
} from './packed-records.js';
import { readBlocks } from './read-blocks.js';

/** How to hold records. */
export interface HoldOptions {
  /** Keep both cases of nucleotides and proteins. */
  readonly keepCase?: boolean | undefined;
  /** Take the files for text, whatever their letters suggest. */
  readonly text?: boolean | undefined;
  readonly warn?: Warn | undefined;
  readonly progress?: Progress | undefined;
}

/** More digits than this for each letter are no numbering of lines, but part of the alphabet. */
const NUMBERING = 1 / 3;
const UPPER = 1;
const LOWER = 2;

/**
 * Every record of some files, at once. Text is kept as it is. Nucleotides and proteins lose their digits and gaps,
 * and become upper case if they mix the two cases, as soft-masked genomes do.
 */
export async function holdRecords(
  files: readonly InputFile[],
  options: HoldOptions = {},
): Promise<HeldRecord[]> {
  const records = listRecords(await packRecords(files, options));
  return Array.from({ length: records.length }, (_, index) => {
    const { id, letters } = records.at(index)!;
    return { id, letters };
  });
}

/** The records that `holdRecords` gives, packed. */
export async function packRecords(
  files: readonly InputFile[],
  options: HoldOptions = {},
): Promise<PackedRecords> {
  const { keepCase, text, warn, progress } = options;
  const packer = new Packer();
  const composition = new Composition();
  let cases = 0;
  for (const file of files) {
    const before = packer.length;
    let id: string | undefined;
    for await (const { characters, starts, titles } of readBlocks(file, { text, warn })) {
      composition.add(characters);
      cases |= casesOf(characters);
      const offset = packer.append(characters, file.name);
      titles.forEach((title, index) => {
        if (id !== undefined) packer.endRecord(id, offset + starts[index]);
        id = firstWord(title) || `seq${packer.length - before + 1}`;
      });
      progress?.('reading records', packer.length, 0);
    }
    if (id !== undefined) packer.endRecord(id, packer.end);
  }
  const records = packer.finish();

  const numeric = composition.count('0123456789') > NUMBERING * composition.positions;
  if (text || numeric || composition.alphabet.name === 'text') return records;
  const fold = !keepCase && cases === (UPPER | LOWER);
  if (!fold && composition.fillers === 0) return records;
  const table = new Uint8Array(256).map((_, byte) =>
    isFiller(byte) ? 0 : fold && byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte,
  );
  rewriteLetters(records, table);
  return records;
}

function firstWord(title: string): string {
  const blank = title.search(/\s/);
  return blank < 0 ? title : title.slice(0, blank);
}

/** Which of `UPPER` and `LOWER` the ASCII letters have. */
function casesOf({ buffer, byteOffset, length }: Uint8Array): number {
  const view = new DataView(buffer, byteOffset, length);
  let cases = 0;
  let at = 0;
  for (; at + 4 <= length; at += 4) cases |= casesOfFour(view.getInt32(at, true));
  for (; at < length; at++) cases |= casesOfFour(view.getUint8(at));
  return (cases | (cases >> 8) | (cases >> 16) | (cases >> 24)) & (UPPER | LOWER);
}

/** The case of each of four bytes, in that byte. Adding 0x1f sets a top bit from `a` on, and adding 5 after `z`. */
function casesOfFour(bytes: number): number {
  const folded = (bytes & 0x7f7f7f7f) | 0x20202020;
  const isLetter = (((folded + 0x1f1f1f1f) & ~(folded + 0x05050505) & ~bytes) >> 7) & 0x01010101;
  return isLetter + (isLetter & (bytes >> 5));
}
