import { getSystemErrorMap } from 'node:util';
import { InputError } from '../diagnostics/errors.js';

/** A failed system call on a user's file, as an `InputError`. Any other exception comes back as it is. */
export function fileError(error: unknown, action: 'read' | 'write', name: string): unknown {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (code === 'ERR_FS_FILE_TOO_LARGE')
    return new InputError(`cannot ${action} ${name}: it is past the limit of 2 GiB`);
  if (errno === undefined) return error;
  const cause = code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno)?.[1] ?? code);
  return new InputError(`cannot ${action} ${name}: ${cause}`);
}
