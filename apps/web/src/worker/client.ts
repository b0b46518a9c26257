import type { Advance, JobName, Jobs, Message, Order, Reply } from './protocol.js';

export interface Listener {
  readonly onAdvance?: (advance: Advance) => void;
  readonly onMessage?: (message: Message) => void;
}

export type Outcome<Result> =
  | { readonly kind: 'done'; readonly result: Result }
  | { readonly kind: 'failed' }
  | { readonly kind: 'cancelled' };

const WORKER_LOST: Message = {
  severity: 'error',
  message: 'the background worker stopped, or could not start',
  hint: 'If the page came from genrgens ui, check that it is still running. Your text is kept.',
};

/** Runs one job at a time in a Web Worker. A job is cancelled by ending the worker, which works at any moment. */
export class WorkerClient {
  #worker: Worker | undefined;
  #settle: ((outcome: Outcome<never>) => void) | undefined;

  /** Starts a job, in place of the one under way. The cause of a failure comes as a message. */
  run<Name extends JobName>(
    name: Name,
    request: Jobs[Name]['request'],
    { onAdvance, onMessage }: Listener = {},
  ): Promise<Outcome<Jobs[Name]['result']>> {
    this.cancel();
    const worker = (this.#worker ??= new Worker(new URL('./main.ts', import.meta.url), { type: 'module' }));
    return new Promise((resolve) => {
      const settle = (this.#settle = (outcome: Outcome<Jobs[Name]['result']>): void => {
        this.#settle = undefined;
        worker.onmessage = worker.onerror = null;
        resolve(outcome);
      });
      worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
        if (reply.kind === 'advance') onAdvance?.(reply.advance);
        else if (reply.kind === 'message') onMessage?.(reply.message);
        else settle(reply as Outcome<Jobs[Name]['result']>);
      };
      worker.onerror = () => {
        this.#discardWorker();
        onMessage?.(WORKER_LOST);
        settle({ kind: 'failed' });
      };
      worker.postMessage({ name, request } satisfies Order<Name>);
    });
  }

  cancel(): void {
    if (!this.#settle) return;
    this.#discardWorker();
    this.#settle({ kind: 'cancelled' });
  }

  #discardWorker(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
