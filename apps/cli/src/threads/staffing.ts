import type { Run } from '@genrgens/core';
import { reporter } from '../reporter.js';
import { Crew } from './crew.js';
import { BLOCK_BYTES, type Production } from './producer.js';
import type { Assignment } from './worker.js';

/** Milliseconds of work before the rest is estimated, and the least rest for which workers are started. */
const TRIAL = 30;
const WORTH_THREADS = 250;
/** Bytes that all threads together may hold back while an earlier sequence is being written. */
const LOOKAHEAD = 2 ** 28;
const SMALL_RING = 4 * BLOCK_BYTES;
/** A sequence of more bytes leaves the processor's cache when it is held back. Its speed is judged once it is warm. */
const LONG_SEQUENCE = 2 ** 24;
const LONG_TRIAL = 200;
/** Bytes a millisecond above which making a long sequence costs less than holding it back in fresh memory. */
const MEMORY_SPEED = 1.5e6;

/** Workers, and the bytes that each thread may hold back. */
export interface Team {
  readonly crew: Crew;
  readonly ringCapacity: number;
}

/** Decides whether a run gets worker threads, and when. */
export class Staffing {
  readonly #threads: number | undefined;
  readonly #assignment: Assignment;
  readonly #created = performance.now();
  #crew: Crew | undefined;

  /** Workers that were asked for start at once, and build their tables while the main thread builds its own. */
  constructor(threads: number | undefined, assignment: Assignment) {
    this.#threads = threads;
    this.#assignment = assignment;
    if (threads !== undefined && threads > 1) this.#hire(threads);
  }

  /** The team for a run that has come to `position` since the time `started`, if it should have one by now. */
  team(run: Run, { from, to }: Production, position: number, started: number): Team | undefined {
    if (this.#threads !== undefined && !this.#crew) return undefined;
    const sequence = run.size(from) * (run.spacing === 'WORDS' ? 2.1 : 1.05);
    if (this.#crew && sequence <= SMALL_RING) return { crew: this.#crew, ringCapacity: SMALL_RING };
    const elapsed = performance.now() - started;
    const long = sequence > LONG_SEQUENCE;
    if (elapsed < (long ? LONG_TRIAL : TRIAL) || position === from) return undefined;

    // A thread can run beside the one being written only for as long as its ring lasts.
    const threads =
      this.#threads ??
      Math.min(process.getBuiltinModule('node:os').availableParallelism(), to - Math.floor(position));
    const share = LOOKAHEAD / threads;
    const overlaps =
      !long || (sequence <= 2 * share && (sequence * (position - from)) / elapsed < MEMORY_SPEED);
    // A worker that has yet to start must also build the tables again before it is of any use.
    const rest = (elapsed * (to - position)) / (position - from);
    const pays = this.#crew || (threads > 1 && rest > Math.max(WORTH_THREADS, 2 * (started - this.#created)));
    if (!overlaps || !pays) return undefined;
    return {
      crew: this.#crew ?? this.#hire(threads),
      ringCapacity: Math.max(SMALL_RING, Math.min(sequence, share)),
    };
  }

  dismiss(): void {
    this.#crew?.dismiss();
  }

  #hire(threads: number): Crew {
    reporter.note(`threads: ${threads}`);
    return (this.#crew = new Crew(threads - 1, this.#assignment));
  }
}
