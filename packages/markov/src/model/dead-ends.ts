import { cite, InputError } from '@genrgens/core';
import { plural } from '@genrgens/core/internal';
import type { DeadEnd } from './chain.js';
import type { MarkovModel } from './markov-model.js';

export const WAYS_OUT =
  'Use -m F to stop sequences there, --dead-ends avoid to keep only those of full size, ' +
  'or give it an exit (buildmarkov --pseudocount does).';

export function describeDeadEnd(
  { chain, spacing, emitters }: MarkovModel,
  { position, context }: DeadEnd,
): string {
  const word = cite(Array.from(context, (code) => chain.symbols[code]).join(spacing === 'WORDS' ? ' ' : ''));
  const what =
    context.length === 0
      ? 'the model'
      : `the ${emitters && context.length === 1 ? 'state' : 'context'} ${word}`;
  const phase = chain.phases > 1 ? ` in phase ${position % chain.phases}` : '';
  return `${what} has no exit${phase}, and can be reached after ${plural(position, 'symbol')}`;
}

/** Throws if a sequence can meet a dead end before it has `size` symbols. */
export function refuseDeadEnd(model: MarkovModel, size: number): void {
  const { deadEnd } = model.chain;
  if (!deadEnd || deadEnd.position >= size) return;
  throw InputError.at(
    model.span,
    `dead end before size ${size}: ${describeDeadEnd(model, deadEnd)}`,
    WAYS_OUT,
  );
}
