import { anySizeSampler, automatonSampler, intersect, type WeightedAutomaton } from '@genrgens/automata';
import { type Constraint, type Context, InputError, noWordError, type Sampler } from '@genrgens/core';
import { figure } from '@genrgens/core/internal';
import type { Automaton } from '../language/automaton.js';
import type { Language } from '../language/language.js';
import { MOST_STATES } from '../limits.js';
import { pad } from './pad.js';
import { weigh } from './weigh.js';

/** The weighted words that a request is about: those of a language, of one size or of all, under a constraint. */
export class WeightedWords {
  readonly language: Language;
  /** True under `-i T`. Every size given to the methods below is then ignored. */
  readonly ignoresSize: boolean;
  readonly #weights: readonly number[];
  readonly #context: Context;
  readonly #constraint: Constraint | undefined;

  constructor(language: Language, weights: readonly number[], context: Context, constraint?: Constraint) {
    this.language = language;
    this.ignoresSize = context.options.ignoreSize === true;
    this.#weights = weights;
    this.#context = context;
    this.#constraint = constraint;
    if (this.ignoresSize && language.sizes.longest === Infinity) {
      throw InputError.at(
        language.span,
        'the language is infinite, so -i T cannot draw among all its words',
        'Give a size instead, or bound each *, + and {n,} as in {0,20}.',
      );
    }
  }

  /** The size of the longest word that may be meant. */
  longest(size: number): number {
    return this.ignoresSize ? this.language.sizes.longest : size;
  }

  /** An automaton with one path for each word; `undefined` past `mostStates`. */
  findUnambiguous(size: number, mostStates: number): Automaton | undefined {
    const sizes = this.ignoresSize ? this.language.sizes : { shortest: size, longest: size };
    return this.language.unambiguous(sizes, mostStates);
  }

  /** The same, or the error of the limit. `task` says what it is for. */
  requireUnambiguous(size: number, task: string): Automaton {
    const automaton = this.findUnambiguous(size, MOST_STATES);
    if (automaton) return automaton;
    throw InputError.at(
      this.language.span,
      `${task} takes a deterministic automaton, and this one is past the limit of ${figure(MOST_STATES)} states`,
      'Make some gaps or repeats narrower, or use a smaller size.',
    );
  }

  /** The paths of `automaton` that keep to the constraint, with their weights. */
  paths(automaton: Automaton): WeightedAutomaton {
    const weighted = weigh(automaton, this.language.atoms, this.#weights);
    return this.#constraint ? intersect(weighted, this.#constraint) : weighted;
  }

  /** Applies `sum`, which goes over the paths of one size, to an automaton whose paths are the words. */
  total<Sum>(sum: (automaton: WeightedAutomaton, size: number) => Sum, size: number): Sum {
    const paths = this.paths(this.requireUnambiguous(size, 'counting words'));
    return this.ignoresSize ? sum(pad(paths), this.longest(size) + 1) : sum(paths, size);
  }

  /** Draws the word of a path of `automaton`. */
  pathSampler(automaton: Automaton): Sampler {
    const { span } = this.language;
    const paths = this.paths(automaton);
    return this.ignoresSize
      ? anySizeSampler(paths, { noWord: () => noWordError(span, 'any') })
      : automatonSampler(paths, {
          noWord: (size, nearest) => noWordError(span, size, nearest),
          progress: this.#context.progress,
        });
  }
}
