import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Run } from '@genrgens/core';
import { Board } from './board.js';
import type { Crew } from './crew.js';
import { BLOCK_BYTES, Producer, type Production } from './producer.js';
import { FRAME, type Frame, Ring } from './ring.js';

/** Milliseconds of work before the rest is estimated, and the least rest for which workers are started. */
const TRIAL = 30;
const WORTH_THREADS = 250;
/** Milliseconds between turns of the event loop, which brings signals and the workers' failures. */
const BREATH = 25;
/** Bytes that all threads together may hold back while an earlier sequence is being written. */
const LOOKAHEAD = 2 ** 28;
const SMALL_RING = 4 * BLOCK_BYTES;

/** The workers: started already, or to start if the run turns out long, given the milliseconds that are left. */
export type Workers = Crew | ((rest: number, cores: number) => Crew | undefined) | undefined;

/** A thread can run beside the one being written only for as long as its ring lasts. */
function ringCapacity(run: Run, { from }: Production, threads: number): number {
  const sequence = run.size(from) * (run.spacing === 'WORDS' ? 2.1 : 1.05);
  const share = LOOKAHEAD / threads;
  return sequence > 2 * share ? SMALL_RING : Math.max(SMALL_RING, Math.min(sequence, share));
}

/**
 * Gives `consume` the frames of a run in the order of its sequences. The main thread makes frames too, whenever
 * the next one due is not ready, so it never waits for a worker to start.
 */
export async function consumeInOrder(
  run: Run,
  production: Production,
  threads: number | undefined,
  workers: Workers,
  consume: (frame: Frame) => Promise<void>,
): Promise<void> {
  const { from, to } = production;
  const board = new Board();
  const own = new Producer().frames(run, production, board);
  /** The main thread's ring comes first. There is none while it works alone. */
  const rings: Ring[] = [];
  let crew: Crew | undefined;
  const start = (hired: Crew | undefined): void => {
    crew = hired;
    if (!crew) return;
    const newRing = (): SharedArrayBuffer => {
      rings.push(Ring.ofCapacity(ringCapacity(run, production, threads ?? availableParallelism())));
      return rings.at(-1)!.buffer;
    };
    newRing();
    crew.go(() => ({ production, board: board.buffer, ring: newRing() }));
  };
  if (typeof workers !== 'function') start(workers);

  const started = performance.now();
  let lastBreath = started;
  let due = from;
  let held: Frame | undefined;
  while (due < to) {
    const bell = board.rings;
    const ready = rings.find((ring) => ring.peek()?.block === due);
    let frame = ready?.peek();
    if (!frame) {
      held ??= own.next().value ?? undefined;
      if (held?.block === due) [frame, held] = [held, undefined];
      else if (held && rings[0].offer(held)) held = undefined;
      else board.wait(bell, BREATH);
    }
    const now = performance.now();
    if (frame) {
      await consume(frame);
      ready?.drop();
      if (frame.kind === FRAME.end) due = frame.position;
      if (!crew && typeof workers === 'function' && now - started > TRIAL && to - due > 1) {
        const rest = ((now - started) * (to - frame.position)) / (frame.position - from);
        if (rest > WORTH_THREADS) start(workers(rest, Math.min(availableParallelism(), to - due)));
      }
    }
    if (crew && now - lastBreath > BREATH) {
      await setImmediate();
      crew.check();
      lastBreath = now;
    }
  }
}
