import type { Span } from '@genrgens/core';
import { readProsite } from './read-prosite.js';

/** The clauses that stand before a pattern that comes with none. */
export const PATTERN_HEADING = 'TYPE = RATIONAL  LANGUAGE = PROSITE  ALPHABET = STANDARD  EXPRESSION =';

/** The name in errors of a pattern that is in no file. */
const OPTION = '--prosite';

/**
 * The text of a description file for a PROSITE pattern, over the 20 standard amino acids. Anything but a valid
 * pattern throws an `InputError` that points into `pattern`, under the file name `name`.
 */
export function prositeDescription(pattern: string, name = OPTION): string {
  const text = pattern.replace(/[^\S\r\n]/g, ' ');
  readProsite({ source: { name, text, verbatim: pattern }, start: 0, end: text.length }, 'STANDARD');
  return `${PATTERN_HEADING}\n${text}\n`;
}

/** The user of `--prosite` never saw the heading, so places count from the pattern. In a file they stay as they are. */
export function asWritten(expression: Span): Span {
  const { name, text } = expression.source;
  if (name !== OPTION || !text.startsWith(`${PATTERN_HEADING}\n`)) return expression;
  const pattern = text.slice(PATTERN_HEADING.length + 1, expression.end);
  return { source: { name, text: pattern, verbatim: pattern }, start: 0, end: pattern.length };
}
