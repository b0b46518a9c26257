import type { Warn } from '../diagnostics/diagnostic.js';
import type { Random } from '../random/random.js';
import type { Options } from './options.js';

/** Symbols, as indices into a model's `symbols`. */
export type Codes = Uint8Array | Uint16Array | Uint32Array;

/** An array of codes wide enough for an alphabet of `symbolCount` symbols. */
export function createCodes(symbolCount: number, length: number): Codes {
  if (symbolCount <= 2 ** 8) return new Uint8Array(length);
  return symbolCount <= 2 ** 16 ? new Uint16Array(length) : new Uint32Array(length);
}

/** Hears of long work. It may be called thousands of times a second, and may throw to cancel the work. */
export type Progress = (task: string, done: number, total: number) => void;

/** What a model is given for any work on it. */
export interface Context {
  /** The plugin's own options, checked and with their defaults, and those of other plugins as they came. */
  readonly options: Options;
  readonly warn: Warn;
  readonly progress: Progress;
}

/** Names the codes from `start` to `end` (excluded) of the sequence being drawn, counting from 0. */
export type Annotate = (start: number, end: number, label: string) => void;

/**
 * Makes one choice of a draw: returns an index into `logWeights`, the natural logarithms of the weights of the
 * alternatives. An impossible alternative has `-Infinity`. The array is the caller's, who may reuse it.
 */
export type Choose = (logWeights: ArrayLike<number>) => number;

/** Draws sequences of any size from one model, and keeps the tables that it builds. */
export interface Sampler {
  /** True when the options make the size meaningless. The size is then 0. */
  readonly ignoresSize?: boolean;
  /**
   * Builds the tables for `size`, and throws a `noWordError` if the model has no word of that size. It is cheap
   * when called again. What is drawn never depends on which other sizes were prepared.
   */
  prepare(size: number): void;
  /**
   * Draws one sequence of a prepared size, as chunks. A chunk may be overwritten by the next, or by the next
   * draw: a sampler has one draw under way at a time. `random` is the only source of chance, and the codes are
   * the same with and without `annotate`, which hears of each part before the last chunk is followed by the end.
   */
  draw(size: number, random: Random, annotate?: Annotate): Iterable<Codes>;
  /**
   * Capability for sampling without replacement: the same law as `draw`, with every choice left to `choose`.
   * The same answers lead to the same questions, and every possible alternative leads to a word.
   */
  unfold?(size: number, choose: Choose): Codes;
}
