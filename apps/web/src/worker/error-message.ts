import { InputError } from '@genrgens/core';
import type { Message } from './protocol.js';

/** What to tell the user of an exception. */
export function errorMessage(error: unknown): Message {
  if (error instanceof InputError) return { ...error.diagnostic, severity: 'error' };
  if (error instanceof DOMException && ['NotReadableError', 'NotFoundError'].includes(error.name)) {
    return {
      severity: 'error',
      message: 'the browser could not read a file',
      hint: 'If it has changed or moved since you chose it, choose it again. For a folder, choose its files.',
    };
  }
  return {
    severity: 'error',
    message: `internal error: ${String(error)}`,
    hint: 'This is a fault in genrgens. Please report it, with the description file.',
  };
}
