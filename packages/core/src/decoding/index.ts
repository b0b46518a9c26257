/**
 * From the bytes of a file, however it was saved, to its text. For readers of other formats.
 * @module core/decoding
 */
export { chunksOf } from './chunks.js';
export { decodeStream, LONGEST_PIECE } from './decode-stream.js';
export type { InputFile } from './input-file.js';
export { type TextFormat, textFormatOf } from './text-formats.js';
