import { OptionError } from '@genrgens/core';
import { readWholeFile } from '@genrgens/core/node';
import { fromMeme, toMeme } from '@genrgens/markov';
import { type Command, Option } from 'commander';
import { examples } from '../flags/help.js';
import { openModel } from '../model-file.js';
import { checkOutputPath } from '../output/pending-file.js';
import { printResult } from '../output/with-output.js';
import { reporter } from '../reporter.js';

async function convert(
  path: string,
  { to, output }: { to?: 'ggd' | 'meme'; output?: string },
): Promise<void> {
  if (!to) throw new OptionError({ message: 'the format is missing', hint: 'Give --to ggd or --to meme.' });
  checkOutputPath(output, [path]);
  const { warn } = reporter;
  if (to === 'meme') return printResult(toMeme((await openModel(path, {})).model, { warn }), output);
  const { name, content } = await readWholeFile(path);
  return printResult(fromMeme(content, { name, warn }), output);
}

export function addConvertCommand(program: Command): void {
  program
    .command('convert')
    .description('convert between MARKOV files and MEME background files')
    .argument('<FILE>', 'the file to convert, or - for standard input')
    .addOption(new Option('--to <FORMAT>', 'the format to write').choices(['ggd', 'meme']))
    .option('--output <FILE>', 'write a file')
    .addHelpText(
      'after',
      examples(
        'genrgens convert genome.ggd --to meme --output genome.bg',
        'genrgens convert genome.bg --to ggd',
      ),
    )
    .action(convert);
}
