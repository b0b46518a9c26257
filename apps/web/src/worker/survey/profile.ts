import type { Codes } from '@genrgens/core';

export interface ProfilePoint {
  /** The middle of a window, counting from 1. */
  readonly position: number;
  readonly symbol: string;
  readonly frequency: number;
}

const MOST_WINDOWS = 120;
const FEWEST_WINDOWS = 10;
/** With fewer symbols than this in a window, over all sequences, the picture would show little but noise. */
const SYMBOLS_IN_A_WINDOW = 200;
const DROPPED = -1;

/** The next whole number with one significant digit. */
function roundedUp(value: number): number {
  const scale = 10 ** Math.floor(Math.log10(value));
  return scale * Math.ceil(value / scale);
}

/** The frequencies of a few symbols in windows along the sequences, or at each position of short ones. */
export class Profile {
  readonly window: number;
  readonly #followed: readonly string[];
  readonly #longest: number;
  /** For each code, its column of `#counts`. The last column is for the symbols that are not followed. */
  readonly #columns: Int8Array;
  readonly #counts: Float64Array[];
  #position = 0;

  constructor(printed: readonly string[], followed: readonly string[], longest: number, sequences: number) {
    const quiet = Math.min(SYMBOLS_IN_A_WINDOW / sequences, longest / FEWEST_WINDOWS);
    const aligned = longest <= MOST_WINDOWS && sequences > 1;
    this.window = aligned ? 1 : roundedUp(Math.max(1, longest / MOST_WINDOWS, quiet));
    this.#followed = followed;
    this.#longest = longest;
    this.#columns = Int8Array.from(printed, (symbol) =>
      symbol === '' ? DROPPED : followed.includes(symbol) ? followed.indexOf(symbol) : followed.length,
    );
    this.#counts = Array.from(
      { length: Math.floor(longest / this.window) + 1 },
      () => new Float64Array(followed.length + 1),
    );
  }

  add(codes: Codes): void {
    const columns = this.#columns;
    for (let i = 0; i < codes.length;) {
      const row = this.#counts[Math.floor(this.#position / this.window)];
      const room = this.window - (this.#position % this.window);
      let taken = 0;
      for (; i < codes.length && taken < room; i++) {
        const column = columns[codes[i]];
        if (column === DROPPED) continue;
        row[column]++;
        taken++;
      }
      this.#position += taken;
    }
  }

  /** Returns the sequence's length, in printed symbols. */
  endSequence(): number {
    const length = this.#position;
    this.#position = 0;
    return length;
  }

  points(): ProfilePoint[] {
    return this.#counts.flatMap((row, index) => {
      const start = index * this.window;
      const end = Math.min(start + this.window, this.#longest);
      const total = row.reduce((sum, count) => sum + count, 0);
      if (total === 0) return [];
      const position = (start + 1 + end) / 2;
      return this.#followed.map((symbol, column) => ({ position, symbol, frequency: row[column] / total }));
    });
  }
}
