import { automatonSampler, intersect } from '@genrgens/automata';
import { type Constraint, type Context, noWordError, type Sampler } from '@genrgens/core';
import { refuseDeadEnd } from '../model/dead-ends.js';
import type { MarkovModel } from '../model/markov-model.js';
import { markovSampler } from '../sampling/markov-sampler.js';
import { chainAutomaton } from './chain-automaton.js';
import { hiddenAutomaton } from './hidden-automaton.js';

/** The model's law, given that `constraint` accepts the word and, if dead ends are avoided, that it has full size. */
export function conditionedSampler(
  model: MarkovModel,
  { options, progress }: Context,
  constraint?: Constraint,
): Sampler {
  let sampler: Sampler | undefined;
  const build = (): Sampler => {
    const paths = chainAutomaton(model.chain, options.deadEnds === 'stop');
    const words = model.emitters ? hiddenAutomaton(model, model.emitters, paths) : paths;
    return automatonSampler(constraint ? intersect(words, constraint) : words, {
      noWord: (size, nearest) => noWordError(model.span, size, nearest),
      progress,
    });
  };
  return {
    prepare(size) {
      if (options.deadEnds === 'refuse') refuseDeadEnd(model, size);
      (sampler ??= build()).prepare(size);
    },
    draw: (size, random, annotate) => sampler!.draw(size, random, annotate),
    unfold: (size, choose) => sampler!.unfold!(size, choose),
  };
}

/** The model's law under its option for dead ends. It builds an automaton only to avoid one, or to unfold. */
export function deadEndSampler(model: MarkovModel, context: Context): Sampler {
  const { deadEnds } = context.options;
  const plain = markovSampler(model, deadEnds === 'stop');
  const conditioned = conditionedSampler(model, context);
  const safeSize = (deadEnds === 'avoid' ? model.chain.deadEnd?.position : undefined) ?? Infinity;
  const samplerFor = (size: number): Sampler => (size <= safeSize ? plain : conditioned);
  return {
    prepare: (size) => samplerFor(size).prepare(size),
    draw: (size, random, annotate) => samplerFor(size).draw(size, random, annotate),
    unfold(size, choose) {
      conditioned.prepare(size);
      return conditioned.unfold!(size, choose);
    },
  };
}
