/** Symbols, arrows and bars in the `RULES` clause. */
export const MOST_TOKENS = 1_000_000;

/** The size of a word, whatever the grammar. */
export const LARGEST_SIZE = 100_000_000;

/** Entries of the floating-point table, of 12 bytes each. */
export const MOST_CELLS = 100_000_000;

/** The work of building one table, in steps of about one multiplication and addition of doubles. */
export const MOST_STEPS = 1e12;

/** The bytes that the big numbers of an exact table take. */
export const MOST_EXACT_BYTES = 1e9;

/** The rules of the product of a grammar and an automaton. */
export const LARGEST_PRODUCT = 1_000_000;
