/** The most output that the page holds for saving, in bytes. Browsers refuse to keep much more. */
export const LARGEST_OUTPUT = 2e9;

/** How much of the output is shown, in bytes. */
export const PREVIEW_BYTES = 100_000;

/** How much of a description file the editor holds, in characters. The rest is kept as it is. */
export const EDITED_CHARACTERS = 1_000_000;

/** How many warnings of one job are listed. */
export const LISTED_WARNINGS = 100;

/** The longest description file that training puts in the editor, in characters. DNA at order 11 fits. */
export const LARGEST_TRAINED_MODEL = 300e6;
