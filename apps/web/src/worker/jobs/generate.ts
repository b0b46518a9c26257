import { constrain } from '@genrgens/automata';
import { createRun } from '@genrgens/core';
import { writeRun } from '@genrgens/sequences';
import { LARGEST_OUTPUT } from '../../limits.js';
import { motifConstraints } from '../../project/settings.js';
import { counted, duration, fileSize } from '../../text/quantities.js';
import { Collector, outputTooLarge } from '../collector.js';
import { wholeNumber } from '../fields.js';
import { loadValid } from '../load.js';
import type { Job } from '../protocol.js';
import { survey } from '../survey/survey.js';
import { Tally } from '../survey/tally.js';

/** After this many bytes, the size of the whole output can be foretold. */
const FORETELLING_BYTES = 2 ** 24;

function gzip(content: Blob): Promise<Blob> {
  return new Response(content.stream().pipeThrough(new CompressionStream('gzip'))).blob();
}

export const generate: Job<'generate'> = async (request, { warn, progress, inform }) => {
  const { settings } = request;
  let lap = performance.now();
  const note = (done: string): void => {
    if (settings.verbose) inform(`${done} in ${duration(performance.now() - lap)}.`);
    lap = performance.now();
  };
  const size = wholeNumber('Size', settings.size);
  const count = wholeNumber('Count', settings.count);
  const seed = wholeNumber('Seed', settings.seed);
  const width = settings.format === 'fasta' ? wholeNumber('FASTA line width', settings.width) : undefined;

  progress('reading the model', 0, 0);
  const { model, type, options } = loadValid(request);
  note(`Read a ${type} model of ${counted(model.symbols.length, 'symbol')}`);

  progress('building tables', 0, 0);
  const constrained = constrain(model, motifConstraints(settings));
  const run = createRun(constrained, { size, count, seed, unique: settings.unique, options, warn, progress });
  note('Built the tables');

  const tally = new Tally(run);
  const [sequences, statistics, parts] = [new Collector(), new Collector(), new Collector()];
  const chunks = writeRun(tally.run, {
    format: settings.format,
    width,
    statistics: settings.statistics,
    onStatistics: (lines) => statistics.add(lines),
    onAnnotations: (lines) => parts.add(lines),
    onPosition(position) {
      progress('generating', position, run.count);
      const foretold = sequences.length > FORETELLING_BYTES ? (sequences.length * run.count) / position : 0;
      if (foretold > 1.1 * LARGEST_OUTPUT) throw outputTooLarge();
    },
  });
  for (const chunk of chunks) sequences.add(chunk);
  note(`Drew ${counted(run.count, 'sequence')}, ${fileSize(sequences.length)}, from seed ${run.seed}`);

  const pictured = survey(run, tally, progress);
  const output = await sequences.finish();
  const gzipped = /\.gz$/i.test(settings.output.trim());
  if (gzipped) progress('compressing', 0, 0);
  return {
    count: run.count,
    sequences: output,
    file: gzipped ? await gzip(output.whole) : output.whole,
    statistics: await statistics.finish(),
    parts: await parts.finish(),
    survey: pictured,
  };
};
