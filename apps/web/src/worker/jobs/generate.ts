import { constrain } from '@genrgens/automata';
import { createRun, type Run } from '@genrgens/core';
import { writeRun } from '@genrgens/sequences';
import { motifConstraints } from '../../project/settings.js';
import { counted, duration, fileSize } from '../../text/quantities.js';
import { Collector } from '../collector.js';
import { checkMotifs, wholeNumber } from '../fields.js';
import { loadValid } from '../load.js';
import type { Job, ModelRequest, Reporter } from '../protocol.js';
import { survey } from '../survey/survey.js';
import { Tally } from '../survey/tally.js';

/** Notes a step that is done, with the time since the last one. */
type Note = (done: string) => void;

function stopwatch(inform: Reporter['inform']): Note {
  let lap = performance.now();
  return (done) => {
    inform(`${done} in ${duration(performance.now() - lap)}.`);
    lap = performance.now();
  };
}

function openRun(request: ModelRequest, { warn, progress }: Reporter, note?: Note): Run {
  const { settings } = request;
  const size = wholeNumber('Size', settings.size);
  const count = wholeNumber('Count', settings.count);
  const seed = wholeNumber('Seed', settings.seed);

  progress('reading the model', 0, 0);
  const { model, type, options } = loadValid(request);
  note?.(`Read a ${type} model of ${counted(model.symbols.length, 'symbol')}`);

  progress('building tables', 0, 0);
  const motifs = motifConstraints(settings);
  checkMotifs([...motifs.avoid, ...motifs.require], model.printed);
  const constrained = constrain(model, motifs);
  const run = createRun(constrained, { size, count, seed, unique: settings.unique, options, warn, progress });
  note?.('Built the tables');
  return run;
}

function gzip(content: Blob): Promise<Blob> {
  return new Response(content.stream().pipeThrough(new CompressionStream('gzip'))).blob();
}

export const generate: Job<'generate'> = async (request, reporter) => {
  const { settings } = request;
  const { progress, inform } = reporter;
  const note = settings.verbose ? stopwatch(inform) : undefined;
  const width = settings.format === 'fasta' ? wholeNumber('FASTA line width', settings.width) : undefined;
  const run = openRun(request, reporter, note);

  const tally = new Tally(run);
  const [sequences, statistics] = [new Collector(), new Collector()];
  const chunks = writeRun(tally.run, {
    format: settings.format,
    width,
    statistics: settings.statistics,
    onStatistics: (lines) => statistics.add(lines),
    onPosition(position) {
      progress('generating', position, run.count);
      sequences.foretell(position / run.count);
    },
  });
  for (const chunk of chunks) sequences.add(chunk);
  note?.(`Drew ${counted(run.count, 'sequence')}, ${fileSize(sequences.length)}, from seed ${run.seed}`);

  const pictured = survey(run, tally, progress);
  const output = await sequences.finish();
  const gzipped = /\.gz$/i.test(settings.output.trim());
  if (gzipped) progress('compressing', 0, 0);
  return {
    count: run.count,
    sequences: output,
    file: gzipped ? await gzip(output.whole) : output.whole,
    statistics: await statistics.finish(),
    survey: pictured,
  };
};

/** The parts of a run, as BED. It draws the run again, since they may be far larger than the sequences. */
export const annotate: Job<'annotate'> = async (request, reporter) => {
  const run = openRun(request, reporter);
  const parts = new Collector();
  const chunks = writeRun(run, {
    onAnnotations: (lines) => parts.add(lines),
    onPosition(position) {
      reporter.progress('listing the parts', position, run.count);
      parts.foretell(position / run.count);
    },
  })[Symbol.iterator]();
  while (!chunks.next().done);
  return (await parts.finish()).whole;
};
