import { automatonWeighting, countPaths, totalWeight } from '@genrgens/automata';
import {
  type Constraint,
  type Context,
  type ModelDefinition,
  OptionError,
  type Weighting,
} from '@genrgens/core';
import type { Reading } from './expression/read-rational.js';
import { describeLanguage } from './language/describe.js';
import { Language } from './language/language.js';
import { WeightedWords } from './sampling/weighted-words.js';
import { wordSampler } from './sampling/word-sampler.js';

/** The model of an expression whose symbols have `weights`. Its automaton is built when it is first needed. */
export function rationalModel(reading: Reading, weights: readonly number[]): ModelDefinition {
  const { expression, symbols, spacing, span } = reading;
  let built: Language | undefined;
  const language = (): Language => (built ??= new Language(expression, symbols.length, span));
  const wordsOf = (context: Context, constraint?: Constraint): WeightedWords =>
    new WeightedWords(language(), weights, context, constraint);

  function weighting(context: Context): Weighting {
    if (context.options.ignoreSize) {
      throw new OptionError({ message: 'weights are tuned at one size, not with -i T', hint: 'Drop -i T.' });
    }
    const words = wordsOf(context);
    let last: { size: number; weighting: Weighting } | undefined;
    const at = (size: number): Weighting => {
      if (last?.size !== size) {
        const paths = words.paths(words.requireUnambiguous(size, 'tuning weights'));
        last = { size, weighting: automatonWeighting(paths, context.progress) };
      }
      return last.weighting;
    };
    return {
      weights,
      moments: (size, others) => at(size).moments(size, others),
      bestScore: (size, scores) => at(size).bestScore(size, scores),
    };
  }

  return {
    symbols,
    spacing,
    sampler: (context) => wordSampler(wordsOf(context)),
    conditioned: (constraint, context) => wordSampler(wordsOf(context, constraint)),
    describe: () => describeLanguage(language()),
    count: (size, context) => wordsOf(context).total(countPaths, size),
    totalWeight: (size, context) => wordsOf(context).total(totalWeight, size),
    weighting,
  };
}
