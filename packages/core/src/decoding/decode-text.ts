import { concatenate } from './chunks.js';
import { detectEncoding, HEAD_BYTES } from './detect-encoding.js';
import { decodeEightBit, decodeMixedLines, utf16Decoder } from './encodings.js';
import { gunzip, isGzip, MOST_GZIP_LAYERS } from './gzip.js';
import { MOST_BYTES, tooLarge } from './too-large.js';

/** Larger content is measured before it is kept, so that one past the limit takes no more memory than this. */
const KEPT_UNMEASURED = 100e6;

function inflate(bytes: Uint8Array, name: string): Uint8Array {
  const kept: Uint8Array[] = [];
  let size = 0;
  for (const chunk of gunzip(bytes, name)) {
    size += chunk.length;
    if (size > MOST_BYTES) throw tooLarge(kept[0].subarray(0, HEAD_BYTES), name);
    if (size <= KEPT_UNMEASURED) kept.push(chunk.slice());
  }
  if (size <= KEPT_UNMEASURED) return concatenate(kept);
  const content = new Uint8Array(size);
  let at = 0;
  for (const chunk of gunzip(bytes, name)) {
    content.set(chunk, at);
    at += chunk.length;
  }
  return content;
}

/**
 * The text of a file in UTF-8, UTF-16 or Windows-1252, plain or gzipped. Anything else is an `InputError` that
 * says what the file `name` is.
 */
export function decodeText(bytes: Uint8Array, name: string): string {
  for (let layer = 0; layer < MOST_GZIP_LAYERS && isGzip(bytes); layer++) bytes = inflate(bytes, name);
  const head = bytes.subarray(0, HEAD_BYTES);
  if (bytes.length > MOST_BYTES) throw tooLarge(head, name);
  const encoding = detectEncoding(head, name);
  if (encoding === '8-bit') return decodeEightBit(bytes);
  if (encoding === 'utf-8') return decodeMixedLines(bytes.subarray(3));
  return utf16Decoder(encoding, name)(bytes, true);
}
