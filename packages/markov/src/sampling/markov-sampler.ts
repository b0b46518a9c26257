import type { Sampler } from '@genrgens/core';
import { refuseDeadEnd } from '../model/dead-ends.js';
import type { MarkovModel } from '../model/markov-model.js';
import { ChainSampler } from './chain-sampler.js';
import { HiddenSampler } from './hidden-sampler.js';

/** The model's own law. With `stop`, a sequence ends at a dead end; without, a size that can meet one is refused. */
export function markovSampler(model: MarkovModel, stop: boolean): Sampler {
  const { chain, emitters, symbols } = model;
  let drawer: Pick<Sampler, 'draw'> | undefined;
  return {
    prepare(size) {
      if (!stop) refuseDeadEnd(model, size);
      drawer ??= emitters ? new HiddenSampler(chain, emitters, symbols.length) : new ChainSampler(chain);
    },
    draw: (size, random, annotate) => drawer!.draw(size, random, annotate),
  };
}
