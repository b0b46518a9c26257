import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { concatenate } from '../decoding/chunks.js';
import { HEAD_BYTES } from '../decoding/detect-encoding.js';
import { MOST_BYTES, tooLarge } from '../decoding/too-large.js';
import { fileError } from './file-error.js';
import { openFile } from './open-file.js';

const CHUNK_BYTES = 1 << 16;

/** Gathers the chunks of a file, up to the limit. */
class Content {
  readonly #parts: Uint8Array[] = [];
  readonly #name: string;
  #length = 0;

  constructor(name: string) {
    this.#name = name;
  }

  /** `size` is that of the whole file, if it is known. */
  add(chunk: Uint8Array, size = 0): void {
    this.#parts.push(chunk);
    this.#length += chunk.length;
    if (Math.max(this.#length, size) > MOST_BYTES)
      throw tooLarge(this.#parts[0].subarray(0, HEAD_BYTES), this.#name);
  }

  get bytes(): Uint8Array {
    return this.#parts.length === 1 ? this.#parts[0] : concatenate(this.#parts);
  }
}

/** The bytes at `path`. Of a file past the limit only the start is read, and of a pipe no more than the limit. */
export function readWholePath(path: string): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const { size } = fstatSync(descriptor);
    const content = new Content(path);
    for (let room = size > 0 && size <= MOST_BYTES ? size : CHUNK_BYTES; ; room = CHUNK_BYTES) {
      const chunk = new Uint8Array(room);
      const length = readSync(descriptor, chunk);
      if (length === 0) return content.bytes;
      content.add(length < room ? chunk.slice(0, length) : chunk, size);
    }
  } catch (error) {
    throw fileError(error, 'read', path);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The bytes of a description file, or of standard input for `-`, and its name in errors. The limit is 500 MB. */
export async function readWholeFile(path: string): Promise<{ name: string; content: Uint8Array }> {
  if (path !== '-') return { name: path, content: readWholePath(path) };
  const { name, stream } = openFile(path);
  const content = new Content(name);
  for await (const chunk of stream()) content.add(new Uint8Array(chunk));
  return { name, content: content.bytes };
}
