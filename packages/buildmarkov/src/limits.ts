import { InputError } from '@genrgens/core';

export const HIGHEST_ORDER = 100;
export const MOST_PHASES = 1000;
/** The limit on different words. It holds every word of DNA at order 11. */
const MOST_WORDS = 2 ** 24;
/** The limit on words × phases. */
const MOST_COUNTS = 2 ** 25;
/** The limit on words × their length, which keeps the model within the limit on a description file. */
const MOST_TABLE_LETTERS = 2 ** 28;

/** The most words that a table may hold. */
export function mostWords(order: number, phases: number): number {
  return Math.floor(Math.min(MOST_WORDS, MOST_COUNTS / phases, MOST_TABLE_LETTERS / (order + 1)));
}

/** The error for a table past that limit. `cause` is what has too many words. */
export function tooManyWords(cause: string, order: number, phases: number): InputError {
  return new InputError({
    message: `${cause} more different words than the limit of ${mostWords(order, phases)} at order ${order}${phases > 1 ? ` with ${phases} phases` : ''}`,
    hint: `Use a lower order${phases > 1 ? ', or fewer phases' : ''}.`,
  });
}

/** Refuses a pseudocount over so many letters that its words would pass the limit. */
export function checkAllWords(letters: number, order: number, phases: number): void {
  if (letters ** (order + 1) > mostWords(order, phases))
    throw tooManyWords('a pseudocount would give', order, phases);
}
