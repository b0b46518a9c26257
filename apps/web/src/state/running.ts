import { batch, signal } from '@preact/signals';
import { WorkerClient } from '../worker/client.js';
import type { Advance, JobName, Jobs, Message } from '../worker/protocol.js';

/** What the job under way is doing, if there is one. */
export const advance = signal<Advance | undefined>(undefined);
/** How the last job ended, if not well. */
export const setback = signal<'failed' | 'cancelled' | undefined>(undefined);
/** What the last job said. */
export const jobMessages = signal<readonly Message[]>([]);

const runner = new WorkerClient();

export function tell(message: Message): void {
  jobMessages.value = [...jobMessages.value, message];
}

export function clearMessages(): void {
  batch(() => {
    setback.value = undefined;
    jobMessages.value = [];
  });
}

/** Runs a job with a progress bar, in place of the one under way. There is no result if it fails or is cancelled. */
export async function runJob<Name extends JobName>(
  name: Name,
  request: Jobs[Name]['request'],
): Promise<Jobs[Name]['result'] | undefined> {
  clearMessages();
  advance.value = { task: 'starting' };
  const outcome = await runner.run(name, request, {
    onAdvance: (reported) => (advance.value = reported),
    onMessage: tell,
  });
  if (outcome.kind === 'cancelled') return undefined;
  advance.value = undefined;
  if (outcome.kind === 'done') return outcome.result;
  setback.value = 'failed';
  return undefined;
}

/** Ends the job under way, if there is one, and says nothing of it. */
export function abandonJob(): void {
  runner.cancel();
  advance.value = undefined;
}

export function cancelJob(): void {
  abandonJob();
  setback.value = 'cancelled';
}
