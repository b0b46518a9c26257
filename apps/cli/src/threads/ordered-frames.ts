import { setImmediate } from 'node:timers/promises';
import type { Run } from '@genrgens/core';
import { BREATH } from '../output/with-output.js';
import { Board } from './board.js';
import { Producer, type Production } from './producer.js';
import { FRAME, type Frame, Ring } from './ring.js';
import type { Staffing, Team } from './staffing.js';

/**
 * Gives `consume` the frames of a run in the order of its sequences. The main thread makes frames too, whenever
 * the next one due is not ready, so it never waits for a worker to start.
 */
export async function consumeInOrder(
  run: Run,
  production: Production,
  staffing: Staffing,
  consume: (frame: Frame) => Promise<void>,
): Promise<void> {
  const board = new Board();
  const own = new Producer().frames(run, production, board);
  /** The main thread's ring comes first. There is none while it works alone. */
  const rings: Ring[] = [];
  const putToWork = ({ crew, ringCapacity }: Team): void => {
    const addRing = (): SharedArrayBuffer => rings[rings.push(Ring.ofCapacity(ringCapacity)) - 1].buffer;
    addRing();
    crew.go(() => ({ production, board: board.buffer, ring: addRing() }));
  };

  const started = performance.now();
  let lastBreath = started;
  let team: Team | undefined;
  /** The first index of the block being written, and how far the output has come. */
  let due = production.from;
  let position = due;
  /** A frame of the main thread's that found its ring full. */
  let held: Frame | undefined;
  while (due < production.to) {
    if (!team && (team = staffing.team(run, production, position, started))) putToWork(team);
    const bell = board.rings;
    const ready = rings.find((ring) => ring.peek()?.block === due);
    let frame = ready?.peek();
    if (!frame) {
      held ??= own.next().value ?? undefined;
      if (held?.block === due) [frame, held] = [held, undefined];
      else if (held && rings[0].offer(held)) held = undefined;
      else board.wait(bell, BREATH);
    }
    if (frame) {
      await consume(frame);
      ready?.drop();
      position = frame.position;
      if (frame.kind === FRAME.end) due = position;
    }
    if (team && performance.now() - lastBreath > BREATH) {
      await setImmediate();
      team.crew.check();
      lastBreath = performance.now();
    }
  }
}
