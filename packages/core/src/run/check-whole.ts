import { OptionError } from '../diagnostics/errors.js';

/** Throws an `OptionError` unless `value` is a whole number from `least` to 2^53 − 1. */
export function checkWhole(name: string, value: number, least = 0): void {
  if (!Number.isSafeInteger(value) || value < least) {
    throw new OptionError(
      `the ${name} must be a whole number from ${least} to the limit of 2^53 - 1, not ${value}`,
    );
  }
}
