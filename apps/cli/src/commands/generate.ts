import { constrain, type MotifConstraints } from '@genrgens/automata';
import { createRun, InputError, type Model, OptionError, type RunOptions } from '@genrgens/core';
import { openFile } from '@genrgens/core/node';
import { isFiller, readLengths, type SequenceLength } from '@genrgens/sequences';
import type { Command } from 'commander';
import { countOption, repeated, sizeOption } from '../flags/common.js';
import { examples } from '../flags/help.js';
import { optionFrom } from '../flags/plugin-options.js';
import { addSequenceOptions, type SequenceFlags } from '../flags/sequence-options.js';
import { surplusArgument } from '../flags/usage-hints.js';
import type { Job } from '../job.js';
import {
  addModelArgument,
  type ModelFile,
  type ModelFlags,
  parseModelFile,
  readModelFile,
} from '../model-file.js';
import { reporter } from '../reporter.js';
import { writeSequences } from '../write-sequences.js';

interface GenerateFlags extends SequenceFlags, ModelFlags, MotifConstraints {
  readonly size?: number;
  readonly count: number;
  readonly like?: string;
  readonly unique?: boolean;
}

interface Generation {
  readonly file: ModelFile;
  readonly motifs: MotifConstraints;
  readonly request: Pick<RunOptions, 'size' | 'count' | 'unique'>;
  readonly records: readonly Omit<SequenceLength, 'title'>[] | undefined;
}

export const generation: Job<Generation> = {
  name: 'generate',
  defaultFormat: 'text',
  open({ file, motifs, request, records }, context) {
    const model = parseModelFile(file);
    for (const warning of model.warnings) context.warn(warning);
    const like = records && lengthsToMatch(records, model);
    return createRun(constrain(model, motifs), { ...request, like, ...context, options: file.options });
  },
};

/** The dots of a structure are letters, and those of an alignment are not: the model tells which they are. */
function lengthsToMatch(records: NonNullable<Generation['records']>, { printed }: Model): RunOptions['like'] {
  const printsFillers = printed.some((text) => [...text].some((letter) => isFiller(letter.charCodeAt(0))));
  const like = printsFillers
    ? records.map(({ id, length, dropped }) => ({ id, length: length + dropped }))
    : records;
  if (like.some(({ length }) => length > 0)) return like;
  throw new InputError({
    message: 'the records of --like have no letter',
    hint: 'Give the sequences themselves, as FASTA.',
  });
}

async function recordLengths(path: string): Promise<Generation['records']> {
  const records = [];
  for await (const { id, length, dropped } of readLengths(openFile(path), { warn: reporter.warn }))
    records.push({ id, length, dropped });
  return records;
}

function checkCombinations(path: string | undefined, flags: GenerateFlags): void {
  if (flags.annotate === '-' && (flags.output ?? '-') === '-') {
    throw new OptionError('--annotate and the sequences cannot both go to standard output');
  }
  if (path === '-' && flags.like === '-') {
    throw new OptionError('the model and --like cannot both come from standard input');
  }
}

async function generate(path: string | undefined, flags: GenerateFlags): Promise<void> {
  const { size, count, unique, avoid, require, bothStrands } = flags;
  checkCombinations(path, flags);
  const file = await readModelFile(path, flags);
  const records = flags.like === undefined ? undefined : await recordLengths(flags.like);
  // Each sequence of --unique depends on all before it, so threads would have nothing to share.
  const threads = unique ? 1 : flags.threads && Math.min(flags.threads, count * (records?.length ?? 1));
  const input = { file, motifs: { avoid, require, bothStrands }, request: { size, count, unique }, records };
  await writeSequences(generation, input, { ...flags, threads }, [path, flags.like]);
}

export function addGenerateCommand(program: Command): void {
  const command = program
    .command('generate')
    .description('draw random sequences from a model (the default command)')
    .addOption(sizeOption())
    .addOption(countOption())
    .option('--like <FASTA>', 'in place of -size: K sequences of the length of each record')
    .option('--avoid <MOTIF>', 'draw among the sequences without this motif (repeatable)', repeated)
    .option('--require <MOTIF>', 'draw among the sequences with this motif (repeatable)', repeated)
    .option('--both-strands', 'a motif also counts on the reverse strand')
    .option('--unique', 'draw without replacement: no sequence comes twice');
  addSequenceOptions(command, generation.defaultFormat)
    .option('--annotate <FILE.bed>', 'write where each part or hidden state lies')
    .addOption(
      optionFrom({
        name: 'statistics',
        short: 's',
        kind: 'switch',
        default: false,
        description: "report each sequence's symbol counts",
      }),
    );
  addModelArgument(command)
    .addHelpText(
      'after',
      examples(
        'genrgens genome.ggd -size 1000000 -nb 100 --seed 1 --output background.fa',
        'genrgens genome.ggd --like peaks.fa -nb 10 --avoid GAATTC --format fasta',
        "genrgens --prosite 'C-x(2,4)-C-x(12)-H-x(3,5)-H' -i T -nb 5",
      ),
    )
    .allowExcessArguments()
    .action((path: string | undefined, flags: GenerateFlags) => {
      if (command.args.length > 1) throw surplusArgument(command.args[1]);
      return generate(path, flags);
    });
}
