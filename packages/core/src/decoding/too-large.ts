import { InputError } from '../diagnostics/errors.js';
import { binaryFormatOf } from './binary-formats.js';
import { textFormatOf } from './text-formats.js';

/** The limit on a file that is read whole. A JavaScript string ends at 536 million characters. */
export const MOST_BYTES = 500e6;

/** What is this large is seldom a model, so the error says what it is instead, if it can. */
export function tooLarge(head: Uint8Array, name: string): InputError {
  const format = textFormatOf(new TextDecoder().decode(head));
  const kind = binaryFormatOf(head)?.kind ?? (format?.name === 'description' ? undefined : format?.kind);
  return new InputError({
    message: `${name}: this is ${kind ? `${kind}, ` : ''}past the limit of ${MOST_BYTES / 1e6} MB on a description file`,
    hint: 'If it holds sequences, train a model on them with genrgens buildmarkov.',
  });
}
