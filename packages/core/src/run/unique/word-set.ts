import type { Model } from '../../contract/model.js';
import { type Codes, createCodes } from '../../contract/sampler.js';
import { InputError } from '../../diagnostics/errors.js';
import { grown } from '../../internal/grown.js';
import { MOST_SYMBOLS } from './limits.js';

const BASE = 0x2c9277b5;
const GOLDEN = 0x9e3779b1;

/** Words in the order of their arrival, no two of which print the same. */
export class WordSet {
  size = 0;
  /** What each code adds to a line: a word's text is the concatenation of its pieces. */
  readonly pieces: readonly string[];
  /** A code takes the polynomial hash h of a text to h · scale + shift, however the text is cut into pieces. */
  readonly #scale: Int32Array;
  readonly #shift: Int32Array;
  #codes: Codes;
  #starts = new Uint32Array(16);
  #hashes = new Int32Array(16);
  /** Open addressing: a word's index plus 1, or 0. */
  #slots = new Int32Array(32);

  constructor({ printed, spacing }: Pick<Model, 'printed' | 'spacing'>) {
    this.pieces = printed.map((text) => (text && spacing === 'WORDS' ? `${text} ` : text));
    this.#codes = createCodes(printed.length, 1024);
    this.#scale = new Int32Array(printed.length).fill(1);
    this.#shift = new Int32Array(printed.length);
    this.pieces.forEach((piece, code) => {
      for (let i = 0; i < piece.length; i++) {
        this.#scale[code] = Math.imul(this.#scale[code], BASE);
        this.#shift[code] = Math.imul(this.#shift[code], BASE) + piece.charCodeAt(i) + 1;
      }
    });
  }

  /** Adds a word unless one prints the same, and tells whether it did. */
  add(chunks: Iterable<Codes>): boolean {
    const index = this.size;
    const hash = this.#stage(chunks);
    let slot = this.#home(hash);
    for (let other; (other = this.#slots[slot] - 1) >= 0; slot = (slot + 1) & (this.#slots.length - 1)) {
      if (this.#hashes[other] === hash && this.#printSame(other, index)) return false;
    }
    this.#slots[slot] = ++this.size;
    if (2 * this.size > this.#slots.length) this.#rehash();
    return true;
  }

  word(index: number): Codes {
    return this.#codes.subarray(this.#starts[index], this.#starts[index + 1]);
  }

  text(index: number): string {
    return Array.from(this.word(index), (code) => this.pieces[code]).join('');
  }

  /** Stores a word after the last one, and returns its hash. */
  #stage(chunks: Iterable<Codes>): number {
    const scale = this.#scale;
    const shift = this.#shift;
    let end = this.#starts[this.size];
    let hash = 0;
    for (const chunk of chunks) {
      if (end + chunk.length > MOST_SYMBOLS) {
        throw new InputError(`the unique sequences pass the limit of ${MOST_SYMBOLS} symbols in all`);
      }
      const codes = (this.#codes = grown(this.#codes, end + chunk.length));
      for (let i = 0; i < chunk.length; i++) {
        const code = (codes[end++] = chunk[i]);
        hash = (Math.imul(hash, scale[code]) + shift[code]) | 0;
      }
    }
    (this.#starts = grown(this.#starts, this.size + 2))[this.size + 1] = end;
    (this.#hashes = grown(this.#hashes, this.size + 1))[this.size] = hash;
    return hash;
  }

  #printSame(first: number, second: number): boolean {
    const codes = this.#codes;
    const starts = this.#starts;
    let a = starts[first];
    let b = starts[second];
    while (a < starts[first + 1] && b < starts[second + 1] && codes[a] === codes[b]) {
      a++;
      b++;
    }
    return (a === starts[first + 1] && b === starts[second + 1]) || this.text(first) === this.text(second);
  }

  #home(hash: number): number {
    return Math.imul(hash ^ (hash >>> 15), GOLDEN) >>> (Math.clz32(this.#slots.length) + 1);
  }

  #rehash(): void {
    const slots = (this.#slots = new Int32Array(2 * this.#slots.length));
    for (let index = 0; index < this.size; index++) {
      let slot = this.#home(this.#hashes[index]);
      while (slots[slot]) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = index + 1;
    }
  }
}
