import type { Model } from '../contract/model.js';
import type { Context, Sampler } from '../contract/sampler.js';
import { InputError, OptionError } from '../diagnostics/errors.js';
import { cite } from '../diagnostics/suggest.js';
import { freshSeed, Random } from '../random/random.js';
import { checkWhole } from './check-whole.js';
import { letterCounts, lettersPerSymbol, measured } from './match-length.js';
import { recordIds } from './record-ids.js';
import { requireSize } from './require-size.js';
import type { Run } from './run.js';
import { drawDistinct } from './unique/draw-distinct.js';

/** A record whose length is to be matched. */
export interface RecordLength {
  readonly id: string;
  readonly length: number;
}

/** The first sequences of so many records are measured: a size need not be a length, as under MASTER. */
const RECORDS_MEASURED = 100;

/** What to draw from a model. */
export interface RunOptions extends Partial<Context> {
  /** The number of symbols, before aliases. */
  readonly size?: number | undefined;
  /** In place of `size`: `count` sequences of each record's length in letters, with ids that start with the record's. */
  readonly like?: readonly RecordLength[] | undefined;
  /** The number of sequences. The default is 1. */
  readonly count?: number | undefined;
  /** A whole number below 2^53. The default is a fresh one. */
  readonly seed?: number | undefined;
  /** Sample without replacement: no two sequences print the same. All are drawn at once, and kept in memory. */
  readonly unique?: boolean | undefined;
}

/**
 * Builds a model's tables for a request. Sequence `i` of a record depends on the model, the options, the seed,
 * the record's place and length, and `i` alone; with `unique`, on the other records too. `count` changes none.
 */
export function createRun(model: Model, request: RunOptions): Run {
  const { like, count = 1, seed = freshSeed() } = request;
  checkWhole('count', count);
  checkWhole('seed', seed);
  const sampler = model.sampler(request);
  const widths = like ? letterCounts(model.printed) : [];
  const sizes = like
    ? prepareRecords(sampler, like, lettersPerSymbol(widths), request)
    : [prepareSize(sampler, request)];
  checkWhole('number of sequences', count * sizes.length);

  const { symbols, printed, spacing, annotates } = model;
  const random = new Random(seed);
  const recordOf = (index: number): number => (like ? Math.floor(index / count) : 0);
  const copyOf = (index: number): number => (like ? index % count : index);
  const distinct = request.unique && drawDistinct({ model, sampler, sizes, count, seed, context: request });
  let mismatched = false;
  return {
    symbols,
    printed,
    spacing,
    annotates,
    seed,
    count: count * sizes.length,
    id: like ? recordIds(like, count) : (index) => `seq${index + 1}`,
    size: (index) => sizes[recordOf(index)],
    draw(index, annotate) {
      const record = recordOf(index);
      random.restart(copyOf(index), record);
      const chunks = distinct
        ? distinct(record, copyOf(index), annotate)
        : sampler.draw(sizes[record], random, annotate);
      if (!like || mismatched || record >= RECORDS_MEASURED || copyOf(index) > 0) return chunks;
      return measured(chunks, widths, (letters) => {
        mismatched = letters !== like[record].length;
        if (!mismatched) return;
        request.warn?.({
          code: 'other-length',
          message: 'the sequences do not all have the length of their records',
          hint: `For the ${like[record].length} letters of ${cite(like[record].id)} the size is ${sizes[record]}, and the model printed ${letters}.`,
        });
      });
    },
  };
}

function prepareSize(sampler: Sampler, request: RunOptions): number {
  const size = sampler.ignoresSize ? 0 : requireSize(request.size);
  checkWhole('size', size);
  sampler.prepare(size);
  return size;
}

function prepareRecords(
  sampler: Sampler,
  like: readonly RecordLength[],
  width: number,
  request: RunOptions,
): number[] {
  if (request.size !== undefined) {
    throw new OptionError({
      message: '--like and -size cannot be combined',
      hint: 'With --like, the records give the sizes.',
    });
  }
  if (sampler.ignoresSize) {
    throw new OptionError('--like cannot be combined with an option that ignores the size, such as -i T');
  }
  const sizeOf = (length: number): number => Math.ceil(length / width);
  const firstOfLength = new Map<number, number>();
  const sizes = like.map(({ length }, record) => {
    if (!firstOfLength.has(length)) firstOfLength.set(length, record);
    return sizeOf(length);
  });
  // Longest first, so that tables are built once, at their full size.
  for (const [length, record] of [...firstOfLength].sort(([a], [b]) => b - a)) {
    checkWhole('length of a record', length);
    try {
      sampler.prepare(sizeOf(length));
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof OptionError) throw error;
      const { diagnostic } = error as InputError;
      const name = like[record].id ? cite(like[record].id) : record + 1;
      const message = `${diagnostic.message} (record ${name} has length ${length})`;
      throw new InputError({ ...diagnostic, message });
    }
  }
  return sizes;
}
