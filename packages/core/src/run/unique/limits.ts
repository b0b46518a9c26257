/** The limits of sampling without replacement, which holds every sequence in memory. */
export const MOST_SEQUENCES = 2 ** 25;
export const MOST_SYMBOLS = 2 ** 30;
/** Choices remembered in one trie, at 20 bytes each. */
export const MOST_CHOICES = 2 ** 25;
/** States of the automaton that refuses the words already drawn. */
export const MOST_STATES = 2 ** 14;
