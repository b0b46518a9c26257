import type { ModelPlugin } from '@genrgens/core';
import { describeModel } from './model/describe.js';
import { readModel } from './reading/read-model.js';
import { markovSampler } from './sampling/markov-sampler.js';

/** `TYPE = MARKOV`: Markov chains of any order, with phases, and hidden Markov models. */
export const markovPlugin: ModelPlugin = {
  types: ['MARKOV'],
  clauses: [
    { name: 'ORDER' },
    { name: 'PHASE' },
    { name: 'START' },
    { name: 'FREQUENCIES' },
    { name: 'HMMFREQUENCIES' },
  ],
  options: [
    {
      name: 'deadEnds',
      short: 'm',
      kind: 'choice',
      choices: ['refuse', 'stop'],
      synonyms: { T: 'refuse', F: 'stop' },
      default: 'refuse',
      description: 'at a context with no exit: refuse the model (T), or stop the sequence (F)',
    },
  ],
  createModel(description, { warn }) {
    const model = readModel(description, warn);
    return {
      symbols: model.symbols,
      spacing: model.spacing,
      annotates: model.emitters !== undefined,
      sampler: ({ options }) => markovSampler(model, options.deadEnds === 'stop'),
      describe: (context) => describeModel(model, context.warn),
    };
  },
};
