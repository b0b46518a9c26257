import type { Warn } from '../diagnostics/diagnostic.js';
import { InputError } from '../diagnostics/errors.js';
import { locate, type Span } from '../diagnostics/source.js';
import { cite } from '../diagnostics/suggest.js';
import type { Description } from './description.js';
import { Scanner } from './scanner.js';
import type { Spacing } from './symbols.js';

/** The symbols of a model, and how its file writes them. */
export interface Vocabulary {
  readonly symbols: readonly string[];
  readonly spacing: Spacing;
}

/** An entry of the `WEIGHTS` clause. */
export interface Weight {
  readonly value: number;
  /** The number as it is written, for exact arithmetic. */
  readonly literal: string;
  /** The place of its symbol. */
  readonly span: Span;
}

const MOST_WARNINGS = 10;

/** The `WEIGHTS` clause, by symbol. A weight for a symbol outside `vocabulary` is left out, with a warning. */
export function readWeights(
  description: Description,
  vocabulary: Vocabulary,
  warn: Warn,
): Map<string, Weight> {
  return readEntries(description.find('WEIGHTS'), 'weight', vocabulary, warn, (scanner, span) => {
    const literal = scanner.token;
    return { value: scanner.readNumber('a weight'), literal, span };
  });
}

/** What each symbol prints as, after the `ALIASES` clause. */
export function readAliases(description: Description, vocabulary: Vocabulary, warn: Warn): readonly string[] {
  const aliases = readEntries(description.find('ALIASES'), 'alias', vocabulary, warn, (scanner) => {
    if (!scanner.accept('=')) {
      throw scanner.unexpected(
        '"="',
        'An alias reads symbol = text. Only a clause name in upper case ends ALIASES.',
      );
    }
    if (/.,$/.test(scanner.token)) {
      warn({
        message: 'this comma is part of the alias',
        hint: 'Only blanks set aliases apart. To print the comma, put the alias in quotes.',
        location: locate(scanner.span),
      });
    }
    return { value: scanner.readSymbol('WORDS') };
  });
  return vocabulary.symbols.map((symbol) => aliases.get(symbol)?.value ?? symbol);
}

function readEntries<Entry extends { value: unknown }>(
  clause: Span | undefined,
  noun: string,
  { symbols, spacing }: Vocabulary,
  warn: Warn,
  readValue: (scanner: Scanner, span: Span) => Entry,
): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  if (!clause) return entries;
  const known = new Set(symbols);
  let strangers = 0;
  for (const scanner = new Scanner(clause); !scanner.done;) {
    const { span, token } = scanner;
    const parts = scanner.readSymbols(spacing);
    const symbol = parts.length === 1 ? parts[0] : token;
    const entry = readValue(scanner, span);
    const earlier = entries.get(symbol);
    if (earlier && earlier.value !== entry.value) {
      throw InputError.at(span, `${cite(symbol)} has another ${noun} already`, 'Keep one of the two.');
    }
    if (known.has(symbol)) entries.set(symbol, entry);
    else if (strangers++ < MOST_WARNINGS) {
      warn({
        message: `the model has no symbol ${cite(symbol)}, so its ${noun} has no effect`,
        location: locate(span),
      });
    }
  }
  return entries;
}
