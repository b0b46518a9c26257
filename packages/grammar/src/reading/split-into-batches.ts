import { InputError, type Spacing, type Span } from '@genrgens/core';
import { figure } from '@genrgens/core/internal';
import { MOST_TOKENS } from '../limits.js';

const BATCH_TOKENS = 2000;

const TOKEN: Record<Spacing, RegExp> = {
  WORDS: /"""|"[^"\r\n]*"|;|->|::=|→|[^\s";→:]+/g,
  LETTERS: /"""|"[^"\r\n]*"|->|::=|[^\s"]'*/gu,
};

/**
 * Cuts the rules after a `;` now and then, since ANTLR keeps every token of what it parses. It also holds
 * the limit on their number, before any is parsed.
 */
export function splitIntoBatches(clause: Span, spacing: Spacing): Span[] {
  const { source, start, end } = clause;
  const batches: Span[] = [];
  let batchStart = start;
  let tokens = 0;
  for (const { 0: token, index } of source.text.slice(start, end).matchAll(TOKEN[spacing])) {
    const at = start + index;
    if (token[0] !== ';' && ++tokens > MOST_TOKENS) {
      throw InputError.at(
        { source, start: at, end: at + token.length },
        `the rules are past the limit of ${figure(MOST_TOKENS)} symbols`,
        'Give a name to the parts that many rules share.',
      );
    }
    if (token === ';' && tokens >= (batches.length + 1) * BATCH_TOKENS) {
      batches.push({ source, start: batchStart, end: at + 1 });
      batchStart = at + 1;
    }
  }
  return [...batches, { source, start: batchStart, end }];
}
