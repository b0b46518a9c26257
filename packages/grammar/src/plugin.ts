import type { ModelDefinition, ModelPlugin } from '@genrgens/core';
import { type GrammarFile, readGrammar } from './reading/read-grammar.js';
import { createSampler } from './sampling/create-sampler.js';
import { isTerminal } from './structure/grammar.js';
import { normalise } from './structure/normal-form.js';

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
  const { symbols, spacing, grammar, weights } = file;
  const rules = grammar.rules.filter(({ right }) =>
    right.every((symbol) => !isTerminal(symbol) || weights[symbol].value > 0),
  );
  return {
    symbols,
    spacing,
    sampler: (context) => createSampler(file, normalise({ ...grammar, rules }), context),
  };
}
