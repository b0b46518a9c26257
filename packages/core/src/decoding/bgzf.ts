import type { Warn } from '../diagnostics/diagnostic.js';
import { type Chunks, concatenate } from './chunks.js';

/** The empty member that closes a BGZF file ends with an empty deflate block, a zero sum and a zero length. */
const CLOSING = Uint8Array.of(3, 0, 0, 0, 0, 0, 0, 0, 0, 0);

/** Whether a gzip file is from bgzip, which gives each member an extra field `BC`. */
export function isBgzf(head: Uint8Array): boolean {
  return (head[3] & 4) !== 0 && head[12] === 0x42 && head[13] === 0x43;
}

/** Watches how a BGZF file ends. */
export class BgzfTail {
  #bytes: Uint8Array = new Uint8Array();

  /** The same chunks, noted as they pass. */
  async *follow(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      this.#bytes = concatenate([this.#bytes, chunk.subarray(-CLOSING.length)]).subarray(-CLOSING.length);
      yield chunk;
    }
  }

  /** A BGZF file cut between two members is valid gzip. Old and joined files lack the closing member too. */
  checkClosed(name: string, warn: Warn): void {
    if (CLOSING.every((byte, at) => this.#bytes[at] === byte)) return;
    warn({ message: `${name} lacks the end mark of bgzip, and may be truncated` });
  }
}
