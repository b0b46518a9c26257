import { setImmediate } from 'node:timers/promises';
import { reporter } from '../reporter.js';
import { isTerminal, STANDARD_OUTPUT, writeFully } from './descriptor.js';
import { PendingFile } from './pending-file.js';

/** Await each write. The data may be overwritten afterwards. */
export type Write = (data: Uint8Array | string) => Promise<void>;

/** Milliseconds between turns of the event loop, which brings signals and the failures of workers. */
export const BREATH = 25;

/**
 * Runs `produce` with a way to write to `path`, or to standard output when it is absent or `-`. A name that ends
 * in `.gz` is compressed. If `produce` throws or a signal comes, the file stays as it was.
 */
export async function withOutput(
  path: string | undefined,
  produce: (write: Write) => Promise<void>,
): Promise<void> {
  const file = path === undefined || path === '-' ? undefined : new PendingFile(path);
  const descriptor = file ?? STANDARD_OUTPUT;
  const store = (data: Uint8Array | string): void => {
    if (reporter.showsBar && isTerminal(descriptor)) reporter.clearProgress();
    writeFully(descriptor, data);
  };
  const gzip = path && /\.gz$/i.test(path) ? new (await import('./gzip.js')).GzipStream(store) : undefined;

  let lastBreath = performance.now();
  await produce(async (data) => {
    if (gzip) await gzip.write(data);
    else store(data);
    if (performance.now() - lastBreath < BREATH) return;
    await setImmediate();
    lastBreath = performance.now();
  });
  await gzip?.end();
  if (!file) return;
  // A signal that came during the last stretch of work is seen in the second turn at the latest.
  await setImmediate();
  await setImmediate();
  file.commit();
}

/** Prints a command's whole result. */
export function printResult(text: string, path?: string): Promise<void> {
  return withOutput(path, (write) => write(text));
}
