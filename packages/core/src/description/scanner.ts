import { InputError } from '../diagnostics/errors.js';
import type { Span } from '../diagnostics/source.js';
import { cite } from '../diagnostics/suggest.js';
import { QUOTED, type Spacing, splitSymbols } from './symbols.js';

const QUOTE = 0x22;
const QUOTED_HERE = new RegExp(QUOTED, 'y');
/** A decimal number ≥ 0. */
export const NUMBER = /^\+?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const SMALLEST_NORMAL = 2 ** -1022;

/** `:`, `;` and `=` */
function isPunctuation(char: number): boolean {
  return char === 0x3a || char === 0x3b || char === 0x3d;
}

/**
 * Reads the value of a clause token by token, fast enough for tables of millions of entries. A token is `=`,
 * `;`, `:`, or a run of other characters up to a blank, in which quotes protect anything.
 */
export class Scanner {
  /** The offset at which the current token starts. */
  start: number;
  /** The offset at which the current token ends. */
  end: number;
  readonly #range: Span;
  readonly #text: string;

  /** The scanner starts on the first token of `range`. */
  constructor(range: Span) {
    this.#range = range;
    this.#text = range.source.text;
    this.start = this.end = range.start;
    this.advance();
  }

  /** Whether the tokens have run out. */
  get done(): boolean {
    return this.start === this.end;
  }

  /** The current token as it is written, quotes included. */
  get token(): string {
    return this.#text.slice(this.start, this.end);
  }

  /** The place of the current token, or the end of the last one. */
  get span(): Span {
    return { source: this.#range.source, start: this.start, end: this.end };
  }

  /** Whether the current token is a number ≥ 0. */
  get atNumber(): boolean {
    return NUMBER.test(this.token);
  }

  /** Moves to the next token. */
  advance(): void {
    const text = this.#text;
    const limit = this.#range.end;
    let at = this.end;
    while (at < limit && text.charCodeAt(at) <= 0x20) at++;
    this.start = at < limit ? at : this.end;
    if (at >= limit) return;
    if (isPunctuation(text.charCodeAt(at))) at++;
    else {
      for (let char; at < limit && (char = text.charCodeAt(at)) > 0x20 && !isPunctuation(char);) {
        at = char === QUOTE ? this.#afterQuote(at) : at + 1;
      }
    }
    this.end = at;
  }

  /** Moves past the current token if it is `token`, and tells whether it was. */
  accept(token: string): boolean {
    const found = this.end - this.start === token.length && this.#text.startsWith(token, this.start);
    if (found) this.advance();
    return found;
  }

  /** Reads a token as symbols: under `LETTERS` it may hold several. */
  readSymbols(spacing: Spacing): string[] {
    if (this.done || isPunctuation(this.#text.charCodeAt(this.start))) throw this.unexpected('a symbol');
    const symbols = splitSymbols(this.token, spacing);
    this.advance();
    return symbols;
  }

  /** Reads a token that is one symbol, and returns it without its quotes. */
  readSymbol(spacing: Spacing): string {
    const { span, token } = this;
    const symbols = this.readSymbols(spacing);
    if (symbols.length === 1) return symbols[0];
    const hint =
      spacing === 'LETTERS'
        ? 'Under SYMBOLS = LETTERS a symbol is one character, unless it is in quotes.'
        : undefined;
    throw InputError.at(span, `expected one symbol, but ${cite(token)} holds ${symbols.length}`, hint);
  }

  /** Reads a finite number ≥ 0. `what` names it in an error, as in "a weight". */
  readNumber(what: string): number {
    let value = 0;
    let at = this.start;
    for (let digit; at < this.end && (digit = this.#text.charCodeAt(at) - 0x30) >>> 0 <= 9; at++) {
      value = value * 10 + digit;
    }
    if (at < this.end || this.done || value > Number.MAX_SAFE_INTEGER) value = this.#real(what);
    this.advance();
    return value;
  }

  /** The error for a current token that is not the `expected` one. */
  unexpected(expected: string, hint?: string): InputError {
    const found = this.done ? 'the end of the clause' : cite(this.token);
    return InputError.at(this.span, `expected ${expected}, but found ${found}`, hint);
  }

  #real(what: string): number {
    const { token } = this;
    if (!NUMBER.test(token)) throw this.unexpected(what, numberHint(token));
    const value = Number(token);
    if (value === Infinity || (value < SMALLEST_NORMAL && /^[^e]*[1-9]/i.test(token))) {
      throw InputError.at(
        this.span,
        `${cite(token)} is past the limit on numbers`,
        'Use 0, or a number from 1e-307 to 1e308.',
      );
    }
    return value;
  }

  #afterQuote(at: number): number {
    QUOTED_HERE.lastIndex = at;
    if (QUOTED_HERE.test(this.#text)) return QUOTED_HERE.lastIndex;
    throw unclosedQuote({ source: this.#range.source, start: at, end: at + 1 });
  }
}

export function unclosedQuote(span: Span): InputError {
  return InputError.at(
    span,
    'this quote is not closed on its line',
    'Close it. The quote itself, as a symbol, is written """.',
  );
}

function numberHint(token: string): string | undefined {
  if (/^\d{1,3}(,\d{3})+$/.test(token)) {
    const decimal = token.split(',').length === 2 ? `, or ${token.replace(',', '.')} for a decimal` : '';
    return `Write ${token.replaceAll(',', '')}${decimal}.`;
  }
  if (/^\d+,\d+(e[+-]?\d+)?$/i.test(token)) return `Write ${token.replace(',', '.')}.`;
  return /^[-−–][\d.]/.test(token) ? 'It cannot be negative.' : undefined;
}
