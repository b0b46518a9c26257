import { OptionError } from '@genrgens/core';
import { openFile } from '@genrgens/core/node';
import { listRecords, type PackedRecords, packRecords } from '@genrgens/sequences';
import { shuffle } from '@genrgens/shuffle';
import type { Command } from 'commander';
import { countOption, wholeNumber } from '../flags/common.js';
import { examples } from '../flags/help.js';
import { addSequenceOptions, type SequenceFlags } from '../flags/sequence-options.js';
import type { Job } from '../job.js';
import { checkOutputPath } from '../output/pending-file.js';
import { reporter } from '../reporter.js';
import { writeSequences } from '../write-sequences.js';

interface ShuffleFlags extends SequenceFlags {
  readonly keepCase?: boolean;
  readonly text?: boolean;
  readonly wordLength?: number;
  readonly count: number;
}

export const shuffling: Job<{ records: PackedRecords; k: number; count: number }> = {
  name: 'shuffle',
  defaultFormat: 'fasta',
  open: ({ records, k, count }, { seed, warn }) => shuffle(listRecords(records), { k, count, seed, warn }),
};

async function shuffleFiles(paths: string[], flags: ShuffleFlags): Promise<void> {
  const { wordLength: k, count, keepCase, text } = flags;
  const { warn, progress } = reporter;
  if (k === undefined) {
    throw new OptionError({
      message: 'the word length is missing',
      hint: 'Give it as -k K: 1 keeps the counts of letters, 2 those of dinucleotides.',
    });
  }
  checkOutputPath(flags.output, paths);
  const records = await packRecords(paths.map(openFile), { keepCase, text, warn, progress });
  await writeSequences(shuffling, { records, k, count }, flags, paths);
}

export function addShuffleCommand(program: Command): void {
  const command = program
    .command('shuffle')
    .description('shuffle sequences, keeping the counts of their K-letter words')
    .argument('<FILE...>', 'sequence files, or - for standard input')
    .option('-k, --word-length <K>', 'the length of the words whose counts are kept', wholeNumber(1))
    .addOption(countOption('the number of shuffles of each record'))
    .option('--keep-case', 'in a soft-masked file, take a and A for different letters')
    .option('--text', 'take every character but blanks for a letter, as it is');
  addSequenceOptions(command, shuffling.defaultFormat)
    .addHelpText(
      'after',
      examples(
        'genrgens shuffle -k 2 peaks.fa',
        'genrgens shuffle -k 3 -nb 100 --seed 1 genome.fa.gz --output shuffles.fa.gz',
      ),
    )
    .action(shuffleFiles);
}
