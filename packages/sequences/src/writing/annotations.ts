import type { Annotate, Codes } from '@genrgens/core';
import { letterCounts } from '@genrgens/core/internal';

/** A named stretch of a sequence: 0-based, `end` excluded, in the letters that FASTA would print. */
export interface Annotation {
  readonly start: number;
  readonly end: number;
  readonly symbol: string;
}

/** Collects the parts of one sequence at a time, and turns positions in codes into positions in letters. */
export class Annotations {
  /** The letters of each code; absent when each has one, so that positions need no change. */
  readonly #widths: number[] | undefined;
  #parts: Annotation[] = [];
  #chunks: Codes[] = [];

  constructor(printed: readonly string[]) {
    const widths = letterCounts(printed);
    this.#widths = widths.every((width) => width === 1) ? undefined : widths;
  }

  readonly annotate: Annotate = (start, end, symbol) => {
    this.#parts.push({ start, end, symbol });
  };

  add(codes: Codes): void {
    if (this.#widths) this.#chunks.push(codes.slice());
  }

  /** The parts whose positions are known before the sequence ends. */
  takeKnown(): Annotation[] {
    return this.#widths ? [] : this.takeAll();
  }

  /** Ends the sequence. */
  takeAll(): Annotation[] {
    const [parts, chunks, widths] = [this.#parts, this.#chunks, this.#widths];
    this.#parts = [];
    this.#chunks = [];
    if (!widths) return parts;

    const letters = new Float64Array(chunks.reduce((sum, { length }) => sum + length, 1));
    let at = 0;
    for (const codes of chunks) {
      for (let i = 0; i < codes.length; i++, at++) letters[at + 1] = letters[at] + widths[codes[i]];
    }
    return parts.map(({ start, end, symbol }) => ({ start: letters[start], end: letters[end], symbol }));
  }
}

export function bedLines(id: string, parts: readonly Annotation[]): string {
  return parts
    .map(({ start, end, symbol }) => `${id}\t${start}\t${end}\t${symbol.replace(/\p{Cc}/gu, ' ')}\n`)
    .join('');
}
