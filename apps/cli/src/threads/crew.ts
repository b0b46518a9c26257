import type { Worker } from 'node:worker_threads';
import { type Diagnostic, InputError } from '@genrgens/core';
import type { Assignment, Go } from './worker.js';

/** The worker threads of a run. */
export class Crew {
  readonly #workers: Worker[] = [];
  #failure: unknown;

  /** Starts `size` workers, which build their tables and then wait for `go`. */
  constructor(size: number, assignment: Assignment) {
    const threads = process.getBuiltinModule('node:worker_threads');
    for (let i = 0; i < size; i++) {
      // A worker's standard output is kept apart from the sequences.
      const worker = new threads.Worker(new URL('worker.js', import.meta.url), {
        workerData: assignment,
        stdout: true,
      });
      let finished = false;
      worker.on('message', (diagnostic: Diagnostic | null) => {
        if (diagnostic) this.#failure ??= new InputError(diagnostic);
        finished = true;
      });
      worker.on('error', (error) => (this.#failure ??= error));
      worker.on('exit', (status) => {
        if (!finished)
          this.#failure ??= new InputError(`a worker thread stopped early, with status ${status}`);
      });
      this.#workers.push(worker);
    }
  }

  go(message: () => Go): void {
    for (const worker of this.#workers) worker.postMessage(message());
  }

  /** Throws the first failure that the event loop has delivered. */
  check(): void {
    if (this.#failure) throw this.#failure;
  }

  dismiss(): void {
    for (const worker of this.#workers) void worker.terminate();
  }
}
