import type { Description } from '../description/description.js';
import type { Vocabulary } from '../description/read-symbol-values.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { ModelPlugin } from './plugin.js';
import type { Context, Sampler } from './sampler.js';

/** One line of what `genrgens check` says about a model. */
export interface Fact {
  readonly label: string;
  readonly value: string;
}

/** A deterministic automaton over a model's codes, which starts in state 0. */
export interface Constraint {
  /** `next[state * symbols.length + code]` is the next state, or −1 once the word cannot be accepted. */
  readonly next: Int32Array;
  /** For each state, 1 if a word may end there. */
  readonly accepting: Uint8Array;
}

/** What it takes to solve for the weights that give wanted symbol frequencies. Arrays go by symbol code. */
export interface Weighting {
  /** The weights that the file states. */
  readonly weights: readonly number[];
  /** Under other weights: the logarithm of the total weight of a size, and each symbol's mean count. */
  moments(size: number, weights: readonly number[]): { logTotal: number; meanCounts: ArrayLike<number> };
  /** The largest sum of `scores` over the symbols of a word of that size. `-Infinity` forbids a symbol. */
  bestScore(size: number, scores: readonly number[]): number;
}

/** What a plugin makes of a description file: checked, and never changed. */
export interface ModelDefinition extends Vocabulary {
  /** A new sampler of the model's law, with no table built yet. */
  sampler(context: Context): Sampler;
  /** What the model is, for `genrgens check`. Checks too slow for every run warn from here. */
  describe?(context: Context): Fact[];
  /** Capability: draws name their parts. */
  readonly annotates?: boolean;
  /** Capability: the exact number of words, or derivations, of a size. */
  count?(size: number, context: Context): bigint;
  /** Capability: their total weight, as a decimal number, which may be far outside the range of doubles. */
  totalWeight?(size: number, context: Context): string;
  /** Capability: a sampler of the model's law, conditioned on the words that `constraint` accepts. */
  conditioned?(constraint: Constraint, context: Context): Sampler;
  /** Capability: the model has a `WEIGHTS` clause that can be tuned. */
  weighting?(context: Context): Weighting;
}

/** A loaded model of any type. It is a plain object, and any part of a context may be left out. */
export interface Model extends ModelDefinition {
  readonly plugin: ModelPlugin;
  readonly description: Description;
  /** What each symbol prints as, after aliases. An empty string drops it. */
  readonly printed: readonly string[];
  /** The warnings from loading it and its sub-models. */
  readonly warnings: readonly Diagnostic[];
  sampler(context?: Partial<Context>): Sampler;
  describe(context?: Partial<Context>): Fact[];
  count?(size: number, context?: Partial<Context>): bigint;
  totalWeight?(size: number, context?: Partial<Context>): string;
  conditioned?(constraint: Constraint, context?: Partial<Context>): Sampler;
  weighting?(context?: Partial<Context>): Weighting;
}
