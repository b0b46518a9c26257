import { readProsite } from './read-prosite.js';

/** The clauses that stand before a pattern that comes with none. */
export const PATTERN_HEADING = 'TYPE = RATIONAL  LANGUAGE = PROSITE  ALPHABET = STANDARD  EXPRESSION =';

/**
 * The text of a description file for a PROSITE pattern, over the 20 standard amino acids. Anything but a valid
 * pattern throws an `InputError` that points into `pattern`, under the file name `name`.
 */
export function prositeDescription(pattern: string, name = '--prosite'): string {
  const text = pattern.replace(/[^\S\r\n]/g, ' ');
  readProsite({ source: { name, text, verbatim: pattern }, start: 0, end: text.length }, 'STANDARD');
  return `${PATTERN_HEADING}\n${text}\n`;
}
