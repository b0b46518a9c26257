import { OptionError } from '../diagnostics/errors.js';

/** The size of a request that needs one. */
export function requireSize(size: number | undefined): number {
  if (size !== undefined) return size;
  throw new OptionError({ message: 'the size is missing', hint: 'Give it as -size N.' });
}
