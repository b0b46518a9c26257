import type { Warn } from '../diagnostics/diagnostic.js';
import { BgzfTail, isBgzf } from './bgzf.js';
import { type Chunks, chunksOf, peek } from './chunks.js';
import { detectEncoding, HEAD_BYTES } from './detect-encoding.js';
import { decodeMixedLines, utf16Decoder } from './encodings.js';
import { gunzipStream, isGzip, MOST_GZIP_LAYERS } from './gzip.js';
import type { InputFile } from './input-file.js';

const WINDOW_BYTES = 1 << 18;
const LF = 0x0a;
const CR = 0x0d;

/** No piece from {@link decodeStream} has more bytes. A byte of Windows-1252 can become three. */
export const LONGEST_PIECE: number = 3 * WINDOW_BYTES;

async function* fromUtf16(chunks: Chunks, encoding: string, name: string): Chunks {
  const decode = utf16Decoder(encoding, name);
  const encoder = new TextEncoder();
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += WINDOW_BYTES) {
      yield encoder.encode(decode(chunk.subarray(at, at + WINDOW_BYTES), false));
    }
  }
  decode(new Uint8Array(), true);
}

/** Where to cut a full window: after its last line end, or else between two characters. Never inside CR LF. */
function cutOf(window: Uint8Array): number {
  const lineEnd = window.lastIndexOf(LF) + 1 || window.lastIndexOf(CR, -2) + 1;
  if (lineEnd > 0) return lineEnd;
  let cut = window.length - 1;
  while (cut > window.length - 4 && (window[cut] & 0xc0) === 0x80) cut--;
  return cut;
}

/** Whether the first `length` bytes are ASCII. It may look at up to 15 more. */
function isAscii(words: Int32Array, length: number): boolean {
  let bits = 0;
  for (let at = 0, end = (length + 3) >> 2; at < end; at += 4) {
    bits |= words[at] | words[at + 1] | words[at + 2] | words[at + 3];
  }
  return (bits & 0x80808080) === 0;
}

async function* inPieces(chunks: Chunks, skipped: number): Chunks {
  const window = new Uint8Array(WINDOW_BYTES);
  const words = new Int32Array(window.buffer);
  const piece = (end: number): Uint8Array =>
    isAscii(words, end)
      ? window.subarray(0, end)
      : new TextEncoder().encode(decodeMixedLines(window.subarray(0, end)));
  let filled = 0;
  for await (const chunk of chunks) {
    for (let at = skipped; at < chunk.length;) {
      const part = chunk.subarray(at, at + WINDOW_BYTES - filled);
      window.set(part, filled);
      at += part.length;
      filled += part.length;
      if (filled < WINDOW_BYTES) continue;
      const cut = cutOf(window);
      yield piece(cut);
      window.copyWithin(0, cut);
      filled -= cut;
    }
    skipped = 0;
  }
  if (filled > 0) yield piece(filled);
}

/**
 * The text of a file as UTF-8 with no byte-order mark, decoded as `decodeText` does, in constant memory. A piece
 * ends at a line end unless the line is longer than 256 kB, and is overwritten by the next. The pieces do not
 * depend on how the stream was cut. Since the rest is not known, each line is judged alone to be UTF-8 or not.
 */
export async function* decodeStream(file: InputFile, warn?: Warn): AsyncGenerator<Uint8Array, void> {
  const source = chunksOf(file);
  try {
    let [head, chunks] = await peek(source, HEAD_BYTES);
    const tail = isGzip(head) && isBgzf(head) ? new BgzfTail() : undefined;
    if (tail) chunks = tail.follow(chunks);
    for (let layer = 0; layer < MOST_GZIP_LAYERS && isGzip(head); layer++) {
      [head, chunks] = await peek(gunzipStream(chunks, file), HEAD_BYTES);
    }
    const encoding = detectEncoding(head, file.name);
    if (encoding === 'utf-16le' || encoding === 'utf-16be') chunks = fromUtf16(chunks, encoding, file.name);
    yield* inPieces(chunks, encoding === 'utf-8' ? 3 : 0);
    if (warn) tail?.checkClosed(file.name, warn);
  } finally {
    await source.return();
  }
}
