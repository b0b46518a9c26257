import { grown } from '@genrgens/core/internal';
import { mostWords, tooManyWords } from '../limits.js';

const FIRST_CAPACITY = 1 << 10;

/** The base of the hash Σ code · BASE^(letters after it) mod 2^32, which can roll along a sequence. */
export const BASE = 0x9e3779b1 | 0;

/** A hash table of words of one length, numbered as they come, with a count for each phase. */
export class WordSet {
  size = 0;
  /** The codes of word i, from i × length. */
  codes: Uint8Array | Int32Array;
  /** The counts of word i, from i × phases. */
  counts: Float64Array;
  /** Marks the words that were last in a record, or before an unknown letter. Only those can lead nowhere. */
  ends: Uint8Array = new Uint8Array(FIRST_CAPACITY);
  readonly length: number;
  readonly phases: number;
  readonly #limit: number;
  /** Open addressing, at most half full. A slot is a hash, then 1 + the number of its word or 0. */
  #slots = new Int32Array(4 * FIRST_CAPACITY);

  constructor(length: number, phases: number) {
    this.length = length;
    this.phases = phases;
    this.#limit = mostWords(length - 1, phases);
    this.codes = new Uint8Array(FIRST_CAPACITY * length);
    this.counts = new Float64Array(FIRST_CAPACITY * phases);
  }

  /** Makes room for codes above 255. */
  widen(): void {
    this.codes = new Int32Array(this.codes);
  }

  /** The number of the word that stands at `from` in `source`. It is added if it is new. */
  insert(source: Int32Array, from: number, hash: number): number {
    const { length, codes } = this;
    const slots = this.#slots;
    let slot = home(hash, slots);
    for (let found; (found = slots[slot + 1] - 1) >= 0; slot = (slot + 2) & (slots.length - 1)) {
      if (slots[slot] !== hash) continue;
      let same = 0;
      while (same < length && codes[found * length + same] === source[from + same]) same++;
      if (same === length) return found;
    }
    const index = this.size++;
    if (index >= this.#limit) throw tooManyWords('the sequences hold', length - 1, this.phases);
    for (let at = 0; at < length; at++) codes[index * length + at] = source[from + at];
    slots[slot] = hash;
    slots[slot + 1] = index + 1;
    if (4 * this.size === slots.length && this.size < this.#limit) this.#grow();
    return index;
  }

  #grow(): void {
    this.codes = grown(this.codes, 2 * this.codes.length);
    this.counts = grown(this.counts, 2 * this.counts.length);
    this.ends = grown(this.ends, 2 * this.ends.length);
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(2 * old.length));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = home(old[from], slots);
      while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}

/** The first slot to try: the high bits of the mixed hash, so that growing walks both tables in order. */
function home(hash: number, slots: Int32Array): number {
  return (Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> (Math.clz32(slots.length) + 1)) & ~1;
}
