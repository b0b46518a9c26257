import { InputError } from '@genrgens/core';
import { requireSize } from '@genrgens/core/internal';
import type { Command } from 'commander';
import { sizeOption, verboseOption } from '../flags/common.js';
import { examples } from '../flags/help.js';
import { addModelArgument, type ModelFlags, openModel } from '../model-file.js';
import { printResult } from '../output/with-output.js';

async function count(
  path: string | undefined,
  flags: ModelFlags & { size?: number; weighted?: boolean },
): Promise<void> {
  const { model, context } = await openModel(path, flags);
  const measure = flags.weighted ? model.totalWeight : model.count;
  if (!measure) {
    const message = `a ${model.plugin.types[0]} model has no ${flags.weighted ? 'total weight' : 'count of words'}`;
    throw new InputError({ message, hint: 'GRAMMAR and RATIONAL models have one.' });
  }
  const size = requireSize(flags.size ?? (model.sampler(context).ignoresSize ? 0 : undefined));
  await printResult(`${measure(size, context)}\n`);
}

export function addCountCommand(program: Command): void {
  const command = program
    .command('count')
    .description('print the exact number of words, or derivations, of a size')
    .addOption(sizeOption())
    .option('--weighted', 'print their total weight')
    .addOption(verboseOption());
  addModelArgument(command)
    .addHelpText(
      'after',
      examples(
        'genrgens count structures.ggd -size 300',
        'genrgens count structures.ggd -size 300 --weighted',
      ),
    )
    .action(count);
}
