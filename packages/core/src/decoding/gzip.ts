import {
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
  ZStream,
} from 'pako';
import { InputError } from '../diagnostics/errors.js';
import type { Chunks } from './chunks.js';
import type { InputFile } from './input-file.js';

/** A download may be gzipped once more than it should be. */
export const MOST_GZIP_LAYERS = 2;

/** zlib's code for a 32 kB window inside a gzip wrapper. */
const GZIP_WINDOW_BITS = 16 + 15;
const OUTPUT_BYTES = 1 << 16;

export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

function gzipError(name: string, fault: 'truncated' | 'damaged'): InputError {
  return new InputError({
    message: `${name}: this gzip file is ${fault}`,
    hint: 'Download or copy it again.',
  });
}

/** Inflates the members of a gzip file one after another, and checks the sum of each. */
class Inflater {
  readonly #name: string;
  readonly #stream = new ZStream();
  #place: 'in a member' | 'after a member' | 'in the padding' = 'in a member';

  constructor(name: string) {
    this.#name = name;
    this.#stream.output = new Uint8Array(OUTPUT_BYTES);
    zlibInflateInit2(this.#stream, GZIP_WINDOW_BITS);
  }

  *push(chunk: Uint8Array): Generator<Uint8Array> {
    const stream = Object.assign(this.#stream, { input: chunk, next_in: 0, avail_in: chunk.length });
    while (stream.avail_in > 0 || (this.#place === 'in a member' && stream.avail_out === 0)) {
      if (this.#place === 'after a member') {
        // Zeros pad the file, as on tape. Node's zlib stops there too.
        if (chunk[stream.next_in] === 0) this.#place = 'in the padding';
        else zlibInflateReset(stream);
      }
      if (this.#place === 'in the padding') return;
      stream.next_out = 0;
      stream.avail_out = OUTPUT_BYTES;
      const status = zlibInflate(stream, Z_NO_FLUSH);
      if (status !== Z_OK && status !== Z_BUF_ERROR && status !== Z_STREAM_END) {
        throw gzipError(this.#name, 'damaged');
      }
      this.#place = status === Z_STREAM_END ? 'after a member' : 'in a member';
      yield stream.output.subarray(0, stream.next_out);
    }
  }

  finish(): void {
    if (this.#place === 'in a member') throw gzipError(this.#name, 'truncated');
  }
}

/** The content of a gzip file, in chunks that overwrite each other. */
export function* gunzip(bytes: Uint8Array, name: string): Generator<Uint8Array> {
  const inflater = new Inflater(name);
  yield* inflater.push(bytes);
  inflater.finish();
}

/** The same for a stream, by the file's own inflater if it has one. */
export async function* gunzipStream(chunks: Chunks, file: InputFile): Chunks {
  if (file.gunzip) {
    try {
      return yield* file.gunzip(chunks);
    } catch (error) {
      const { code } = error as { code?: unknown };
      if (code !== 'Z_BUF_ERROR' && code !== 'Z_DATA_ERROR') throw error;
      throw gzipError(file.name, code === 'Z_BUF_ERROR' ? 'truncated' : 'damaged');
    }
  }
  const inflater = new Inflater(file.name);
  for await (const chunk of chunks) yield* inflater.push(chunk);
  inflater.finish();
}
