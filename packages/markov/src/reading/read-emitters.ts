import { cite, InputError, locate, type Scanner, type Span, type Warn } from '@genrgens/core';
import { HIGHEST_ORDER } from '../limits.js';
import type { Chain } from '../model/chain.js';
import { Emitter } from '../model/emitter.js';
import type { MarkovModel } from '../model/markov-model.js';
import { Alphabet } from './alphabet.js';
import { readEntries, toTable, type WrittenEntries } from './read-entries.js';

/** Reads the rest of HMMFREQUENCIES, after the chain of states: `; state : entries` for each state. */
export function readEmitters(
  scanner: Scanner,
  { chain, spacing, span }: MarkovModel,
  warn: Warn,
): Pick<MarkovModel, 'symbols' | 'emitters'> {
  const alphabet = new Alphabet();
  const written = new Map<string, { name: Span; entries: WrittenEntries }>();
  while (scanner.accept(';') && !scanner.done) {
    const name = scanner.span;
    const state = scanner.readSymbol(spacing);
    if (written.has(state))
      throw InputError.at(name, `the state ${cite(state)} has a table already`, 'Keep one of the two.');
    if (!scanner.accept(':')) throw scanner.unexpected('":" after the name of a state');
    const entries = readEntries(scanner, alphabet, { spacing, phases: chain.phases });
    if (entries.size === 0) throw InputError.at(name, `the table of the state ${cite(state)} is empty`);
    if (entries.wordLength > HIGHEST_ORDER + 1)
      throw InputError.at(name, `the order of this state is past the limit of ${HIGHEST_ORDER}`);
    written.set(state, { name, entries });
  }

  const { symbols, ranks } = alphabet.sorted();
  const emitters = chain.symbols.map((state) => {
    const found = written.get(state);
    return found && new Emitter(toTable(found.entries, ranks, warn), symbols.length);
  });
  forEachVisit(chain, (code, phase) => {
    if (emitters[code]?.source(new Uint8Array(), 0, 0, phase)) return;
    const state = chain.symbols[code];
    const found = written.get(state);
    if (!found)
      throw InputError.at(
        span,
        `the state ${cite(state)} has no table`,
        `Every state emits a symbol. Add "${state} : … ;".`,
      );
    throw InputError.at(
      found.name,
      `the state ${cite(state)} has no count above 0${chain.phases > 1 ? ` in phase ${phase}, where it can come` : ''}`,
    );
  });
  const states = new Set(chain.symbols);
  for (const [state, { name }] of written) {
    if (!states.has(state))
      warn({
        message: `no transition names the state ${cite(state)}, so it never comes`,
        location: locate(name),
      });
  }
  return { symbols, emitters };
}

/** Calls `visit` with each state that a path can hold, and each phase in which it can. */
function forEachVisit(chain: Chain, visit: (state: number, phase: number) => void): void {
  const { start, phases, firstArc } = chain;
  for (let at = 0; at < start.size * start.wordLength; at++)
    visit(start.words[at], (at % start.wordLength) % phases);
  for (let context = 0; context < chain.contextCount; context++) {
    for (let phase = 0; phase < phases; phase++) {
      if (!chain.reaches(context, phase)) continue;
      for (let arc = firstArc[context]; arc < firstArc[context + 1]; arc++)
        if (chain.count(arc, phase) > 0) visit(chain.symbol(arc), phase);
    }
  }
}
