import type { Span, Vocabulary } from '@genrgens/core';
import type { Chain } from './chain.js';
import type { Emitter } from './emitter.js';

/** A MARKOV description file, checked. `symbols` are those of the output. */
export interface MarkovModel extends Vocabulary {
  /** The chain of symbols or, in a hidden Markov model, of states. */
  readonly chain: Chain;
  /** In a hidden Markov model, by state. Every state can emit in every phase in which it can come. */
  readonly emitters: readonly (Emitter | undefined)[] | undefined;
  /** The name of the clause with the chain's counts, for errors. */
  readonly span: Span;
}
