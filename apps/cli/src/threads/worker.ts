import { once } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '@genrgens/core';
import type { Job } from '../job.js';
import { loadPlugins } from '../load-plugins.js';
import { Board } from './board.js';
import { Producer, type Production } from './producer.js';
import { Ring } from './ring.js';

/** What a worker starts with: enough to build the run's tables. */
export interface Assignment {
  readonly plugins: readonly string[];
  readonly job: string;
  readonly input: unknown;
  readonly seed: number;
}

/** What it is sent once the main thread has opened the run too. */
export interface Go {
  readonly production: Production;
  readonly board: SharedArrayBuffer;
  readonly ring: SharedArrayBuffer;
}

/** The life of a worker thread. An `InputError` goes to the main thread as a message, and a bug as an error. */
export async function runWorker(jobs: readonly Job<never>[]): Promise<void> {
  const { plugins, job, input, seed } = workerData as Assignment;
  try {
    await loadPlugins(plugins);
    const producer = new Producer();
    let opened = false;
    const run = jobs
      .find(({ name }) => name === job)!
      .open(input as never, {
        seed,
        // The main thread has given the warnings of opening.
        warn: (warning) => opened && producer.warn(warning),
        progress() {},
      });
    opened = true;

    const [go] = (await once(parentPort!, 'message')) as [Go];
    const board = new Board(go.board);
    const ring = new Ring(go.ring);
    for (const frame of producer.frames(run, go.production, board)) {
      ring.put(frame);
      board.ring();
    }
    parentPort!.postMessage(null);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    parentPort!.postMessage(error.diagnostic);
  }
}
