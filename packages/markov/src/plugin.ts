import type { ModelPlugin } from '@genrgens/core';
import { conditionedSampler, deadEndSampler } from './conditioning/samplers.js';
import { describeModel } from './model/describe.js';
import { readModel } from './reading/read-model.js';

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
      choices: ['refuse', 'stop', 'avoid'],
      synonyms: { T: 'refuse', F: 'stop' },
      default: 'refuse',
      description:
        'at a context with no exit: refuse the model (T), stop the sequence (F), or draw only sequences that avoid it',
    },
  ],
  createModel(description, { warn }) {
    const model = readModel(description, warn);
    return {
      symbols: model.symbols,
      spacing: model.spacing,
      annotates: model.emitters !== undefined,
      sampler: (context) => deadEndSampler(model, context),
      conditioned: (constraint, context) => conditionedSampler(model, context, constraint),
      describe: (context) => describeModel(model, context.warn),
    };
  },
};
