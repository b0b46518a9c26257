import { InputError, type Warn } from '@genrgens/core';
import type { InputFile } from '@genrgens/core/decoding';
import { isFiller } from '../alphabets/alphabet.js';
import { readBlocks } from './read-blocks.js';

/** What names a record. */
export interface RecordHeader {
  /** The first word of the title. A record with no title gets `seq` and its number in the file. */
  readonly id: string;
  /** The whole title, id included, without its `>` or `@`. */
  readonly title: string;
}

/** A record with its sequence. */
export interface SequenceRecord extends RecordHeader {
  /** The letters in UTF-8, so one byte each for nucleotides and proteins. */
  readonly letters: Uint8Array;
}

/** A record without its sequence. */
export interface SequenceLength extends RecordHeader {
  /** The number of letters, unknown ones included. */
  readonly length: number;
  /** The number of digits and gaps that were dropped. */
  readonly dropped: number;
}

/** How to read records. */
export interface ReadOptions {
  /** The file is text: a format that is not one of sequences is read as a flat file, and not refused. */
  readonly text?: boolean | undefined;
  /** Digits and the gaps `-` and `.` are letters too. By default they are dropped, except in text. */
  readonly keepFillers?: boolean | undefined;
  /** By default, `a` to `z` become upper case. */
  readonly keepCase?: boolean | undefined;
  /** Hears of a bgzip file that may be truncated. */
  readonly warn?: Warn | undefined;
}

/** The limit on a record that is held in memory. */
const LONGEST_RECORD = 2 ** 31 - 1;

/** Gathers the parts of one record after another. */
interface Gatherer<Result> {
  add(characters: Uint8Array, from: number, to: number): void;
  take(header: RecordHeader): Result;
}

async function* gather<Result>(
  file: InputFile,
  { text, warn }: ReadOptions,
  gatherer: Gatherer<Result>,
): AsyncGenerator<Result, void> {
  let header: RecordHeader | undefined;
  let number = 0;
  for await (const { characters, starts, titles } of readBlocks(file, { text, warn })) {
    let from = 0;
    for (const [index, start] of starts.entries()) {
      gatherer.add(characters, from, start);
      if (header) yield gatherer.take(header);
      number++;
      const title = titles[index] || `seq${number}`;
      header = { id: title.split(/\s/, 1)[0], title };
      from = start;
    }
    gatherer.add(characters, from, characters.length);
  }
  if (header) yield gatherer.take(header);
}

/** The letter that each byte stands for, or 0 if it is dropped. */
function letterTable({ text, keepFillers = text, keepCase }: ReadOptions): Uint8Array {
  return new Uint8Array(256).map((_, byte) => {
    if (!keepFillers && isFiller(byte)) return 0;
    return !keepCase && byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte;
  });
}

/** The records of a sequence file, one at a time, empty ones included. */
export function readRecords(
  file: InputFile,
  options: ReadOptions = {},
): AsyncGenerator<SequenceRecord, void> {
  const table = letterTable(options);
  let letters = new Uint8Array(1 << 16);
  let length = 0;
  return gather(file, options, {
    add(characters, from, to) {
      const needed = length + to - from;
      if (needed > LONGEST_RECORD) {
        throw new InputError(`${file.name}: a record is past the limit of ${LONGEST_RECORD} letters`);
      }
      if (needed > letters.length) {
        const larger = new Uint8Array(Math.min(2 * needed, LONGEST_RECORD));
        larger.set(letters.subarray(0, length));
        letters = larger;
      }
      const target = letters;
      let end = length;
      for (let at = from; at < to; at++) if ((target[end] = table[characters[at]]) !== 0) end++;
      length = end;
    },
    take({ id, title }) {
      const record = { id, title, letters: letters.slice(0, length) };
      length = 0;
      return record;
    },
  });
}

/** The ids and lengths of a file's records, in constant memory. */
export function readLengths(
  file: InputFile,
  options: Omit<ReadOptions, 'keepCase'> = {},
): AsyncGenerator<SequenceLength, void> {
  // 1 for a letter, and 2 for a filler. Bytes 10xxxxxx continue a character.
  const kinds = letterTable(options).map((letter) => (letter === 0 ? 2 : Number((letter & 0xc0) !== 0x80)));
  let [length, dropped] = [0, 0];
  return gather(file, options, {
    add(characters, from, to) {
      let letters = 0;
      let fillers = 0;
      for (let at = from; at < to; at++) {
        const kind = kinds[characters[at]];
        letters += kind & 1;
        fillers += kind >> 1;
      }
      length += letters;
      dropped += fillers;
    },
    take({ id, title }) {
      const record = { id, title, length, dropped };
      length = dropped = 0;
      return record;
    },
  });
}
