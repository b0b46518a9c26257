import { buildMarkov, type BuildOptions } from '@genrgens/buildmarkov';
import { OptionError } from '@genrgens/core';
import { openFile } from '@genrgens/core/node';
import { alphabets } from '@genrgens/sequences';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { wholeNumber } from '../flags/common.js';
import { examples } from '../flags/help.js';
import { checkOutputPath } from '../output/pending-file.js';
import { withOutput } from '../output/with-output.js';
import { duration, reporter } from '../reporter.js';

type Flags = BuildOptions & { readonly output?: string; readonly v?: string };

function parsePseudocount(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number, 0 or more, such as 1 or 0.5.');
}

function checkPaths(paths: readonly string[], output: string | undefined): void {
  if (paths.length === 0) {
    throw new OptionError({
      message: 'buildmarkov needs a sequence file',
      hint: 'Name one or more, or - for standard input.',
    });
  }
  if (paths.indexOf('-') !== paths.lastIndexOf('-'))
    throw new OptionError('standard input (-) can be read only once');
  checkOutputPath(output, paths);
}

async function train(paths: string[], { output, v, ...options }: Flags): Promise<void> {
  reporter.verbose ||= v === '1';
  const files = paths.map(openFile);
  checkPaths(paths, output);
  reporter.note(`reading ${files.map(({ name }) => name.replace(/\p{Cc}/gu, ' ')).join(', ')}`);
  const model = await buildMarkov(files, { ...options, warn: reporter.warn, progress: reporter.progress });
  await withOutput(output, async (write) => {
    for (const chunk of model.chunks()) await write(chunk);
  });
  reporter.note(
    `counted ${model.words} words in ${model.letters} letters of ${model.alphabet}, in ${duration(performance.now())}`,
  );
}

export function addBuildmarkovCommand(program: Command): void {
  program
    .command('buildmarkov')
    .description('train a Markov model on sequence files')
    .usage('[options] FILE...')
    .argument('[FILE...]', 'FASTA, FASTQ, GenBank, EMBL or flat files, gzipped or not; - is standard input')
    .option('-o, --order <K>', 'how many letters the next one depends on', wholeNumber(), 0)
    .option('-p, --phases <N>', 'the period of the model, such as 3 for codons', wholeNumber(1), 1)
    .option('-d, --output <FILE>', 'where to write the model (default: standard output)')
    .addOption(
      new Option('--alphabet <NAME>', 'the kind of sequence; detected when absent').choices(
        Object.keys(alphabets),
      ),
    )
    .option('--keep-case', 'count lower-case letters apart from upper-case ones')
    .option(
      '--pseudocount <X>',
      'add X to the count of every word, which leaves no dead end',
      parsePseudocount,
    )
    .option('--both-strands', 'count the reverse complement of each record too')
    .option('--verbose', 'report progress and totals on standard error')
    .addOption(new Option('-v <LEVEL>', '-v 1 is --verbose').choices(['0', '1']))
    .addHelpText(
      'after',
      examples(
        'genrgens buildmarkov -o 5 genome.fna.gz -d genome.ggd',
        'genrgens buildmarkov -o 2 -p 3 --pseudocount 1 genes.fa -d genes.ggd',
        'samtools fasta reads.bam | genrgens buildmarkov -o 3 --both-strands -',
      ),
    )
    .action(train);
}
