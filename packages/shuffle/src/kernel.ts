import { type Codes, InputError, type Random } from '@genrgens/core';
import kernelBytes from './generated/shuffle.js';

interface Exports {
  readonly memory: WebAssembly.Memory;
  configure(codeBytes: number, k: number, alphabet: number, possibleWords: number): void;
  locate(letters: number, heads: number, path: number, vertices: number, scratch: number): void;
  take(length: number, slots: number): number;
  shuffle(): number;
}

const PAGE = 2 ** 16;
const MOST_BYTES = 2 ** 32 - PAGE;
/** The memory opens with the 32-bit words of the generator's state. */
const STATE_WORDS = 8;
const VERTEX_BYTES = 32;
/** A walk reads up to three codes past the last edge. */
const OVERRUN = 3;
const CACHE_LINE = 64;

let kernelModule: WebAssembly.Module | undefined;

/** The WebAssembly that shuffles, with room for one record of up to `longest` letters. */
export class Kernel {
  /** Where a record is written, and where its shuffles are read. */
  readonly letters: Codes;
  readonly #state: Int32Array;
  readonly #exports: Exports;

  constructor(alphabet: number, longest: number, k: number) {
    const hasGraph = k > 1 && k < longest;
    const possibleWords = hasGraph ? Math.min(Math.round(alphabet ** (k - 1)), MOST_BYTES) : 0;
    const vertices = Math.min(longest, possibleWords);
    const bound = Math.max(alphabet, vertices);
    const Codes = bound <= 2 ** 8 ? Uint8Array : bound <= 2 ** 16 ? Uint16Array : Uint32Array;
    const recordBytes = (longest + OVERRUN) * Codes.BYTES_PER_ELEMENT;

    let end = CACHE_LINE;
    const allot = (bytes: number): number => {
      const start = end;
      end += Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
      return start;
    };
    const addresses = [
      allot(recordBytes),
      allot(recordBytes),
      allot(hasGraph ? recordBytes : 0),
      allot(vertices * VERTEX_BYTES),
      allot(Math.min(2 * possibleWords, slotsFor(longest)) * Uint32Array.BYTES_PER_ELEMENT),
    ] as const;
    if (end > MOST_BYTES) {
      throw new InputError({
        message: `to shuffle a record of ${longest} letters with k = ${k} is past the limit of 4 GB of memory`,
        hint: 'Use a smaller k, or split the record.',
      });
    }

    kernelModule ??= new WebAssembly.Module(kernelBytes);
    const exports = (this.#exports = new WebAssembly.Instance(kernelModule).exports as unknown as Exports);
    exports.memory.grow(Math.ceil(end / PAGE));
    exports.configure(Codes.BYTES_PER_ELEMENT, k, alphabet, possibleWords);
    exports.locate(...addresses);
    this.#state = new Int32Array(exports.memory.buffer, 0, STATE_WORDS);
    this.letters = new Codes(exports.memory.buffer, addresses[0], longest);
  }

  /** Takes the first `length` of `letters`, more than k, for the record. Returns whether it has another arrangement. */
  take(length: number): boolean {
    return this.#exports.take(length, slotsFor(length)) !== 0;
  }

  /** Writes a shuffle of the record over `letters`. Returns false if it passed the limit on steps. */
  shuffle(random: Random): boolean {
    for (let word = 0; word < STATE_WORDS; word++) this.#state[word] = random.int32();
    return this.#exports.shuffle() !== 0;
  }
}

/** The size of the table that finds a record's words. It stays under half full. */
function slotsFor(length: number): number {
  return 2 * length + 256;
}
