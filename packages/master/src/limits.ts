/** Characters in the `WHERE` clause. Its parse tree takes up to a kilobyte for each. */
export const LONGEST_WHERE = 500_000;

/** Parentheses within parentheses in a `SIZE`. */
export const DEEPEST_PARENTHESES = 200;

/** Symbols in one sequence. The largest known genomes have under 2 · 10^11 bases. */
export const LONGEST_SEQUENCE = 1e12;

/** Parts that masters within masters multiply to in one sequence. */
export const MOST_NESTED_PARTS = 1e9;

/** Draws from one file that are under way at once: one for each long main sequence that it is giving. */
export const MOST_OPEN_DRAWS = 200;
