import { createRun, OptionError } from '@genrgens/core';
import type { Command } from 'commander';
import { countOption, sizeOption } from '../flags/common.js';
import { examples } from '../flags/help.js';
import { optionFrom } from '../flags/plugin-options.js';
import { addSequenceOptions, type SequenceFlags } from '../flags/sequence-options.js';
import type { Job } from '../job.js';
import {
  addModelArgument,
  type ModelFile,
  type ModelFlags,
  parseModelFile,
  readModelFile,
} from '../model-file.js';
import { writeSequences } from '../write-sequences.js';

interface Request {
  readonly size?: number;
  readonly count: number;
  readonly unique?: boolean;
}

interface GenerateFlags extends Request, SequenceFlags, ModelFlags {}

export const generation: Job<Request & { readonly file: ModelFile }> = {
  name: 'generate',
  defaultFormat: 'text',
  open({ file, ...request }, context) {
    const model = parseModelFile(file);
    for (const warning of model.warnings) context.warn(warning);
    return createRun(model, { ...request, ...context, options: file.options });
  },
};

async function generate(path: string | undefined, flags: GenerateFlags): Promise<void> {
  const { size, count, unique } = flags;
  if (flags.annotate === '-' && (flags.output ?? '-') === '-') {
    throw new OptionError('--annotate and the sequences cannot both go to standard output');
  }
  const file = await readModelFile(path, flags);
  // Each sequence of --unique depends on all before it, so threads have nothing to share.
  const threads = unique || count === 1 ? 1 : flags.threads;
  await writeSequences(generation, { file, size, count, unique }, { ...flags, threads }, [path]);
}

export function addGenerateCommand(program: Command): void {
  const command = program
    .command('generate')
    .description('draw random sequences from a model (the default command)')
    .addOption(sizeOption())
    .addOption(countOption())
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
    .action(generate);
}
