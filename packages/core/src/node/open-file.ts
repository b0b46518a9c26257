import { statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import type { InputFile } from '../decoding/input-file.js';
import { fileError } from './file-error.js';

const CHUNK_BYTES = 1 << 20;
const STANDARD_INPUT = 'standard input';

/** Two buffers take turns, so that one is filled while the other is used. */
async function* readPath(path: string): AsyncGenerator<Uint8Array> {
  const handle = await open(path);
  try {
    let spare = new Uint8Array(CHUNK_BYTES);
    let reading = handle.read(new Uint8Array(CHUNK_BYTES), 0, CHUNK_BYTES, null);
    for (let read; (read = await reading).bytesRead > 0; spare = read.buffer) {
      reading = handle.read(spare, 0, CHUNK_BYTES, null);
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
    createGunzip({ chunkSize: CHUNK_BYTES }),
    () => undefined,
  );
}

/** The file at `path`, or standard input for `-`. A missing file is reported at once; reading starts later. */
export function openFile(path: string): InputFile {
  const name = path === '-' ? STANDARD_INPUT : path;
  async function* stream(): AsyncGenerator<Uint8Array> {
    try {
      yield* path === '-' ? process.stdin : readPath(path);
    } catch (error) {
      throw fileError(error, 'read', name);
    }
  }
  try {
    const stats = path === '-' ? undefined : statSync(path);
    return { name, size: stats?.isFile() ? stats.size : undefined, stream, gunzip };
  } catch (error) {
    throw fileError(error, 'read', name);
  }
}
