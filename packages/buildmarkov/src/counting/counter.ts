/** The codes of a word's letters, oldest first. */
export type Word = Int32Array;

/** A context that a word leads to, and that no word leaves in the next phase. */
export interface DeadEnd {
  readonly context: Word;
  readonly phase: number;
}

/** Counts of words by phase, which is the position of their last letter modulo the number of phases. */
export interface WordTable {
  /** The letter of each code. Codes rise with the letters' code points. */
  readonly letters: readonly string[];
  /** The sum of all counts. */
  readonly total: number;
  /** How many words were left out for an unknown letter. */
  readonly skipped: number;
  /** The words that were counted, in sorted order. */
  words(): WordCursor;
  findDeadEnd(): DeadEnd | undefined;
}

/** Steps through words with no object made for each. */
export interface WordCursor {
  readonly word: Word;
  readonly counts: Float64Array;
  /** Moves to the next word, or to the first, and tells whether there is one. */
  advance(): boolean;
}

/** Counts the words of records as they stream past. */
export interface Counter {
  /** Takes characters in UTF-8. Records start at the offsets `starts`; what comes before goes on from the last call. */
  add(characters: Uint8Array, starts: readonly number[]): void;
  /** Ends the counting. */
  finish(): WordTable;
}

/** A counter that also takes counts that were made elsewhere. */
export interface TableCounter extends Counter {
  addWord(word: Word, phase: number, count: number): void;
}
