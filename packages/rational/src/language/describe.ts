import type { Fact } from '@genrgens/core';
import { figure } from '@genrgens/core/internal';
import type { Language } from './language.js';

const LISTED_SIZES = 6;
const MOST_STEPS = 5_000_000;

/** What `genrgens check` says of a language. */
export function describeLanguage(language: Language): Fact[] {
  const states = language.automaton.accepting.length;
  const paths = language.ambiguous ? 'draws are corrected for words with several paths' : 'one path a word';
  return [
    { label: 'words', value: language.sizes.longest === Infinity ? 'infinitely many' : 'finitely many' },
    { label: 'sizes', value: listSizes(language) },
    { label: 'automaton', value: `${figure(states)} ${states === 1 ? 'state' : 'states'}, ${paths}` },
  ];
}

/** The first sizes that have a word, and the last. */
function listSizes({ automaton, sizes: { shortest, longest } }: Language): string {
  const { accepting, firstArc, arcTarget } = automaton;
  const sizes = [shortest];
  let reached = new Set(automaton.starts);
  for (
    let size = 0, steps = 0;
    reached.size > 0 && sizes.length < LISTED_SIZES && steps < MOST_STEPS;
    size++
  ) {
    const next = new Set<number>();
    for (const state of reached) {
      if (accepting[state] && size > sizes.at(-1)!) sizes.push(size);
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++, steps++) next.add(arcTarget[arc]);
    }
    reached = next;
  }
  if (sizes.at(-1) === longest) return sizes.join(', ');
  return [...sizes, '…', ...(longest === Infinity ? [] : [longest])].join(', ');
}
