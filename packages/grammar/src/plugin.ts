import type { ModelDefinition, ModelPlugin } from '@genrgens/core';
import { describeGrammar } from './checking/describe-grammar.js';
import { countDerivations, totalWeight } from './counting/totals.js';
import { type GrammarFile, readGrammar } from './reading/read-grammar.js';
import { condition } from './sampling/condition.js';
import { createSampler } from './sampling/create-sampler.js';
import { normalise } from './structure/normal-form.js';
import { createWeighting } from './tuning/create-weighting.js';

/** The model type `GRAMMAR`: the words of a context-free grammar, of an exact size, uniform or weighted. */
export const grammarPlugin: ModelPlugin = {
  types: ['GRAMMAR'],
  clauses: [{ name: 'START' }, { name: 'RULES' }, { name: 'WEIGHTS', synonyms: ['WEIGHT'] }],
  options: [
    {
      name: 'floatingPoint',
      short: 'f',
      kind: 'switch',
      default: true,
      description: 'use floating point, which cannot overflow (T), or exact big numbers (F)',
    },
  ],
  createModel: (description, { warn }) => defineModel(readGrammar(description, warn)),
};

function defineModel(file: GrammarFile): ModelDefinition {
  const { symbols, spacing, grammar, drawn, weights } = file;
  return {
    symbols,
    spacing,
    sampler: (context) => createSampler(file, normalise(drawn), context),
    conditioned: (constraint, context) =>
      createSampler(file, normalise(condition(drawn, constraint)), context),
    describe: (context) => describeGrammar(file, context),
    count: (size, context) => countDerivations(file, normalise(grammar), size, context),
    totalWeight: (size, context) => totalWeight(file, normalise(drawn), size, context),
    weighting: ({ progress }) =>
      createWeighting(
        normalise(grammar),
        weights.map(({ value }) => value),
        progress,
      ),
  };
}
