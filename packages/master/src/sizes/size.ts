import type { Random, Span } from '@genrgens/core';

/** What formulas see while one sequence is drawn. */
export interface Scope {
  readonly random: Random;
  readonly variables: number[];
  /** The number of symbols in the main sequence. */
  readonly length: number;
}

export type Formula = (scope: Scope) => number;

/** What follows `SIZE`. */
export interface Size {
  readonly evaluate: Formula;
  readonly span: Span;
  /** Whether its value owes nothing to the scope. */
  readonly constant: boolean;
}
