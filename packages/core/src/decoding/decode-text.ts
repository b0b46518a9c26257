import { InputError } from '../diagnostics/errors.js';
import { concatenate } from './chunks.js';
import { detectEncoding, HEAD_BYTES } from './detect-encoding.js';
import { decodeEightBit, decodeMixedLines, utf16Decoder } from './encodings.js';
import { gunzip, isGzip, MOST_GZIP_LAYERS } from './gzip.js';

/** The limit on a file that is read whole. A JavaScript string ends at 536 million characters. */
const MOST_BYTES = 500e6;
/** Larger content is measured before it is kept, so that one past the limit takes no more memory than this. */
const KEPT_UNMEASURED = 100e6;

function checkSize(bytes: number, name: string): void {
  if (bytes <= MOST_BYTES) return;
  throw new InputError({
    message: `${name}: its text is past the limit of ${MOST_BYTES / 1e6} MB on a description file`,
    hint: 'If it holds sequences, train a model on them with genrgens buildmarkov.',
  });
}

function inflate(bytes: Uint8Array, name: string): Uint8Array {
  const kept: Uint8Array[] = [];
  let size = 0;
  for (const chunk of gunzip(bytes, name)) {
    checkSize((size += chunk.length), name);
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
  const encoding = detectEncoding(bytes.subarray(0, HEAD_BYTES), name);
  checkSize(bytes.length, name);
  if (encoding === '8-bit') return decodeEightBit(bytes);
  if (encoding === 'utf-8') return decodeMixedLines(bytes.subarray(3));
  return utf16Decoder(encoding, name)(bytes, true);
}
