import { InputError } from '@genrgens/core';
import { LONGEST_PIECE } from '@genrgens/core/decoding';
import kernelBytes from '../generated/lines.js';
import { blankLength } from './blanks.js';

interface Kernel {
  readonly memory: WebAssembly.Memory;
  lineEnd(at: number, end: number): number;
  copyPlain(at: number, to: number, lowest: number, acrossLines: boolean): number;
  written(): number;
  crossed(): number;
}

const LF = 0x0a;
const CR = 0x0d;
const TITLE_MARK = 0x3e;
const PAGE_BYTES = 1 << 16;
/** The text stands at 0, and the characters that are kept from here on. */
const OUTPUT = LONGEST_PIECE + 64;

/** The kernel of the last file that was read. Making one costs more than reading a small file. */
let spare: Kernel | undefined;

function createKernel(): Kernel {
  const kernel = new WebAssembly.Instance(new WebAssembly.Module(kernelBytes)).exports as unknown as Kernel;
  kernel.memory.grow(Math.ceil((2 * OUTPUT) / PAGE_BYTES));
  return kernel;
}

/** Walks the pieces of a decoded file line by line, and gathers the characters of its sequences. */
export class LineScanner {
  /** The number of the current line. */
  line = 1;
  /** How many bytes of this piece have been kept. */
  kept = 0;
  /** How many blanks open the current line. */
  indent = 0;
  readonly #name: string;
  readonly #kernel: Kernel;
  readonly #bytes: Uint8Array;
  readonly #decoder = new TextDecoder();
  #at = 0;
  #end = 0;

  constructor(name: string) {
    this.#name = name;
    this.#kernel = spare ?? createKernel();
    spare = undefined;
    this.#bytes = new Uint8Array(this.#kernel.memory.buffer);
  }

  /** Whether the piece is used up. */
  get done(): boolean {
    return this.#at >= this.#end;
  }

  /** The byte at the current place. */
  get byte(): number {
    return this.#bytes[this.#at];
  }

  get atLineEnd(): boolean {
    return this.byte === LF || this.byte === CR;
  }

  /** What has been kept of this piece. */
  get output(): Uint8Array {
    return this.#bytes.subarray(OUTPUT, OUTPUT + this.kept);
  }

  load(piece: Uint8Array): void {
    this.#bytes.set(piece);
    this.#bytes.fill(0, piece.length, piece.length + 32);
    this.#at = this.kept = 0;
    this.#end = piece.length;
  }

  /** Hands its memory on to the next scanner. */
  release(): void {
    spare = this.#kernel;
  }

  /** Moves over the blanks that open a line. */
  skipIndent(): void {
    this.indent = 0;
    for (let length; (length = blankLength(this.#bytes, this.#at)) > 0; this.indent++) this.#at += length;
  }

  /** Whether the ASCII `prefix` stands at the current place. */
  startsWith(prefix: string): boolean {
    for (let at = 0; at < prefix.length; at++) {
      if (this.#bytes[this.#at + at] !== prefix.charCodeAt(at)) return false;
    }
    return true;
  }

  /** Moves to the end of the line, or of the piece. */
  skipLine(): void {
    this.#at = this.#kernel.lineEnd(this.#at, this.#end);
  }

  /** The same, and returns the text that it passed. */
  readLine(): string {
    const start = this.#at;
    this.skipLine();
    return this.#decoder.decode(this.#bytes.subarray(start, this.#at));
  }

  /** Moves over the line end at the current place. */
  nextLine(): void {
    this.#at += this.byte === CR && this.#bytes[this.#at + 1] === LF ? 2 : 1;
    this.line++;
  }

  /**
   * Keeps every character but blanks, up to the end of the line or piece.
   * @param rule `line` does just that. `numbered` drops digits too. `lines` goes on while the next line starts with
   * a letter, and `record` does so too but stops at `>`.
   */
  keep(rule: 'line' | 'numbered' | 'lines' | 'record'): void {
    const bytes = this.#bytes;
    const kernel = this.#kernel;
    const lowest = rule === 'numbered' ? 0x3a : 0x21;
    const acrossLines = rule === 'lines' || rule === 'record';
    let at = this.#at;
    let to = OUTPUT + this.kept;
    while (at < this.#end) {
      const byte = bytes[at];
      if (byte === LF || byte === CR || (byte === TITLE_MARK && rule === 'record')) break;
      if (byte >= lowest && byte < 0x7f && byte !== TITLE_MARK) {
        at = kernel.copyPlain(at, to, lowest, acrossLines);
        to = kernel.written();
        if (acrossLines) this.line += kernel.crossed();
        continue;
      }
      const blank = blankLength(bytes, at);
      if (blank > 0) at += blank;
      else if (byte < 0x20 || byte === 0x7f) throw this.#controlError(byte);
      else if (byte >= 0x30 && byte <= 0x39) at++;
      else bytes[to++] = bytes[at++];
    }
    this.#at = at;
    this.kept = to - OUTPUT;
  }

  /** An error on the current line. */
  error(message: string, hint: string): InputError {
    return new InputError({ message, hint, location: { file: this.#name, line: this.line, column: 1 } });
  }

  #controlError(byte: number): InputError {
    return this.error(
      `this line holds a control character (byte ${byte}), which no sequence does`,
      'The file is damaged, or text and binary data were joined in it.',
    );
  }
}
