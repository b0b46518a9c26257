import { statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import type { InputFile } from '../decoding/input-file.js';
import { fileError } from './file-error.js';

const CHUNK_BYTES = 1 << 20;
const INFLATED_CHUNK_BYTES = 1 << 18;
const STANDARD_INPUT = 'standard input';

/** Two buffers take turns, so that one is filled while the other is used. */
async function* readPath(path: string, length: number): AsyncGenerator<Uint8Array> {
  const handle = await open(path);
  try {
    let spare = new Uint8Array(length);
    let reading = handle.read(new Uint8Array(length), 0, length, null);
    for (let read; (read = await reading).bytesRead > 0; spare = read.buffer) {
      reading = handle.read(spare, 0, length, null);
      // A failure is thrown when its turn comes.
      reading.catch(() => undefined);
      yield read.buffer.subarray(0, read.bytesRead);
    }
  } finally {
    await handle.close();
  }
}

async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const [{ createGunzip }, { Readable, pipeline }] = await Promise.all([
    import('node:zlib'),
    import('node:stream'),
  ]);
  async function* copies(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) yield Buffer.from(chunk);
  }
  // The pipeline hands any failure to its last stream, which throws it here.
  yield* pipeline(
    Readable.from(copies(), { objectMode: false }),
    createGunzip({ chunkSize: INFLATED_CHUNK_BYTES }),
    () => undefined,
  );
}

function sizeOf(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

/** The file at `path`, or standard input for `-`. A missing file is reported at once; reading starts later. */
export function openFile(path: string): InputFile {
  const name = path === '-' ? STANDARD_INPUT : path;
  const size = path === '-' ? undefined : sizeOf(path);
  async function* stream(): AsyncGenerator<Uint8Array> {
    try {
      yield* path === '-' ? process.stdin : readPath(path, Math.min(size || CHUNK_BYTES, CHUNK_BYTES));
    } catch (error) {
      throw fileError(error, 'read', name);
    }
  }
  return { name, size, stream, gunzip };
}
