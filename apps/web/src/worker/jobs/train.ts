import { buildMarkov } from '@genrgens/buildmarkov';
import { cite, InputError, OptionError } from '@genrgens/core';
import type { AlphabetName } from '@genrgens/sequences';
import { LARGEST_TRAINED_MODEL } from '../../limits.js';
import { counted, fileSize } from '../../text/quantities.js';
import { wholeNumber } from '../fields.js';
import type { Job } from '../protocol.js';

const ALPHABETS = { dna: 'DNA', rna: 'RNA', protein: 'protein', text: 'text' };

function pseudocountOf(typed: string): number {
  const value = Number(typed);
  if (value >= 0) return value;
  throw new OptionError(`Pseudocount takes a number such as 1 or 0.5, not ${cite(typed)}`);
}

export const train: Job<'train'> = async ({ sources, settings }, { warn, progress }) => {
  const model = await buildMarkov(sources, {
    order: wholeNumber('Order', settings.order),
    phases: wholeNumber('Phases', settings.phases),
    pseudocount: pseudocountOf(settings.pseudocount),
    alphabet: (settings.alphabet || undefined) as AlphabetName | undefined,
    bothStrands: settings.trainBothStrands,
    keepCase: settings.keepCase,
    warn,
    progress,
  });

  progress('writing the model', 0, 0);
  let text = '';
  for (const chunk of model.chunks()) {
    text += new TextDecoder().decode(chunk);
    if (text.length <= LARGEST_TRAINED_MODEL) continue;
    throw new InputError({
      message: `the model would pass the workbench's limit of ${fileSize(LARGEST_TRAINED_MODEL)}`,
      hint: 'Use a lower order, or run the command line that is shown.',
    });
  }
  const read = `${counted(model.letters, 'letter')} of ${ALPHABETS[model.alphabet]}`;
  return { text, summary: `Trained on ${read}: ${counted(model.words, 'word')} counted.` };
};
