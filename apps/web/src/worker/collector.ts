import { InputError } from '@genrgens/core';
import { LARGEST_OUTPUT, PREVIEW_BYTES } from '../limits.js';
import { fileSize } from '../text/quantities.js';
import type { Output } from './protocol.js';

/** Bytes in each piece that is handed to the browser, which may keep it on disk. */
const PIECE = 2 ** 23;

/** After this many bytes, the size of the whole can be foretold to within the margin. */
const FORETELLING_BYTES = 2 ** 24;
const MARGIN = 1.1;

function outputTooLarge(): InputError {
  return new InputError({
    message: `the output would pass the workbench's limit of ${fileSize(LARGEST_OUTPUT)}`,
    hint: 'Run the command line that is shown: it has no such limit.',
  });
}

/** Gathers a file from chunks, outside the worker's own memory. */
export class Collector {
  readonly #pieces: Blob[] = [];
  #pending: Uint8Array<ArrayBuffer>[] = [];
  #stored = 0;
  length = 0;

  add(chunk: Uint8Array | string): void {
    const bytes = typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk.slice();
    this.#pending.push(bytes);
    this.length += bytes.length;
    if (this.length > LARGEST_OUTPUT) throw outputTooLarge();
    if (this.length - this.#stored < PIECE) return;
    this.#pieces.push(new Blob(this.#pending));
    this.#pending = [];
    this.#stored = this.length;
  }

  /** Refuses early what will pass the limit, given the share of it that has been added. */
  foretell(share: number): void {
    if (this.length > FORETELLING_BYTES && this.length / share > MARGIN * LARGEST_OUTPUT)
      throw outputTooLarge();
  }

  async finish(): Promise<Output> {
    const whole = new Blob([...this.#pieces, ...this.#pending]);
    // A blob that the browser had no room for fails only when it is read.
    const start = await whole
      .slice(0, PREVIEW_BYTES)
      .arrayBuffer()
      .catch(() => {
        throw new InputError({
          message: `${fileSize(this.length)} of output is past the limit of what this browser can hold`,
          hint: 'Run the command line that is shown.',
        });
      });
    // As a stream, so that a character cut in two is left out.
    const preview = new TextDecoder().decode(start, { stream: true });
    return { whole, preview, complete: this.length <= PREVIEW_BYTES };
  }
}
