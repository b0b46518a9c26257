import { type Diagnostic, InputError, type Run } from '@genrgens/core';
import { takePlugins } from './flags/arguments.js';
import { chooseFormat, type SequenceFlags, shardRange } from './flags/sequence-options.js';
import type { Job } from './job.js';
import { isTerminal, STANDARD_ERROR, STANDARD_OUTPUT, writeFully } from './output/descriptor.js';
import { checkOutputPath } from './output/pending-file.js';
import { withOutput, type Write } from './output/with-output.js';
import { duration, reporter } from './reporter.js';
import { consumeInOrder } from './threads/ordered-frames.js';
import type { Production } from './threads/producer.js';
import { FRAME, type Frame } from './threads/ring.js';
import { Staffing } from './threads/staffing.js';

/** Opens a job and writes its sequences as the flags ask. `inputs` are the files that it must not overwrite. */
export async function writeSequences<Input>(
  job: Job<Input>,
  input: Input,
  flags: SequenceFlags,
  inputs: readonly (string | undefined)[],
): Promise<void> {
  const { output, annotate, threads, width, statistics } = flags;
  checkOutputPath(output, inputs);
  checkOutputPath(annotate, [...inputs, output]);
  if (flags.shard && flags.seed === undefined) {
    reporter.warn({
      message: 'without --seed, this shard belongs to a run of its own',
      hint: 'Give every shard the same --seed.',
    });
  }
  const seed = reporter.chooseSeed(flags.seed);
  const started = performance.now();

  const staffing = new Staffing(threads, {
    plugins: takePlugins(process.argv).plugins,
    job: job.name,
    input,
    seed,
  });
  try {
    let warn = reporter.warn;
    const run = job.open(input, { seed, warn: (warning) => warn(warning), progress: reporter.progress });
    warn = reporter.warnOnce;
    reporter.note(`model and tables: ${duration(performance.now() - started)}`);
    if (annotate !== undefined) requireParts(run);

    const format = chooseFormat(flags, job.defaultFormat);
    const production = {
      format,
      width,
      statistics,
      annotate: annotate !== undefined,
      ...shardRange(run.count, flags.shard),
    };
    const produce = (write: Write, writeBed?: Write): Promise<void> =>
      consumeInOrder(run, production, staffing, frameConsumer(production, flags, write, writeBed));
    if (annotate === undefined) await withOutput(output, produce);
    else await withOutput(annotate, (writeBed) => withOutput(output, (write) => produce(write, writeBed)));
    reporter.note(
      `sequences: ${production.to - production.from}, in ${duration(performance.now() - started)}`,
    );
  } finally {
    staffing.dismiss();
  }
}

function requireParts(run: Run): void {
  if (run.annotates) return;
  throw new InputError({
    message: 'this model has no parts for --annotate to locate',
    hint: 'MASTER models and hidden Markov models have them.',
  });
}

function frameConsumer(
  { from, to }: Production,
  { output }: SequenceFlags,
  write: Write,
  writeBed?: Write,
): (frame: Frame) => Promise<void> {
  // Sequences on a terminal show their own progress, and a bar would be drawn across them.
  const showProgress = output !== undefined || !isTerminal(STANDARD_ERROR) || !isTerminal(STANDARD_OUTPUT);
  return async ({ kind, bytes, position }) => {
    if (kind === FRAME.sequences) await write(bytes);
    else if (kind === FRAME.annotations) await writeBed?.(bytes);
    else if (kind === FRAME.warning)
      reporter.warnOnce(JSON.parse(Buffer.from(bytes).toString()) as Diagnostic);
    else if (kind === FRAME.statistics) {
      reporter.clearProgress();
      writeFully(STANDARD_ERROR, bytes);
    }
    if (showProgress) reporter.progress('generating', position - from, to - from);
  };
}
