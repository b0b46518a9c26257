import type { SequenceBlock } from '@genrgens/sequences';
import type { Counter } from './counter.js';

const CAPACITY_BYTES = 1 << 22;
const BYTES_PER_START = 8;
const BYTES_PER_BLOCK = 256;

/** A block as it is held. One that repeats a single character, as the `N` that open a chromosome do, holds just one. */
interface Held {
  readonly characters: Uint8Array;
  readonly length: number;
  readonly starts: readonly number[];
}

function isUniform(characters: Uint8Array): boolean {
  let at = 1;
  while (at < characters.length && characters[at] === characters[0]) at++;
  return at >= characters.length;
}

/** The opening of the input, held back until it has shown what the alphabet is. */
export class Backlog {
  readonly #held: Held[] = [];
  #bytes = 0;

  get isFull(): boolean {
    return this.#bytes >= CAPACITY_BYTES;
  }

  hold({ characters, starts }: SequenceBlock): void {
    const copy = characters.slice(0, isUniform(characters) ? 1 : undefined);
    this.#held.push({ characters: copy, length: characters.length, starts });
    this.#bytes += BYTES_PER_BLOCK + copy.length + BYTES_PER_START * starts.length;
  }

  /** Hands everything to `counter`, and returns it. */
  drainInto(counter: Counter): Counter {
    let repeats = new Uint8Array();
    for (const { characters, length, starts } of this.#held.splice(0)) {
      if (characters.length === length) counter.add(characters, starts);
      else {
        if (repeats.length < length) repeats = new Uint8Array(length);
        counter.add(repeats.subarray(0, length).fill(characters[0]), starts);
      }
    }
    return counter;
  }
}
