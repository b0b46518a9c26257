import type { Codes, Run } from '@genrgens/core';

/** Counts the symbols and the lengths of a run while it is being written. */
export class Tally {
  /** The same run, whose draws are counted. */
  readonly run: Run;
  readonly #counts: Float64Array;
  readonly #dropped: number[];
  readonly #lengths = new Map<number, number>();

  constructor(run: Run) {
    this.#counts = new Float64Array(run.printed.length);
    this.#dropped = run.printed.flatMap((text, code) => (text === '' ? [code] : []));
    this.run = { ...run, draw: (index, annotate) => this.#watch(run.draw(index, annotate)) };
  }

  *#watch(chunks: Iterable<Codes>): Generator<Codes> {
    let length = this.#countDropped();
    for (const codes of chunks) {
      this.#add(codes);
      length += codes.length;
      yield codes;
    }
    length -= this.#countDropped();
    this.#lengths.set(length, (this.#lengths.get(length) ?? 0) + 1);
  }

  #add(codes: Codes): void {
    const counts = this.#counts;
    for (let i = 0; i < codes.length; i++) counts[codes[i]]++;
  }

  #countDropped(): number {
    let sum = 0;
    for (const code of this.#dropped) sum += this.#counts[code];
    return sum;
  }

  /** The symbols that were printed, after aliases. */
  composition(): { symbol: string; count: number }[] {
    const counts = new Map<string, number>();
    this.run.printed.forEach((symbol, code) => {
      if (symbol && this.#counts[code]) counts.set(symbol, (counts.get(symbol) ?? 0) + this.#counts[code]);
    });
    return Array.from(counts, ([symbol, count]) => ({ symbol, count }));
  }

  /** In printed symbols, shortest first. */
  lengths(): { length: number; count: number }[] {
    return Array.from(this.#lengths, ([length, count]) => ({ length, count })).sort(
      (one, other) => one.length - other.length,
    );
  }
}
