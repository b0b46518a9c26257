import { InputError } from '../diagnostics/errors.js';
import { binaryFormatOf } from './binary-formats.js';

/** How many bytes of a file tell what it is. */
export const HEAD_BYTES = 4096;

/** `8-bit` is UTF-8 or Windows-1252, which only the whole text tells apart. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | '8-bit';

/** Without a mark, UTF-16 shows where most characters are ASCII: a zero on the same side of each. */
function isUtf16(head: Uint8Array, highByte: 0 | 1): boolean {
  let ascii = 0;
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (head[at + highByte] !== 0) continue;
    if (isControl(head[at + 1 - highByte])) return false;
    ascii++;
  }
  return ascii > head.length / 4;
}

/** Blanks are not counted, nor is the Ctrl-Z that ends DOS files, nor the Ctrl-A that joins NCBI's titles. */
function isControl(byte: number): boolean {
  return byte < 0x20 && !(byte >= 0x09 && byte <= 0x0d) && byte !== 0x1a && byte !== 0x01;
}

/** The encoding of a file, from its head. A file that is not text is refused for what it is. */
export function detectEncoding(head: Uint8Array, name: string): Encoding {
  const format = binaryFormatOf(head);
  if (format) {
    throw new InputError({ message: `${name}: this is ${format.kind}, not plain text`, hint: format.hint });
  }
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return 'utf-8';
  if ((head[0] === 0xff && head[1] === 0xfe) || isUtf16(head, 1)) return 'utf-16le';
  if ((head[0] === 0xfe && head[1] === 0xff) || isUtf16(head, 0)) return 'utf-16be';
  // Compressed or random bytes hold 10% of controls. A stray one is left to the parser, which can locate it.
  if (head.filter(isControl).length > 1 + head.length / 25) {
    throw new InputError({
      message: `${name}: this is binary data, not plain text`,
      hint: 'Use a plain text file.',
    });
  }
  return '8-bit';
}
