/** The longest context, of a chain or of a hidden state. */
export const HIGHEST_ORDER = 1000;
export const MOST_PHASES = 100_000;
/** The numbers in one table: its entries times its phases. */
export const MOST_COUNTS = 2 ** 26;
