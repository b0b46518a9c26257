import type { Sampler } from '@genrgens/core';
import { refuseDeadEnd } from '../model/dead-ends.js';
import type { MarkovModel } from '../model/markov-model.js';
import { jointChain } from '../model/joint-chain.js';
import { ChainSampler } from './chain-sampler.js';
import { HiddenSampler } from './hidden-sampler.js';
import { JointSampler } from './joint-sampler.js';

function createDrawer({ chain, emitters, symbols }: MarkovModel): Pick<Sampler, 'draw'> {
  if (!emitters) return new ChainSampler(chain);
  const symbolBits = 32 - Math.clz32(symbols.length - 1);
  const joint = jointChain(chain, emitters, symbolBits);
  return joint
    ? new JointSampler(joint, chain.symbols, symbolBits)
    : new HiddenSampler(chain, emitters, symbolBits);
}

/** The model's own law. With `stop`, a sequence ends at a dead end; without, a size that can meet one is refused. */
export function markovSampler(model: MarkovModel, stop: boolean): Sampler {
  let drawer: Pick<Sampler, 'draw'> | undefined;
  return {
    prepare(size) {
      if (!stop) refuseDeadEnd(model, size);
      drawer ??= createDrawer(model);
    },
    draw: (size, random, annotate) => drawer!.draw(size, random, annotate),
  };
}
