/** States of an automaton's product with a constraint. */
export const MOST_PRODUCT_STATES = 8_000_000;
/** Arcs of that product. */
export const MOST_PRODUCT_ARCS = 40_000_000;
/** Bytes of the checkpoints from which backward vectors are recomputed. */
export const MOST_TABLE_BYTES = 2 ** 30;
/** Arcs visited to build tables that show no sign of settling. */
export const MOST_TABLE_WORK = 2 ** 36;
/** Operations on 64-bit words for one exact count. */
export const MOST_COUNTING_WORK = 2 ** 35;
/** Symbols of all the motifs together. */
export const MOST_MOTIF_SYMBOLS = 1_000_000;
/** States of the automaton of a set of motifs. */
export const MOST_MOTIF_STATES = 100_000;
/** Transitions of that automaton, and partial matches followed to build it. */
export const MOST_MOTIF_TRANSITIONS = 50_000_000;
/** Rejected draws for one sequence of a model that cannot be conditioned. */
export const MOST_REJECTED_DRAWS = 200_000;
/** Symbols in those draws, once there have been a hundred of them. */
export const MOST_REJECTED_SYMBOLS = 100_000_000;
