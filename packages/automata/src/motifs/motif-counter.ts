import type { Codes } from '@genrgens/core';
import { Matcher } from './matcher.js';
import type { Printing } from './printed-alphabet.js';
import { readMotifs } from './read-motifs.js';

/** The automaton is built as the text calls for it, and started afresh at this size. */
const MOST_CACHED = 2 ** 20;
const UNKNOWN = -1;

/**
 * Counts the occurrences of motifs, overlaps included, in sequences that come in chunks. Motifs are read as
 * `constrain` reads them. With `bothStrands`, a site counts once if the motif or its reverse complement matches
 * there, so a palindrome is not counted twice.
 */
export class MotifCounter {
  /** The occurrences of each motif since the last `reset`. */
  readonly counts: Float64Array;
  /** The number of letters, or words, in each motif. */
  readonly lengths: readonly number[];
  readonly #matcher: Matcher;
  readonly #columnOfCode: Int32Array;
  readonly #width: number;
  /** By row (state times width) plus column: the next row, `UNKNOWN`, or −2 less an index into `#hits`. */
  #table = new Int32Array(0);
  #hits: { readonly motifs: number[]; readonly row: number }[] = [];
  #row = 0;

  constructor(
    printing: Printing,
    motifs: readonly string[],
    options: { readonly bothStrands?: boolean | undefined } = {},
  ) {
    const { patterns, columns, columnOfCode } = readMotifs(printing, motifs, options.bothStrands ?? false);
    this.counts = new Float64Array(motifs.length);
    this.lengths = patterns.map(([pattern]) => pattern.length);
    this.#matcher = new Matcher(patterns, columns);
    this.#columnOfCode = columnOfCode;
    this.#width = columns.length;
    this.#makeRoom();
  }

  /** Reads the next chunk of a sequence. */
  add(codes: Codes): void {
    const columnOfCode = this.#columnOfCode;
    let table = this.#table;
    let row = this.#row;
    for (let index = 0; index < codes.length; index++) {
      const cell = row + columnOfCode[codes[index]];
      row = table[cell];
      if (row >= 0) continue;
      if (row === UNKNOWN) {
        row = this.#learn(cell);
        table = this.#table;
      }
      if (row < 0) {
        const hit = this.#hits[-2 - row];
        for (let each = 0; each < hit.motifs.length; each++) this.counts[hit.motifs[each]]++;
        row = hit.row;
      }
    }
    this.#row = row;
  }

  /** No occurrence spans this point. */
  endSequence(): void {
    this.#row = 0;
  }

  /** Ends the sequence, and sets the counts to 0. */
  reset(): void {
    this.endSequence();
    this.counts.fill(0);
  }

  #learn(cell: number): number {
    const matcher = this.#matcher;
    const { matches, hits } = matcher.step(Math.floor(cell / this.#width), cell % this.#width);
    const full = matcher.states.length * this.#width + matcher.held > MOST_CACHED;
    if (full) {
      matcher.forget();
      this.#table.fill(UNKNOWN);
      this.#hits = [];
    }
    const row = matcher.indexOf(matches) * this.#width;
    this.#makeRoom();
    const entry = hits.length > 0 ? -1 - this.#hits.push({ motifs: hits, row }) : row;
    if (!full) this.#table[cell] = entry;
    return entry;
  }

  #makeRoom(): void {
    const needed = this.#matcher.states.length * this.#width;
    if (needed <= this.#table.length) return;
    const grown = new Int32Array(2 * needed).fill(UNKNOWN);
    grown.set(this.#table);
    this.#table = grown;
  }
}
