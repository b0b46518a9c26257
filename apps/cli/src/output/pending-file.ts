import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError, OptionError } from '@genrgens/core';
import { fileError } from '@genrgens/core/node';
import { reporter } from '../reporter.js';
import type { Descriptor } from './descriptor.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const OPEN_DESCRIPTOR = /^\/(dev\/(std(out|err)$|fd\/)|proc\/)/;

const drafts = new Set<string>();
let guarded = false;

/** No draft outlives the process, even when a signal ends it. */
function guardDrafts(): void {
  if (guarded) return;
  guarded = true;
  const removeDrafts = (): void => drafts.forEach((draft) => rmSync(draft, { force: true }));
  process.on('exit', removeDrafts);
  for (const signal of SIGNALS) {
    process.once(signal, () => {
      removeDrafts();
      reporter.clearProgress();
      process.kill(process.pid, signal);
    });
  }
}

/** The regular file that writing to `path` makes or replaces, through links; none for a device or a pipe. */
function regularTarget(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new InputError(`cannot write ${path}: it is a folder`);
  if (stats) return stats.isFile() && !OPEN_DESCRIPTOR.test(path) ? realpathSync(path) : undefined;
  const dangling = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return dangling ? regularTarget(resolve(dirname(path), readlinkSync(path))) : resolve(path);
}

/** Fails now, before any long work, if `path` cannot be written or is one of the `others` of the command. */
export function checkOutputPath(
  path: string | undefined,
  others: readonly (string | undefined)[] = [],
): void {
  if (path === undefined || path === '-') return;
  if (path === '') throw new OptionError('the name of an output file is empty');
  const [packing] = /\.(bz2|xz|zst|zip)$/i.exec(path) ?? [];
  if (packing)
    throw new OptionError({
      message: `cannot write a ${packing} file`,
      hint: 'Use .gz, or pipe the output to its compressor.',
    });
  try {
    const target = regularTarget(path);
    if (target === undefined) return;
    accessSync(dirname(target), constants.W_OK);
    const exists = (file: string): boolean => statSync(file, { throwIfNoEntry: false }) !== undefined;
    if (exists(target)) accessSync(target, constants.W_OK);
    if (others.some((other) => other && (exists(other) ? realpathSync(other) : resolve(other)) === target)) {
      throw new OptionError({
        message: `${path} is another file of this command too`,
        hint: 'Give the output a name of its own.',
      });
    }
  } catch (error) {
    throw fileError(error, 'write', path);
  }
}

/** A file that appears whole or not at all: it is written as a draft beside its place, then renamed. */
export class PendingFile implements Descriptor {
  readonly fd: number;
  readonly name: string;
  readonly #move: { draft: string; target: string } | undefined;

  constructor(path: string) {
    this.name = path;
    try {
      const target = regularTarget(path);
      if (target === undefined) {
        this.fd = openSync(path, 'a');
        return;
      }
      // Processes on several machines may share a folder, and a process number.
      const draft = join(dirname(target), `.genrgens-${Math.random().toString(36).slice(2)}.part`);
      guardDrafts();
      this.fd = openSync(draft, 'wx');
      drafts.add(draft);
      this.#move = { draft, target };
      const old = statSync(target, { throwIfNoEntry: false });
      if (old) fchmodSync(this.fd, old.mode);
    } catch (error) {
      throw fileError(error, 'write', path);
    }
  }

  /** Puts the file in its place. Without this call, the draft is removed when the process ends. */
  commit(): void {
    try {
      closeSync(this.fd);
      if (!this.#move) return;
      renameSync(this.#move.draft, this.#move.target);
      drafts.delete(this.#move.draft);
    } catch (error) {
      throw fileError(error, 'write', this.name);
    }
  }
}
