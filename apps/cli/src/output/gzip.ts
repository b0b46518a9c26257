import { once } from 'node:events';
import { finished } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';

/** Compresses on a thread of its own, and hands the result to `write`. */
export class GzipStream {
  // Random text has no repeats worth a search: coding the letters alone packs it tighter, ten times as fast.
  readonly #gzip = createGzip({ strategy: constants.Z_RLE, chunkSize: 2 ** 18 });
  readonly #finished = finished(this.#gzip);

  constructor(write: (bytes: Uint8Array) => void) {
    this.#finished.catch(() => {});
    this.#gzip.on('data', (bytes: Buffer) => {
      try {
        write(bytes);
      } catch (error) {
        this.#gzip.destroy(error as Error);
      }
    });
  }

  async write(data: Uint8Array | string): Promise<void> {
    if (this.#gzip.destroyed) await this.#finished;
    if (!this.#gzip.write(Buffer.from(data))) await once(this.#gzip, 'drain');
  }

  async end(): Promise<void> {
    this.#gzip.end();
    await this.#finished;
  }
}
