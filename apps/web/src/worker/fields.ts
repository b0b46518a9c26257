import { cite, OptionError } from '@genrgens/core';
import { plainNumber } from '../project/settings.js';

/** The whole number in a field of a form, or nothing if the field is empty. */
export function wholeNumber(label: string, typed: string): number | undefined {
  const digits = plainNumber(typed);
  if (digits === '') return undefined;
  if (/^\d+((\.\d+)?e\+?\d+)?$/i.test(digits) && Number.isInteger(Number(digits))) return Number(digits);
  throw new OptionError(`${label} takes a whole number, not ${cite(typed)}`);
}
