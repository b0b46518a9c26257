import { cite, freshSeed, Random, type Run, type Warn } from '@genrgens/core';
import { checkWhole, recordIds } from '@genrgens/core/internal';
import { RecordCoder, type ShuffleRecord } from './record-coder.js';
import { letterShuffler, wordShuffler } from './shuffler.js';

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
export function shuffle(records: readonly ShuffleRecord[], options: ShuffleOptions): Run {
  const { k, count = 1, seed = freshSeed(), warn } = options;
  checkWhole('word length k', k, 1);
  checkWhole('count', count);
  checkWhole('seed', seed);
  checkWhole('number of sequences', count * records.length);
  const coder = new RecordCoder(records);
  const { symbols, lengths } = coder;
  const shuffler = k === 1 ? letterShuffler(coder) : wordShuffler(coder, k);
  if (warn) {
    const isFixed = (record: number): boolean => lengths[record] <= k || shuffler.hasOneArrangement(record);
    warnOfFixed(records, isFixed, k, warn);
  }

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
      if (lengths[record] <= k) return [coder.encode(record)];
      random.restart(index % count, record);
      return shuffler.draw(record, random);
    },
  };
}

function warnOfFixed(
  records: readonly ShuffleRecord[],
  isFixed: (record: number) => boolean,
  k: number,
  warn: Warn,
): void {
  let fixed = 0;
  records.forEach(({ id }, record) => {
    if (!isFixed(record) || ++fixed > MOST_WARNINGS) return;
    warn({
      message: `record ${id ? cite(id) : record + 1} has only one arrangement for k = ${k}, so it is unchanged`,
    });
  });
  if (fixed > MOST_WARNINGS) {
    warn({ message: `in all, ${fixed} of the ${records.length} records have only one arrangement` });
  }
}
