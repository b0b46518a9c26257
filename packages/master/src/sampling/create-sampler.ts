import { type Context, InputError, type Sampler } from '@genrgens/core';
import type { Hierarchy } from '../model/hierarchy.js';
import { Expander } from './expander.js';
import { SamplerPool } from './sampler-pool.js';

/** The samplers of every file under one master, nested masters included. */
export function createPool(context: Context): SamplerPool {
  const pool: SamplerPool = new SamplerPool(context, (nested, lease) => new Expander(nested, pool, lease));
  return pool;
}

export function createSampler(hierarchy: Hierarchy, context: Context): Sampler {
  const pool = createPool(context);
  const expander = new Expander(hierarchy, pool, undefined);
  return {
    ignoresSize: expander.ignoresSize,
    prepare(size) {
      try {
        expander.prepare(size);
      } catch (error) {
        if (!(error instanceof InputError) || error.diagnostic.code !== 'no-word') throw error;
        const hint =
          `${error.diagnostic.hint ?? ''} A MASTER's size counts the symbols of its main model.`.trim();
        throw new InputError({ ...error.diagnostic, hint });
      }
    },
    draw(size, random, annotate) {
      pool.reclaim();
      return expander.draw(size, random, annotate);
    },
  };
}
