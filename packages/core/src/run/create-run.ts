import type { Model } from '../contract/model.js';
import type { Context } from '../contract/sampler.js';
import { OptionError } from '../diagnostics/errors.js';
import { freshSeed, Random } from '../random/random.js';
import type { Run } from './run.js';

export interface RunOptions extends Partial<Context> {
  /** The number of symbols, before aliases. */
  readonly size?: number | undefined;
  /** The number of sequences. The default is 1. */
  readonly count?: number | undefined;
  /** A whole number below 2^53. The default is a fresh one. */
  readonly seed?: number | undefined;
}

function checkWhole(name: string, value: number): void {
  if (!Number.isSafeInteger(value) || value < 0) {
    throw new OptionError(`the ${name} must be a whole number from 0 to the limit of 2^53 - 1, not ${value}`);
  }
}

/** Builds a model's tables for a request. Sequence `i` depends on the model, the options, the seed and `i` alone. */
export function createRun(model: Model, request: RunOptions): Run {
  const { count = 1, seed = freshSeed() } = request;
  checkWhole('count', count);
  checkWhole('seed', seed);
  const sampler = model.sampler(request);
  const size = sampler.ignoresSize ? 0 : request.size;
  if (size === undefined)
    throw new OptionError({ message: 'the size is missing', hint: 'Give it as -size N.' });
  checkWhole('size', size);
  sampler.prepare(size);

  const { symbols, printed, spacing, annotates } = model;
  const random = new Random(seed);
  return {
    symbols,
    printed,
    spacing,
    annotates,
    seed,
    count,
    id: (index) => `seq${index + 1}`,
    size: () => size,
    draw(index, annotate) {
      random.restart(index);
      return sampler.draw(size, random, annotate);
    },
  };
}
