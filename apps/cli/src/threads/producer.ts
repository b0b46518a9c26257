import type { Diagnostic, Run } from '@genrgens/core';
import { RunWriter, type WriteOptions } from '@genrgens/sequences';
import type { Board } from './board.js';
import { FRAME, type Frame, type FrameKind, LARGEST_FRAME } from './ring.js';

/** What every thread makes of a run. */
export interface Production extends Pick<WriteOptions, 'format' | 'width' | 'statistics'> {
  readonly annotate: boolean;
  /** The indices of the sequences, `to` excluded. */
  readonly from: number;
  readonly to: number;
}

/** A block grows until it takes this many milliseconds or bytes, so that threads stay close together. */
const BLOCK_TIME = 8;
export const BLOCK_BYTES = 2 ** 20;

const encoder = new TextEncoder();

/** One thread's share of a run: it claims blocks of sequences, one after another, and turns them into frames. */
export class Producer {
  /** What the writer and the model said since the last frame. */
  readonly #asides: { kind: FrameKind; bytes: Uint8Array }[] = [];
  #position = 0;

  /** For the model: its warnings go to the writer in order. */
  readonly warn = (warning: Diagnostic): void => this.#aside(FRAME.warning, JSON.stringify(warning));

  /** The frames. Each is valid until the next. */
  frames(run: Run, production: Production, board: Board): Generator<Frame, void, void> {
    const writer = new RunWriter(run, {
      ...production,
      onStatistics: (lines) => this.#aside(FRAME.statistics, lines),
      onAnnotations: production.annotate ? (lines) => this.#aside(FRAME.annotations, lines) : undefined,
      onPosition: (position) => (this.#position = position),
    });
    return this.#blocks(writer, production, board);
  }

  *#blocks(writer: RunWriter, { from, to }: Production, board: Board): Generator<Frame, void, void> {
    for (let count = 1, block; (block = from + board.claim(count)) < to;) {
      const end = Math.min(to, block + count);
      const started = performance.now();
      let length = 0;
      for (const chunk of writer.write(block, end)) {
        const position = this.#position;
        for (const { kind, bytes } of [{ kind: FRAME.sequences, bytes: chunk }, ...this.#asides.splice(0)]) {
          length += bytes.length;
          for (let at = 0; at < bytes.length; at += LARGEST_FRAME) {
            yield { kind, block, position, bytes: bytes.subarray(at, at + LARGEST_FRAME) };
          }
        }
        // Even a stretch that prints nothing gives the writer a turn, for progress and signals.
        if (length === 0) yield { kind: FRAME.sequences, block, position, bytes: chunk };
      }
      const growth = Math.min(2, BLOCK_TIME / (performance.now() - started), BLOCK_BYTES / length);
      count = Math.max(1, Math.floor(count * growth));
      yield { kind: FRAME.end, block, position: end, bytes: new Uint8Array() };
    }
  }

  #aside(kind: FrameKind, text: string): void {
    this.#asides.push({ kind, bytes: encoder.encode(text) });
  }
}
