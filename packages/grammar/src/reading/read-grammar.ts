import {
  cite,
  type Description,
  InputError,
  readWeights,
  Scanner,
  type Spacing,
  type Span,
  type Vocabulary,
  type Warn,
  type Weight,
} from '@genrgens/core';
import { nearestName } from '@genrgens/core/internal';
import { findCycle } from '../structure/find-cycle.js';
import { type Grammar, isTerminal } from '../structure/grammar.js';
import { trim } from '../structure/trim.js';
import { parseRules } from './parse-rules.js';
import { suspectTerminal } from './suspect-terminals.js';

/** A checked `GRAMMAR` file. Its symbols are the terminals. */
export interface GrammarFile extends Vocabulary {
  /** Every rule, in the file's order. */
  readonly grammar: Grammar;
  /** The rules that draws use: those with no terminal of weight 0. */
  readonly drawn: Grammar;
  /** Each non-terminal's name, and the place of its first rule. */
  readonly nonTerminals: readonly { readonly name: string; readonly span: Span }[];
  /** Each terminal's weight. */
  readonly weights: readonly Pick<Weight, 'value' | 'literal'>[];
  /** The place that errors about the whole grammar point at. */
  readonly span: Span;
}

const LONGEST_CYCLE_SHOWN = 12;

export function readGrammar(description: Description, warn: Warn): GrammarFile {
  const spacing = description.spacing();
  const clause = description.require('RULES');
  const written = parseRules(clause, spacing);
  if (written.length === 0) {
    throw InputError.at(clause.head, 'the RULES clause has no rule', 'Add one, such as S -> a S b ;');
  }

  const nonTerminals: { name: string; span: Span }[] = [];
  const indices = new Map<string, number>();
  for (const { left, span } of written) {
    if (!indices.has(left)) indices.set(left, nonTerminals.push({ name: left, span }) - 1);
  }
  const codes = new Map<string, number>();
  const encode = (symbol: string): number => {
    if (indices.has(symbol)) return ~indices.get(symbol)!;
    if (!codes.has(symbol)) codes.set(symbol, codes.size);
    return codes.get(symbol)!;
  };
  const grammar: Grammar = {
    nonTerminalCount: nonTerminals.length,
    start: readAxiom(description, indices, spacing),
    rules: written.map(({ left, right }) => ({ left: indices.get(left)!, right: right.map(encode) })),
  };
  const suspect = suspectTerminal(written, !description.find('SYMBOLS'));
  if (suspect) warn(suspect);
  checkDerivations(grammar, nonTerminals, suspect?.hint);

  const symbols = [...codes.keys()];
  const stated = readWeights(description, { symbols: [...symbols, ...indices.keys()], spacing }, warn);
  for (const [symbol, { span }] of stated) {
    if (!indices.has(symbol)) continue;
    throw InputError.at(
      span,
      `${cite(symbol)} is a non-terminal, and only terminals have weights`,
      'Weight a terminal of its rules. A copy of a terminal can have its own weight, and an alias back.',
    );
  }
  const weights = symbols.map((symbol) => stated.get(symbol) ?? { value: 1, literal: '1' });
  const rules = grammar.rules.filter(({ right }) =>
    right.every((symbol) => !isTerminal(symbol) || weights[symbol].value > 0),
  );
  return {
    symbols,
    spacing,
    grammar,
    drawn: { ...grammar, rules },
    nonTerminals,
    weights,
    span: clause.head,
  };
}

function readAxiom(description: Description, indices: ReadonlyMap<string, number>, spacing: Spacing): number {
  const clause = description.find('START');
  if (!clause) return 0;
  const scanner = new Scanner(clause);
  const { span } = scanner;
  const name = scanner.readSymbol(spacing);
  if (!scanner.done) throw scanner.unexpected('a new clause after the axiom', 'START names one symbol.');
  if (indices.has(name)) return indices.get(name)!;
  const nearest = nearestName(name, indices.keys());
  throw InputError.at(
    span,
    `the axiom ${cite(name)} has no rule`,
    nearest ? `Did you mean ${nearest}?` : 'START must name the left side of a rule.',
  );
}

function checkDerivations(grammar: Grammar, nonTerminals: GrammarFile['nonTerminals'], slip?: string): void {
  const useful = trim(grammar);
  if (useful.rules.length === 0) {
    const { name, span } = nonTerminals[grammar.start];
    throw InputError.at(
      span,
      `the grammar has no word: no derivation from the axiom ${cite(name)} ends`,
      slip ?? 'Give each recursion a way out, such as an empty rule.',
    );
  }
  const cycle = findCycle(useful);
  if (!cycle) return;
  const names = cycle.slice(0, LONGEST_CYCLE_SHOWN).map((index) => nonTerminals[index].name);
  if (cycle.length > names.length) names.push('…');
  throw InputError.at(
    nonTerminals[cycle[0]].span,
    `some words have endlessly many derivations, through the cycle ${[...names, names[0]].join(' → ')}`,
    'A turn of this cycle can print nothing. Remove one of its rules, or make it print a symbol.',
  );
}
