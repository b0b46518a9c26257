import { type Codes, createCodes } from '@genrgens/core';
import { EXPANDED, type Recoding } from '../model/hierarchy.js';

const CHUNK = 1 << 15;
/** Fewer codes are quicker to copy one by one. */
const SHORTEST_BULK_COPY = 32;

/** Gathers the codes of sub-models, as the master's, into chunks. */
export class OutputBuffer {
  readonly #codes: Codes;
  #filled = 0;
  #flushed = 0;

  constructor(symbolCount: number) {
    this.#codes = createCodes(symbolCount, CHUNK);
  }

  /** The length of the sequence so far. */
  get position(): number {
    return this.#flushed + this.#filled;
  }

  get full(): boolean {
    return this.#filled === CHUNK;
  }

  restart(): void {
    this.#filled = this.#flushed = 0;
  }

  /** Appends `source` from the index `from`, up to a symbol to expand or a full chunk. Returns where it stopped. */
  append(source: Codes, from: number, recoding: Recoding): number {
    const codes = this.#codes;
    let filled = this.#filled;
    const end = Math.min(source.length, from + CHUNK - filled);
    if (recoding.identity && end - from >= SHORTEST_BULK_COPY) {
      codes.set(source.subarray(from, end), filled);
      this.#filled += end - from;
      return end;
    }
    const table = recoding.codes;
    let at = from;
    for (; at < end; at++) {
      const code = table[source[at]];
      if (code >= 0) codes[filled++] = code;
      else if (code === EXPANDED) break;
    }
    this.#filled = filled;
    return at;
  }

  /** The codes gathered since the last call. The next `append` overwrites them. */
  flush(): Codes {
    const chunk = this.#codes.subarray(0, this.#filled);
    this.#flushed += this.#filled;
    this.#filled = 0;
    return chunk;
  }
}
