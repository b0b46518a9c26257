/** Characters in an expression. */
export const LONGEST_EXPRESSION = 1_000_000;

/** Symbols, runs of letters and operators in an expression. The parser takes about a kilobyte for each. */
export const MOST_TOKENS = 250_000;

/** Brackets within brackets, and repeats of repeats. */
export const DEEPEST_NESTING = 500;

/** The largest number in a repeat. */
export const MOST_REPEATS = 1_000_000;

/** Symbols and classes in an expression, once its repeats are written out. */
export const MOST_POSITIONS = 1_000_000;

/** Arcs in any automaton made here. */
export const MOST_ARCS = 10_000_000;

/** States in an automaton with one path a word. */
export const MOST_STATES = 1_000_000;

/** The mean number of words drawn for each one kept, when words are kept with probability 1 / matches. */
export const MOST_DRAWS_A_WORD = 100_000;

/** The symbols in those draws. Each word is held in memory until it is kept. */
export const MOST_SYMBOLS_A_WORD = 100_000_000;
