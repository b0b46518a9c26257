import { InputError, locate, OptionError, type Span } from '@genrgens/core';

/** A sub-model's error, with the place that names its file added to the chain. Other exceptions are kept. */
export function inSubModel(error: unknown, origin: Span, preface = ''): unknown {
  if (!(error instanceof InputError)) return error;
  const { message, hint, location, trail = [] } = error.diagnostic;
  const place = locate(origin);
  const places = location || trail.length > 0 ? { location, trail: [...trail, place] } : { location: place };
  const Kind = error instanceof OptionError ? OptionError : InputError;
  return new Kind({ message: preface + message, hint, ...places });
}
