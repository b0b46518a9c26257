import { cite, OptionError } from '@genrgens/core';
import { plainNumber } from '../project/settings.js';

/** The whole number in a field of a form, or nothing if the field is empty. */
export function wholeNumber(label: string, typed: string): number | undefined {
  const digits = plainNumber(typed);
  if (digits === '') return undefined;
  if (/^\d+((\.\d+)?e\+?\d+)?$/i.test(digits) && Number.isInteger(Number(digits))) return Number(digits);
  throw new OptionError(`${label} takes a whole number, not ${cite(typed)}`);
}

/** Refuses motifs with only blanks between them, which would be read as one. Blanks may set `symbols` apart. */
export function checkMotifs(motifs: readonly string[], symbols: readonly string[]): void {
  for (const motif of motifs) {
    const words = motif.split(/\s+/);
    if (words.length > 1 && words.some((word) => word.length > 1 && !symbols.includes(word))) {
      throw new OptionError({
        message: `${cite(motif)} could be one motif or several`,
        hint: 'Put commas between motifs, and no blank within one.',
      });
    }
  }
}
