import { fstatSync, writeSync } from 'node:fs';
import { fileError } from '@genrgens/core/node';

/** An open file, and its name in errors. */
export interface Descriptor {
  readonly fd: number;
  readonly name: string;
}

export const STANDARD_OUTPUT: Descriptor = { fd: 1, name: 'standard output' };
export const STANDARD_ERROR: Descriptor = { fd: 2, name: 'standard error' };

/** The reader has gone, as `head` does. The run ends quietly. */
export class ClosedPipe extends Error {}

/** Writes all of `data` before it returns, so a slow reader slows the run and nothing piles up. */
export function writeFully({ fd, name }: Descriptor, data: Uint8Array | string): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(fd, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'ECONNRESET') throw new ClosedPipe();
      if (code !== 'EAGAIN') throw fileError(error, 'write', name);
      // A pipe that another process has made non-blocking is full.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.2);
    }
  }
}

/** Node's `tty` takes milliseconds to load, so it is asked only about a device. */
export function isTerminal({ fd }: Descriptor): boolean {
  return fstatSync(fd).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(fd);
}
