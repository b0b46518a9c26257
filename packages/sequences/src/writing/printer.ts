import type { Codes } from '@genrgens/core';
import kernelBytes from '../generated/print-letters.js';

interface Kernel {
  readonly memory: WebAssembly.Memory;
  printWrapped(from: number, to: number, count: number, symbols: number, room: number, width: number): number;
  printSpaced(from: number, to: number, count: number, symbols: number): number;
}

/** How the symbols of a sequence are laid out. Spaced sequences are never wrapped. */
export interface Layout {
  /** The text of each code. An empty one prints nothing, not even its space. */
  readonly texts: readonly string[];
  readonly spaced: boolean;
  /** Characters in a line, or 0 for one line. */
  readonly width: number;
}

/** The most codes that `symbols` takes at once. */
const SLICE = 2 ** 15;
const OVERRUN = 64;
const INPUT = 256;
const OUTPUT = INPUT + SLICE + OVERRUN;
const PAGE = 2 ** 16;
const UNWRAPPED = 2 ** 30;
const NEWLINE = 0x0a;
const SPACE = 0x20;

let kernelModule: WebAssembly.Module | undefined;
const encoder = new TextEncoder();

/** A buffer of UTF-8 output that takes text and symbol codes. */
export class Printer {
  readonly #kernel: Kernel;
  readonly #layout: Layout;
  /** Whether every code prints as one byte, so that the kernel can do the work. */
  readonly #oneByte: boolean;
  /** The bytes of code `c` are `#spellings` from `#offsets[c]` to `#offsets[c + 1]`. */
  readonly #spellings: Uint8Array;
  readonly #offsets: Int32Array;
  readonly #longest: number;
  #bytes = new Uint8Array();
  #end = OUTPUT;
  /** Characters on the current line; for a sequence on one line, just whether it has any. */
  #column = 0;

  constructor(layout: Layout) {
    kernelModule ??= new WebAssembly.Module(kernelBytes);
    this.#kernel = new WebAssembly.Instance(kernelModule).exports as unknown as Kernel;
    this.#layout = layout;
    const spellings = layout.texts.map((text) => encoder.encode(text));
    this.#offsets = new Int32Array(spellings.length + 1);
    spellings.forEach(({ length }, code) => (this.#offsets[code + 1] = this.#offsets[code] + length));
    this.#spellings = new Uint8Array(this.#offsets[spellings.length]);
    spellings.forEach((bytes, code) => this.#spellings.set(bytes, this.#offsets[code]));
    this.#longest = spellings.reduce((longest, { length }) => Math.max(longest, length), 1);
    this.#oneByte = spellings.length <= 256 && spellings.every(({ length }) => length === 1);
    this.#reserve(0);
    if (this.#oneByte) this.#bytes.set(this.#spellings);
  }

  /** How many codes to give at once, for output of about `SLICE` bytes. */
  get slice(): number {
    return Math.ceil(SLICE / this.#longest);
  }

  /** The number of bytes waiting. */
  get length(): number {
    return this.#end - OUTPUT;
  }

  /** Empties the buffer. The bytes are valid until the next call of any method. */
  take(): Uint8Array {
    const taken = this.#bytes.subarray(OUTPUT, this.#end);
    this.#end = OUTPUT;
    return taken;
  }

  text(text: string): void {
    this.#reserve(3 * text.length);
    const bytes = this.#bytes;
    let end = this.#end;
    for (let i = 0; i < text.length; i++) {
      const char = text.charCodeAt(i);
      if (char > 0x7f) {
        end += encoder.encodeInto(text.slice(i), bytes.subarray(end)).written;
        break;
      }
      bytes[end++] = char;
    }
    this.#end = end;
  }

  /** Continues the current sequence with up to `slice` codes. */
  symbols(codes: Codes): void {
    if (codes.length === 0) return;
    this.#reserve(2 * codes.length * this.#longest + 1);
    if (this.#oneByte) this.#printLetters(codes);
    else this.#printTexts(codes);
  }

  /** Ends the current sequence, and tells whether it printed anything. */
  endSequence(): boolean {
    const printed = this.#column > 0;
    this.#column = 0;
    return printed;
  }

  #printLetters(codes: Codes): void {
    const { texts, spaced, width } = this.#layout;
    const count = codes.length;
    this.#bytes.set(codes, INPUT);
    if (spaced) {
      if (this.#column > 0) this.#bytes[this.#end++] = SPACE;
      this.#end = this.#kernel.printSpaced(INPUT, this.#end, count, texts.length) - 1;
    } else {
      const room = width === 0 ? UNWRAPPED : Math.min(width - this.#column, UNWRAPPED);
      this.#end = this.#kernel.printWrapped(
        INPUT,
        this.#end,
        count,
        texts.length,
        room,
        Math.min(width, UNWRAPPED),
      );
    }
    this.#column = width === 0 ? 1 : ((this.#column + count - 1) % width) + 1;
  }

  #printTexts(codes: Codes): void {
    const { spaced, width } = this.#layout;
    const bytes = this.#bytes;
    const spellings = this.#spellings;
    const offsets = this.#offsets;
    let end = this.#end;
    let column = this.#column;
    for (let i = 0; i < codes.length; i++) {
      const last = offsets[codes[i] + 1];
      let at = offsets[codes[i]];
      if (spaced && column > 0 && at < last) bytes[end++] = SPACE;
      for (; at < last; at++) {
        const byte = spellings[at];
        if (width === 0) column = 1;
        // A UTF-8 continuation byte starts no character.
        else if ((byte & 0xc0) !== 0x80 && column++ === width) {
          bytes[end++] = NEWLINE;
          column = 1;
        }
        bytes[end++] = byte;
      }
    }
    this.#end = end;
    this.#column = column;
  }

  #reserve(length: number): void {
    const missing = this.#end + length + OVERRUN - this.#bytes.length;
    if (missing <= 0) return;
    this.#kernel.memory.grow(Math.ceil(missing / PAGE) + 8);
    this.#bytes = new Uint8Array(this.#kernel.memory.buffer);
  }
}
