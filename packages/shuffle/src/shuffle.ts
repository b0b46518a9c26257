import { cite, freshSeed, InputError, Random, type Run, type Warn } from '@genrgens/core';
import { checkWhole, recordIds } from '@genrgens/core/internal';
import { RecordCoder, type ShuffleRecords } from './record-coder.js';
import { Shuffler } from './shuffler.js';

/** How to shuffle. */
export interface ShuffleOptions {
  /** The length of the words whose counts are kept: 1 for letters, 2 for dinucleotides. */
  readonly k: number;
  /** The number of shuffles of each record. The default is 1. */
  readonly count?: number | undefined;
  /** A whole number below 2^53. The default is a fresh one. */
  readonly seed?: number | undefined;
  /** Hears of the records that have only one arrangement. */
  readonly warn?: Warn | undefined;
}

const MOST_WARNINGS = 5;

/**
 * `count` shuffles of each record in turn, each uniform among the sequences that have the record's counts of
 * k-letter words and its first k − 1 letters. Shuffle `i` of a record depends on its letters, its place, k, the
 * seed and `i` alone.
 */
export function shuffle(records: ShuffleRecords, options: ShuffleOptions): Run {
  const { k, count = 1, seed = freshSeed(), warn } = options;
  checkWhole('word length k', k, 1);
  checkWhole('count', count);
  checkWhole('seed', seed);
  checkWhole('number of sequences', count * records.length);
  const coder = new RecordCoder(records);
  const { symbols, lengths } = coder;
  const shuffler = new Shuffler(coder, k);
  if (warn) warnOfFixed(records, shuffler, k, warn);

  const random = new Random(seed);
  return {
    symbols,
    printed: symbols,
    spacing: 'LETTERS',
    seed,
    count: count * records.length,
    id: recordIds(records, count),
    size: (index) => lengths[Math.floor(index / count)],
    draw(index) {
      const record = Math.floor(index / count);
      random.restart(index % count, record);
      const codes = shuffler.draw(record, random);
      if (codes) return [codes];
      throw new InputError({
        message: `the repeats of ${recordName(records, record)} nest too deeply: its shuffle passed the limit on steps`,
        hint: 'Use a smaller k, or split the record.',
      });
    },
  };
}

function recordName(records: ShuffleRecords, record: number): string {
  const { id } = records.at(record)!;
  return `record ${id ? cite(id) : record + 1}`;
}

function warnOfFixed(records: ShuffleRecords, shuffler: Shuffler, k: number, warn: Warn): void {
  let fixed = 0;
  for (let record = 0; record < records.length; record++) {
    if (!shuffler.hasOneArrangement(record) || ++fixed > MOST_WARNINGS) continue;
    warn({
      message: `${recordName(records, record)} has only one arrangement for k = ${k}, so it is unchanged`,
    });
  }
  if (fixed > MOST_WARNINGS) {
    warn({ message: `in all, ${fixed} of the ${records.length} records have only one arrangement` });
  }
}
