import { OptionError } from '@genrgens/core';
import { readRecords, type SequenceRecord } from '@genrgens/sequences';
import { shuffle } from '@genrgens/shuffle';
import { significance as compare } from '@genrgens/significance';
import { motifList } from '../../project/settings.js';
import { wholeNumber } from '../fields.js';
import { loadValid } from '../load.js';
import type { Job } from '../protocol.js';

export const significance: Job<'significance'> = async (request, { warn, progress }) => {
  const { settings } = request;
  const motifs = motifList(settings.motifs);
  if (motifs.length === 0) {
    throw new OptionError({
      message: 'there is no motif to count',
      hint: 'Type one or more, with commas between.',
    });
  }
  const count = wholeNumber('Random sets', settings.sets);
  const seed = wholeNumber('Seed', settings.seed);
  const k = wholeNumber('Shuffle', settings.shuffle);

  progress('reading the sequences', 0, 0);
  const observed: SequenceRecord[] = [];
  for await (const record of readRecords(request.observed, { warn })) observed.push(record);

  const common = { observed, motifs, count, seed, bothStrands: settings.countBothStrands, warn, progress };
  if (k !== undefined)
    return compare({ ...common, nullModel: (records, sets) => shuffle(records, { ...sets, k, warn }) });
  const { model, options } = loadValid(request);
  return compare({ ...common, nullModel: model, options });
};
