import type { Annotate, Codes } from '@genrgens/core';
import { DROPPED, type Recoding } from '../model/hierarchy.js';

/** Moves the parts that one draw of a sub-model names, such as an HMM's runs, to where they lie in the output. */
export class InnerParts {
  readonly #parts: Parameters<Annotate>[] = [];
  /** The places in the draw of the symbols that do not give exactly one symbol, in order. */
  readonly #places: number[] = [];
  /** How far the symbols after the first 0, 1, 2… of those places have moved. */
  readonly #shifts = [0];
  #length = 0;

  readonly collect: Annotate = (...part) => void this.#parts.push(part);

  /** Follows the symbols from `from` to `to` of a chunk, which have no rule. */
  pass(chunk: Codes, from: number, to: number, recoding: Recoding): void {
    for (let at = from; at < to; at++) this.replace(recoding.codes[chunk[at]] === DROPPED ? 0 : 1);
  }

  /** Follows one symbol, which has become `count` symbols. */
  replace(count: number): void {
    if (count !== 1) {
      this.#places.push(this.#length);
      this.#shifts.push(this.#shifts.at(-1)! + count - 1);
    }
    this.#length++;
  }

  /** The draw's output starts at `offset`. */
  report(annotate: Annotate, offset: number): void {
    for (const [start, end, label] of this.#parts)
      annotate(offset + this.#moved(start), offset + this.#moved(end), label);
  }

  #moved(place: number): number {
    let low = 0;
    for (let high = this.#places.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.#places[middle] < place) low = middle + 1;
      else high = middle;
    }
    return place + this.#shifts[low];
  }
}
