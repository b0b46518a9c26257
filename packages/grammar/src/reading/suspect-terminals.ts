import { cite, type Diagnostic, locate } from '@genrgens/core';
import type { WrittenRule } from './parse-rules.js';

/** The first terminal that looks like a slip of the pen. */
export function suspectTerminal(
  rules: readonly WrittenRule[],
  spacingUnstated: boolean,
): Diagnostic | undefined {
  const names = new Set(rules.map(({ left }) => left));
  const oneLetterNames = spacingUnstated && [...names].every((name) => name.length === 1);
  const hintFor = (terminal: string): string | undefined => {
    if (/^(ϵ|epsilon)$/i.test(terminal)) return 'For the empty word, write ε, or nothing.';
    if (/.\|./.test(terminal))
      return 'Under SYMBOLS = WORDS, a bar between alternatives needs blanks around it.';
    const holdsName = oneLetterNames && [...terminal].some((letter) => names.has(letter));
    return holdsName
      ? 'For one symbol a character, add SYMBOLS = LETTERS. Otherwise add SYMBOLS = WORDS.'
      : undefined;
  };
  for (const { right, span } of rules) {
    for (const symbol of right) {
      const hint = !names.has(symbol) && hintFor(symbol);
      if (hint) return { message: `${cite(symbol)} is read as one terminal`, hint, location: locate(span) };
    }
  }
  return undefined;
}
