import { type Context, createRun, type Model, type Run, type Warn } from '@genrgens/core';
import { Composition } from '@genrgens/sequences';
import { knownStretches } from './stretches.js';

/** An observed sequence. */
export interface ObservedRecord {
  readonly id: string;
  /** Text, or its UTF-8 bytes. */
  readonly letters: string | Uint8Array;
}

/** Gives `count` random sequences for each of `records` in turn, each as long as its record. */
export type Resample = (
  records: readonly ObservedRecord[],
  request: { readonly count: number; readonly seed: number },
) => Run;

/** A model to draw from, or a way to resample the observed records, such as a shuffle. */
export type NullModel = Model | Resample;

/** The records to count in, and the run that has `count` random sequences for each. */
export interface NullRun {
  readonly records: readonly ObservedRecord[];
  readonly run: Run;
  /** Letters that a motif may have even if the run prints none. */
  readonly otherLetters: string;
}

type Request = Partial<Context> & { readonly count: number; readonly seed: number };

/** Draws whole records, so that phases and structure stay in place where unknown letters are passed over. */
export function modelRun(model: Model, observed: readonly ObservedRecord[], request: Request): NullRun {
  const records = observed.filter(({ letters }) => letters.length > 0);
  const like = records.map(({ id, letters }) => ({ id, length: codePoints(letters).length }));
  // Every draw is measured as it is counted, and that warning says what follows for the result.
  const warn: Warn = (warning) => warning.code !== 'other-length' && request.warn?.(warning);
  return { records, run: createRun(model, { ...request, like, warn }), otherLetters: '' };
}

/** Resamples each stretch between unknown letters by itself, so that it keeps its number of windows. */
export function resampledRun(
  resample: Resample,
  observed: readonly ObservedRecord[],
  request: Request,
): NullRun {
  const { count, seed } = request;
  const encoder = new TextEncoder();
  const whole = observed.map(({ id, letters }) => ({
    id,
    letters: typeof letters === 'string' ? encoder.encode(letters) : letters,
  }));
  const { alphabet } = whole.reduce((sum, { letters }) => sum.add(letters), new Composition());
  if (alphabet.name === 'text')
    return { records: whole, run: resample(whole, { count, seed }), otherLetters: '' };

  const upperCase = new Uint8Array(256);
  for (const letter of alphabet.name === 'protein' ? alphabet.letters : 'ACGTU') {
    upperCase[letter.charCodeAt(0)] = upperCase[letter.toLowerCase().charCodeAt(0)] = letter.charCodeAt(0);
  }
  const records: ObservedRecord[] = [];
  for (const { id, letters } of whole) {
    const known = letters.map((byte) => upperCase[byte]);
    const bounds = knownStretches(known, (byte) => byte !== 0);
    for (let i = 0; i < bounds.length; i += 2)
      records.push({ id, letters: known.subarray(bounds[i], bounds[i + 1]) });
  }
  return { records, run: resample(records, { count, seed }), otherLetters: alphabet.letters };
}

export function codePoints(letters: string | Uint8Array): Uint8Array | Uint32Array {
  const bytes = typeof letters === 'string' ? new TextEncoder().encode(letters) : letters;
  let ascii = 0;
  while (ascii < bytes.length && bytes[ascii] < 0x80) ascii++;
  if (ascii === bytes.length) return bytes;
  return Uint32Array.from(new TextDecoder().decode(bytes.slice()), (letter) => letter.codePointAt(0)!);
}
