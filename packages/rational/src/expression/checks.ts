import { InputError, type Span } from '@genrgens/core';
import { figure } from '@genrgens/core/internal';
import type { SpanOf } from '@genrgens/core/syntax';
import type { Token } from 'antlr4ng';
import { DEEPEST_NESTING, LONGEST_EXPRESSION, MOST_POSITIONS, MOST_REPEATS, MOST_TOKENS } from '../limits.js';
import { type Expression, repeat } from './expression.js';

const SPLIT_IT = 'Split it into the parts of a MASTER model.';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** `span` without the blanks around it. Refuses an empty expression, and one too long to parse. */
export function checkedText(span: Span): Span {
  const text = span.source.text.slice(span.start, span.end);
  const { length } = text.trim();
  if (length === 0) throw InputError.at(span, 'the expression is empty');
  const start = span.start + text.length - text.trimStart().length;
  const trimmed = { source: span.source, start, end: start + length };
  if (length > LONGEST_EXPRESSION) {
    throw InputError.at(
      trimmed,
      `the expression is longer than the limit of ${figure(LONGEST_EXPRESSION)} characters`,
      SPLIT_IT,
    );
  }
  return trimmed;
}

/** Refuses, before they are parsed, too many tokens or bad `brackets`, which are token types. */
export function checkTokens(tokens: readonly Token[], brackets: readonly number[], spanOf: SpanOf): void {
  checkBrackets(
    tokens.filter(({ type }) => brackets.includes(type)),
    spanOf,
  );
  if (tokens.length - 1 > MOST_TOKENS) {
    throw InputError.at(
      spanOf(tokens[MOST_TOKENS]),
      `the expression is longer than the limit of ${figure(MOST_TOKENS)} symbols and operators`,
      SPLIT_IT,
    );
  }
}

/** Refuses brackets that do not pair up, or that nest deeper than the parser's stack may go. */
function checkBrackets(brackets: readonly Token[], spanOf: SpanOf): void {
  const open: Token[] = [];
  const unclosed = (token: Token): InputError =>
    InputError.at(spanOf(token), `this "${token.text}" is not closed`, `Add "${CLOSERS.get(token.text!)}".`);
  for (const token of brackets) {
    if (CLOSERS.has(token.text!)) {
      if (open.push(token) > DEEPEST_NESTING) throw tooDeep(spanOf(token));
      continue;
    }
    const opener = open.pop();
    if (!opener)
      throw InputError.at(spanOf(token), `this "${token.text}" closes nothing`, 'Remove it, or open it.');
    if (CLOSERS.get(opener.text!) !== token.text) throw unclosed(opener);
  }
  if (open.length > 0) throw unclosed(open.at(-1)!);
}

/** A repeat whose bounds are written in digits. With no `max` it has no upper bound. */
export function checkedRepeat(
  body: Expression,
  min: string,
  max: string | undefined,
  span: Span,
): Expression {
  if (Math.max(Number(min), Number(max ?? 0)) > MOST_REPEATS) {
    throw InputError.at(
      span,
      `this repeat is past the limit of ${figure(MOST_REPEATS)}`,
      'Repeat fewer times.',
    );
  }
  if (Number(min) > Number(max ?? Infinity)) {
    throw InputError.at(
      span,
      `this repeat's minimum, ${min}, is greater than its maximum, ${max}`,
      `Write the smaller number first: ${max},${min}.`,
    );
  }
  const repeated = checkedSize(repeat(body, Number(min), Number(max ?? Infinity)), span);
  if (repeatDepth(repeated) > DEEPEST_NESTING) throw tooDeep(span);
  return repeated;
}

/** Refuses an expression whose automaton would be too large. */
export function checkedSize(expression: Expression, span: Span): Expression {
  if (expression.positions <= MOST_POSITIONS) return expression;
  throw InputError.at(
    span,
    `with its repeats written out, the expression is past the limit of ${figure(MOST_POSITIONS)} symbols`,
    'Repeat fewer times, or use * and give the length as the size.',
  );
}

const depths = new WeakMap<Expression, number>();

/** How many repeats lie within one another. */
function repeatDepth(expression: Expression): number {
  if (expression.kind === 'class') return 0;
  let depth = depths.get(expression);
  if (depth === undefined) {
    depth =
      expression.kind === 'repeat'
        ? repeatDepth(expression.body) + 1
        : expression.parts.reduce((deepest, part) => Math.max(deepest, repeatDepth(part)), 0);
    depths.set(expression, depth);
  }
  return depth;
}

function tooDeep(span: Span): InputError {
  return InputError.at(
    span,
    `the expression nests deeper than the limit of ${DEEPEST_NESTING}`,
    'Remove the brackets and repeats that it does not need.',
  );
}
