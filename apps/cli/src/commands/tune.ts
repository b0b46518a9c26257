import { existsSync } from 'node:fs';
import { OptionError, tune } from '@genrgens/core';
import { requireSize } from '@genrgens/core/internal';
import type { Command } from 'commander';
import { repeated, sizeOption, verboseOption } from '../flags/common.js';
import { examples } from '../flags/help.js';
import { addModelArgument, type ModelFlags, openModel } from '../model-file.js';
import { checkOutputPath } from '../output/pending-file.js';
import { printResult } from '../output/with-output.js';
import { reporter } from '../reporter.js';

interface TuneFlags extends ModelFlags {
  readonly size?: number;
  readonly target?: string[];
  readonly output?: string;
}

/** One `--target` may be followed by several targets, which then arrive among the operands. */
async function tuneFile(operands: readonly string[], flags: TuneFlags): Promise<void> {
  const { output } = flags;
  const isTarget = (operand: string): boolean => operand.includes('=') && !existsSync(operand);
  const targets = [...(flags.target ?? []), ...operands.filter(isTarget)];
  const [path, surplus] = operands.filter((operand) => !isTarget(operand));
  if (surplus !== undefined) throw new OptionError(`"${surplus}" is neither the one FILE nor a target`);
  const size = requireSize(flags.size);
  checkOutputPath(output, [path]);
  const { model, context } = await openModel(path, flags);
  const { text, frequencies } = tune(model, { ...context, size, targets });
  await printResult(/[\r\n]$/.test(text) ? text : `${text}\n`, output);
  for (const { name, wanted, reached } of frequencies) {
    reporter.say(`${name}: frequency ${reached.toFixed(6)} at size ${size} (target ${wanted})`);
  }
}

export function addTuneCommand(program: Command): void {
  const command = program
    .command('tune')
    .description('solve for the WEIGHTS that give wanted symbol frequencies')
    .addOption(sizeOption('the size at which the frequencies hold'))
    .option('--target <SYMBOL=FREQUENCY>', 'a symbol, or a sum such as G+C (repeatable)', repeated)
    .option('--output <FILE>', 'write the tuned description to a file')
    .addOption(verboseOption());
  addModelArgument(command)
    .addHelpText(
      'after',
      examples(
        'genrgens tune structures.ggd -size 300 --target c=0.2',
        'genrgens tune orf.ggd -size 900 --target G+C=0.6 --target A=0.25 --output gc60.ggd',
      ),
    )
    .allowExcessArguments()
    .action((_path, flags: TuneFlags) => tuneFile(command.args, flags));
}
