import { type Clause, type Description, InputError, locate, Scanner, type Warn } from '@genrgens/core';
import { HIGHEST_ORDER, MOST_PHASES } from '../limits.js';
import { Chain } from '../model/chain.js';
import type { MarkovModel } from '../model/markov-model.js';
import { Alphabet } from './alphabet.js';
import { readEmitters } from './read-emitters.js';
import { entrySpan, readEntries, toTable, type WrittenEntries } from './read-entries.js';

/** Reads and checks the clauses of a MARKOV description file. */
export function readModel(description: Description, warn: Warn): MarkovModel {
  const order = bounded(description, 'ORDER', HIGHEST_ORDER);
  const phases = bounded(description, 'PHASE', MOST_PHASES, 1) || 1;
  const spacing = description.spacing();
  const hidden = description.find('HMMFREQUENCIES');
  if (hidden && description.find('FREQUENCIES')) {
    throw InputError.at(
      hidden.head,
      'a model has FREQUENCIES or HMMFREQUENCIES, not both',
      'Keep one of the two.',
    );
  }
  const clause = hidden ?? description.require('FREQUENCIES');

  const alphabet = new Alphabet();
  const scanner = new Scanner(clause);
  const entries = readEntries(scanner, alphabet, { spacing, phases, wordLength: order + 1 });
  if (!description.find('PHASE')) warnOfColumns(entries, warn);
  if (!hidden) expectEnd(scanner, 'Hidden states need HMMFREQUENCIES.');
  const startClause = description.find('START');
  const prefixes = startClause && readStart(startClause, alphabet, spacing, order);

  const { symbols, ranks } = alphabet.sorted();
  const table = toTable(entries, ranks, warn);
  if (table.size === 0) throw InputError.at(clause.head, `${clause.name} has no count above 0`);
  const chain = new Chain(symbols, table, prefixes && toTable(prefixes, ranks, warn));
  if (chain.start.size === 0) {
    throw startClause
      ? InputError.at(startClause.head, 'START has no count above 0')
      : InputError.at(
          clause.head,
          `no sequence can start: every count of phase ${order % phases} is 0`,
          'Add a START clause.',
        );
  }
  const model = { symbols, spacing, chain, emitters: undefined, span: clause.head };
  return hidden ? { ...model, ...readEmitters(scanner, model, warn) } : model;
}

/** Digits can be symbols, so a table with several columns and no PHASE may read as another table. */
function warnOfColumns(entries: WrittenEntries, warn: Warn): void {
  const startsWithDigit = (entry: number): boolean => /\d/.test(entries.source.text[entries.offsets[entry]]);
  if (entries.size < 2 || startsWithDigit(0) || !startsWithDigit(1)) return;
  warn({
    message: 'this number is read as a symbol',
    hint: 'If each word has several counts, add PHASE with their number. Otherwise add PHASE = 1.',
    location: locate(entrySpan(entries, 1)),
  });
}

function bounded(description: Description, name: string, limit: number, fallback?: number): number {
  const value = description.integer(name, fallback);
  if (value > limit)
    throw InputError.at(new Scanner(description.require(name)).span, `${name} is past the limit of ${limit}`);
  return value;
}

function readStart(
  clause: Clause,
  alphabet: Alphabet,
  spacing: MarkovModel['spacing'],
  order: number,
): WrittenEntries {
  const scanner = new Scanner(clause);
  const prefixes = readEntries(scanner, alphabet, { spacing, phases: 1 });
  expectEnd(scanner);
  if (prefixes.size > 0 && prefixes.wordLength < order) {
    throw InputError.at(
      entrySpan(prefixes, 0),
      `a START word needs at least ${order} symbols, since ORDER = ${order}`,
    );
  }
  return prefixes;
}

/** A closing `;` does no harm. */
function expectEnd(scanner: Scanner, hint?: string): void {
  scanner.accept(';');
  if (!scanner.done) throw scanner.unexpected('a new clause after ";"', hint);
}
