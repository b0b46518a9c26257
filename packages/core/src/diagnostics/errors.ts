import { type Diagnostic, formatDiagnostic } from './diagnostic.js';
import { locate, type Span } from './source.js';

// A plugin may bring its own copy of this package, so `instanceof` goes by a brand, not by the prototype.
const BRAND = Symbol.for('genrgens.InputError');

/** A mistake in what the user gave: a model, a file or a request. Any other exception is a bug. */
export class InputError extends Error {
  override name = 'InputError';
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic | string) {
    const full = typeof diagnostic === 'string' ? { message: diagnostic } : diagnostic;
    super(formatDiagnostic(full));
    this.diagnostic = full;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** An error at a place in a description file. */
  static at(span: Span, message: string, hint?: string): InputError {
    return new InputError({ message, hint, location: locate(span) });
  }

  /** Recognises the errors of any copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && BRAND in value && (this === InputError || value.name === 'OptionError');
  }
}

/** An option that is missing, malformed or at odds with another. The command line exits 2 on it. */
export class OptionError extends InputError {
  override name = 'OptionError';
}

/**
 * The error for a size that has no word, given the nearest smaller and larger sizes that have one. Its diagnostic
 * has the code `no-word`.
 */
export function noWordError(
  span: Span,
  size: number | 'any',
  nearest: readonly (number | undefined)[] = [],
): InputError {
  const sizes = nearest.filter((found) => found !== undefined);
  const hint = [
    undefined,
    `The nearest size that has one is ${sizes[0]}.`,
    `The nearest sizes that have one are ${sizes.join(' and ')}.`,
  ][sizes.length];
  const message = `the model has no word of ${size === 'any' ? 'any size' : `size ${size}`}`;
  return new InputError({ code: 'no-word', message, hint, location: locate(span) });
}
