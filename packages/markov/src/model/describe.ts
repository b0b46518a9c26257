import { type Fact, locate, type Warn } from '@genrgens/core';
import { plural } from '@genrgens/core/internal';
import { describeDeadEnd, WAYS_OUT } from './dead-ends.js';
import type { MarkovModel } from './markov-model.js';

const STATES_SHOWN = 20;

export function describeModel(model: MarkovModel, warn: Warn): Fact[] {
  const { chain, emitters } = model;
  const { deadEnd, start } = chain;
  if (deadEnd)
    warn({
      message: `dead end: ${describeDeadEnd(model, deadEnd)}`,
      hint: WAYS_OUT,
      location: locate(model.span),
    });

  const facts = [
    { label: 'model', value: emitters ? 'hidden Markov model' : 'Markov chain' },
    { label: 'order', value: `${chain.order}` },
    { label: 'phases', value: `${chain.phases}` },
    {
      label: 'entries',
      value: `${chain.table.size}, in ${plural(chain.contextCount, 'context')}`,
    },
  ];
  if (start.wordLength > 0)
    facts.push({ label: 'prefixes', value: `${start.size}, of length ${start.wordLength}` });
  if (emitters) {
    const states = chain.symbols.flatMap((state, code) =>
      emitters[code] ? [`${state} (order ${emitters[code].order})`] : [],
    );
    facts.push({
      label: 'states',
      value: states.slice(0, STATES_SHOWN).join(', ') + (states.length > STATES_SHOWN ? ', …' : ''),
    });
  }
  return [...facts, { label: 'dead ends', value: deadEnd ? `from size ${deadEnd.position + 1}` : 'none' }];
}
