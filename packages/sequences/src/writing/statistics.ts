import type { Codes } from '@genrgens/core';

/** Counts the symbols of one sequence at a time, before aliases. */
export class Statistics {
  readonly #symbols: readonly string[];
  readonly #counts: Float64Array;
  #total = 0;

  constructor(symbols: readonly string[]) {
    this.#symbols = symbols;
    this.#counts = new Float64Array(symbols.length);
  }

  add(codes: Codes): void {
    for (let i = 0; i < codes.length; i++) this.#counts[codes[i]]++;
    this.#total += codes.length;
  }

  /** Ends the sequence, as the JSON members `counts` and `frequencies`. */
  takeFields(): string {
    const rows = this.#take();
    const object = (column: 'count' | 'frequency'): string =>
      `{${rows.map((row) => `${JSON.stringify(row.symbol)}:${row[column]}`).join(',')}}`;
    return `,"counts":${object('count')},"frequencies":${object('frequency')}`;
  }

  /** Ends the sequence, as a line of text. */
  takeLine(id: string): string {
    const cells = this.#take().map(
      ({ symbol, count, frequency }) =>
        `${symbol.replace(/\p{Cc}/gu, ' ')} ${count} (${frequency.toFixed(4)})`,
    );
    return `${[id, ...cells].join('\t')}\n`;
  }

  #take(): { symbol: string; count: number; frequency: number }[] {
    const rows = this.#symbols.map((symbol, code) => {
      const count = this.#counts[code];
      return { symbol, count, frequency: count && count / this.#total };
    });
    this.#counts.fill(0);
    this.#total = 0;
    return rows;
  }
}
