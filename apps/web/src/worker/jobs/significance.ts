import { OptionError } from '@genrgens/core';
import { holdRecords } from '@genrgens/sequences';
import { shuffle } from '@genrgens/shuffle';
import { significance as compare } from '@genrgens/significance';
import { motifList } from '../../project/settings.js';
import { checkMotifs, wholeNumber } from '../fields.js';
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
  checkMotifs(motifs, []);
  const count = wholeNumber('Random sets', settings.sets);
  const seed = wholeNumber('Seed', settings.seed);
  const k = wholeNumber('Shuffle', settings.shuffle);

  progress('reading the sequences', 0, 0);
  const observed = await holdRecords([request.observed], { keepCase: true, warn, progress });

  const common = { observed, motifs, count, seed, bothStrands: settings.countBothStrands, warn, progress };
  if (k !== undefined)
    return compare({ ...common, nullModel: (records, sets) => shuffle(records, { ...sets, k, warn }) });
  const { model, options } = loadValid(request);
  return compare({ ...common, nullModel: model, options });
};
