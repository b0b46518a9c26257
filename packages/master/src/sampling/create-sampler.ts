import type { Context, Sampler } from '@genrgens/core';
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
    prepare: (size) => expander.prepare(size),
    draw(size, random, annotate) {
      pool.reclaim();
      return expander.draw(size, random, annotate);
    },
  };
}
