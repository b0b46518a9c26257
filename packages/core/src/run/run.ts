import type { Annotate, Codes } from '../contract/sampler.js';
import type { Vocabulary } from '../description/read-symbol-values.js';

/** Numbered sequences, each drawn when it is asked for: in any order, on any thread, with the same result. */
export interface Run extends Vocabulary {
  /** What each symbol prints as. An empty string drops it. */
  readonly printed: readonly string[];
  readonly seed: number;
  /** The number of sequences. Indices count from 0. */
  readonly count: number;
  /** Whether draws name their parts. */
  readonly annotates?: boolean | undefined;
  /** A name with no blank, unique in the run. */
  id(index: number): string;
  /** The size that was asked of a sequence. Its length may differ. */
  size(index: number): number;
  /** Draws a sequence, as chunks that the next one may overwrite. One draw is under way at a time. */
  draw(index: number, annotate?: Annotate): Iterable<Codes>;
}

/** One sequence of a run, as a line of text. */
export function drawText(run: Run, index: number): string {
  const words: string[] = [];
  for (const codes of run.draw(index)) {
    for (const code of codes) if (run.printed[code]) words.push(run.printed[code]);
  }
  return words.join(run.spacing === 'WORDS' ? ' ' : '');
}
