import type { ModelPlugin } from '@genrgens/core';
import { describeHierarchy } from './model/describe-hierarchy.js';
import { readHierarchy } from './model/read-hierarchy.js';
import { createSampler } from './sampling/create-sampler.js';

/** The `MASTER` model type. Its sub-models may be of any type in the registry that loads it. */
export const masterPlugin: ModelPlugin = {
  types: ['MASTER'],
  clauses: [{ name: 'MAINFILE' }, { name: 'WHERE', equalsOptional: true, innerNames: ['SIZE'] }],
  createModel(description, { loadModel }) {
    const spacing = description.spacing();
    const hierarchy = readHierarchy(description, loadModel);
    return {
      symbols: hierarchy.symbols,
      spacing,
      annotates: true,
      sampler: (context) => createSampler(hierarchy, context),
      describe: (context) => describeHierarchy(hierarchy, context),
    };
  },
};
