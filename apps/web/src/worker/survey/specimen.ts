import type { Annotate, Codes } from '@genrgens/core';

/** A named stretch of printed symbols: 0-based, `end` excluded. */
export interface Part {
  readonly start: number;
  readonly end: number;
  readonly label: string;
}

/** The start of one sequence, for the pictures that show single sequences. */
export interface Specimen {
  readonly id: string;
  /** The length of the whole sequence, in printed symbols. */
  readonly length: number;
  readonly symbols: readonly string[];
  /** The parts among those symbols, each before those that it holds. */
  readonly parts: readonly Part[];
}

const KEPT_CODES = 20_000;
/** Where parts are short, fewer symbols are kept, so that there are about this many parts to draw. */
const KEPT_PARTS = 400;

export class SpecimenTaker {
  readonly #printed: readonly string[];
  readonly #symbols: string[] = [];
  /** The number of printed symbols before each code. */
  readonly #offsets = [0];
  readonly #parts: Part[] = [];

  constructor(printed: readonly string[]) {
    this.#printed = printed;
  }

  readonly annotate: Annotate = (start, end, label) => {
    if (start < KEPT_CODES && end > start) this.#parts.push({ start, end: Math.min(end, KEPT_CODES), label });
  };

  add(codes: Codes): void {
    for (const code of codes.subarray(0, KEPT_CODES + 1 - this.#offsets.length)) {
      if (this.#printed[code]) this.#symbols.push(this.#printed[code]);
      this.#offsets.push(this.#symbols.length);
    }
  }

  finish(id: string, length: number): Specimen {
    const parts = this.#parts
      .map(({ start, end, label }) => ({ start: this.#offsets[start], end: this.#offsets[end], label }))
      .sort((one, other) => one.start - other.start || other.end - one.end);
    const kept = parts[KEPT_PARTS]?.start ?? this.#symbols.length;
    return {
      id,
      length,
      symbols: this.#symbols.slice(0, kept),
      parts: parts
        .map((part) => ({ ...part, end: Math.min(part.end, kept) }))
        .filter(({ start, end }) => end > start),
    };
  }
}
