import type { Progress, Run, Warn } from '@genrgens/core';
import type { OutputFormat } from '@genrgens/sequences';

export interface JobContext {
  readonly seed: number;
  readonly warn: Warn;
  readonly progress: Progress;
}

/** A command's way of making sequences. Each thread opens the same input, so that must be plain data. */
export interface Job<Input> {
  readonly name: string;
  readonly defaultFormat: OutputFormat;
  open(input: Input, context: JobContext): Run;
}
