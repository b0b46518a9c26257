import {
  cite,
  type Description,
  InputError,
  locate,
  type Span,
  type Vocabulary,
  type Warn,
} from '@genrgens/core';
import { parseSpan, splitSymbols } from '@genrgens/core/syntax';
import { Token } from 'antlr4ng';
import { RationalLexer } from '../generated/RationalLexer.js';
import { type FactorContext, RationalParser, type UnionContext } from '../generated/RationalParser.js';
import { checkedRepeat, checkedSize, checkedText, checkTokens } from './checks.js';
import { anyOf, EMPTY_WORD, type Expression, sequence, union } from './expression.js';

/** An expression, the symbols that its codes stand for, and its place. */
export interface Reading extends Vocabulary {
  readonly expression: Expression;
  readonly span: Span;
}

/** Reads the `EXPRESSION` clause as a regular expression. Codes go by first appearance. */
export function readRational(description: Description, warn: Warn): Reading {
  const spacing = description.spacing();
  const span = checkedText(description.require('EXPRESSION'));
  const { tree, spanOf } = parseSpan(span, {
    Lexer: RationalLexer,
    Parser: RationalParser,
    start: (parser) => parser.expression(),
    inspect: (tokens, spanOf) => checkTokens(tokens, [RationalLexer.OPEN, RationalLexer.CLOSE], spanOf),
    unexpected,
  });
  const leaves = new Map<string, Expression>();
  const words: Token[] = [];

  function leaf(symbol: string): Expression {
    if (!leaves.has(symbol)) leaves.set(symbol, anyOf([leaves.size]));
    return leaves.get(symbol)!;
  }

  function readSymbols(token: Token): Expression[] {
    const isWord = token.type === RationalLexer.WORD;
    if (isWord) words.push(token);
    return splitSymbols(token.text!, spacing).map((symbol) =>
      symbol === (isWord ? 'ε' : '') ? EMPTY_WORD : leaf(symbol),
    );
  }

  function readFactor(node: FactorContext): Expression[] {
    const inner = node.union();
    const parts = node.OPEN() ? [inner ? readUnion(inner) : EMPTY_WORD] : readSymbols(node.start!);
    for (const suffix of node.suffix()) {
      const [min, max] = boundsOf(suffix.getText());
      parts.push(checkedRepeat(parts.pop()!, min, max, spanOf(suffix)));
    }
    return parts;
  }

  function readUnion(node: UnionContext): Expression {
    const alternatives = node.sequence().map((each) => sequence(each.factor().flatMap(readFactor)));
    return alternatives.length === 1 ? alternatives[0] : union(alternatives);
  }

  const expression = checkedSize(readUnion(tree.union()), span);
  const warnOfFirst = (pattern: RegExp, cause: string, hint: string): void => {
    const token = words.find(({ text }) => pattern.test(text!));
    if (token) warn({ message: `${cite(token.text!)} ${cause}`, hint, location: locate(spanOf(token)) });
  };
  if (!description.find('SYMBOLS')) {
    warnOfFirst(
      /^([ACGTU]'*){2,}$/i,
      'counts as one symbol',
      'Add SYMBOLS = LETTERS to read each base as a symbol, or SYMBOLS = WORDS to keep it whole.',
    );
  }
  warnOfFirst(
    /\[\^?[A-Z][A-Z-]+\]/i,
    'is not a class: square brackets are ordinary symbols here',
    'Write a choice as (A|C|G), or use LANGUAGE = PROSITE. To mean the bracket, put it in quotes.',
  );
  return { expression, symbols: [...leaves.keys()], spacing, span };
}

function boundsOf(suffix: string): [min: string, max?: string] {
  if (suffix === '?') return ['0', '1'];
  if (suffix === '*') return ['0'];
  if (suffix === '+') return ['1'];
  const [min, max] = suffix.match(/\d+/g)!;
  return [min, suffix.includes(',') ? max : min];
}

function unexpected(token: Token, span: Span): InputError {
  const quoting = `As a symbol, write "${token.text}" in quotes.`;
  switch (token.type) {
    case RationalLexer.BRACE:
      return InputError.at(
        span,
        `unexpected "${token.text}"`,
        `A repeat reads {3}, {2,5} or {2,}. ${quoting}`,
      );
    case RationalLexer.RESERVED:
      return InputError.at(span, `unexpected "${token.text}"`, `Remove it. ${quoting}`);
    default:
      return InputError.at(
        span,
        `expected a symbol or "(", but found ${token.type === Token.EOF ? 'the end of the expression' : cite(token.text!)}`,
        '"|" and "." stand between two parts, and a repeat follows one. The empty word is ε or ().',
      );
  }
}
