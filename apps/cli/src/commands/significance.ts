import { existsSync } from 'node:fs';
import { type Context, OptionError } from '@genrgens/core';
import { openFile } from '@genrgens/core/node';
import { formatOfName, holdRecords } from '@genrgens/sequences';
import { shuffle } from '@genrgens/shuffle';
import { type MotifSignificance, type NullModel, significance } from '@genrgens/significance';
import { type Command, Option } from 'commander';
import { countOption, repeated, seedOption, verboseOption, wholeNumber } from '../flags/common.js';
import { examples } from '../flags/help.js';
import { addModelArgument, type ModelFlags, openModel } from '../model-file.js';
import { checkOutputPath } from '../output/pending-file.js';
import { printResult } from '../output/with-output.js';
import { reporter } from '../reporter.js';

interface SignificanceFlags extends ModelFlags {
  readonly observed?: string[];
  readonly motif?: string[];
  readonly shuffle?: number;
  readonly bothStrands?: boolean;
  readonly count: number;
  readonly seed?: number;
  readonly format?: 'text' | 'jsonl';
  readonly output?: string;
}

const FIELDS = ['motif', 'observed', 'mean', 'sd', 'z', 'pOver', 'pUnder'];

function jsonLines(rows: readonly MotifSignificance[]): string {
  return rows.map((row) => `${JSON.stringify(row, FIELDS)}\n`).join('');
}

function table(rows: readonly MotifSignificance[], tabs: boolean): string {
  const cells = rows.map(({ motif, observed, mean, sd, z, pOver, pUnder }) => [
    motif.replace(/\s+/g, ''),
    String(observed),
    ...[mean, sd].map((value) => (value < 1 && value > 0 ? value.toPrecision(3) : value.toFixed(2))),
    z?.toFixed(2) ?? 'NA',
    ...[pOver, pUnder].map((value) => value.toPrecision(3)),
  ]);
  if (tabs) return [FIELDS, ...cells].map((row) => `${row.join('\t')}\n`).join('');
  const widths = FIELDS.map((name, i) =>
    cells.reduce((width, row) => Math.max(width, row[i].length), name.length),
  );
  const line = (row: string[]): string =>
    `${row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join('  ')}\n`;
  return [FIELDS, ...cells].map(line).join('');
}

async function openNullModel(
  path: string | undefined,
  flags: SignificanceFlags,
): Promise<Partial<Context> & { nullModel: NullModel }> {
  const { shuffle: k } = flags;
  const { warn, progress } = reporter;
  if ((k === undefined) === (path === undefined && flags.prosite === undefined)) {
    throw new OptionError({
      message: k === undefined ? 'the null model is missing' : 'a model and --shuffle cannot be combined',
      hint: 'Give either a description file or --shuffle K.',
    });
  }
  if (k !== undefined) {
    return { warn, progress, nullModel: (records, request) => shuffle(records, { ...request, k, warn }) };
  }
  const { model, context } = await openModel(path, flags);
  return { ...context, nullModel: model };
}

async function testMotifs(
  path: string | undefined,
  surplus: string[],
  flags: SignificanceFlags,
): Promise<void> {
  const { observed: files, count, bothStrands, output } = flags;
  if (!files) throw new OptionError({ message: 'the records are missing', hint: 'Give --observed FASTA.' });
  if (!flags.motif) throw new OptionError({ message: 'the motif is missing', hint: 'Give --motif MOTIF.' });
  if (path === '-' && files.includes('-')) {
    throw new OptionError('the model and --observed cannot both come from standard input');
  }
  checkOutputPath(output, [path, ...files]);
  const background = await openNullModel(path, flags);
  const rows = significance({
    ...background,
    observed: await holdRecords(files.map(openFile), {
      keepCase: true,
      warn: reporter.warn,
      progress: reporter.progress,
    }),
    motifs: [...flags.motif, ...surplus],
    count,
    bothStrands,
    seed: reporter.chooseSeed(flags.seed),
  });
  const format = flags.format ?? formatOfName(output ?? '');
  await printResult(
    format === 'jsonl' ? jsonLines(rows) : table(rows, /\.tsv(\.gz)?$/i.test(output ?? '')),
    output,
  );
}

export function addSignificanceCommand(program: Command): void {
  const command = program
    .command('significance')
    .description('compare the counts of motifs in sequences with their counts in random ones')
    .option('--observed <FASTA>', 'the sequences to test (repeatable)', repeated)
    .option('--motif <MOTIF>', 'a motif to count, overlaps included; IUPAC codes work (repeatable)', repeated)
    .option('--both-strands', 'count the sites of the reverse complement too')
    .option('--shuffle <K>', 'in place of a model: shuffles that keep K-letter words', wholeNumber(1))
    .addOption(countOption('the number of random sets', 1000))
    .addOption(seedOption())
    .addOption(
      new Option('--format <FORMAT>', 'a table, or a JSON object a motif').choices(['text', 'jsonl']),
    )
    .option('--output <FILE>', 'write a file; a name in .tsv gets tabs')
    .addOption(verboseOption());
  addModelArgument(command)
    .addHelpText(
      'after',
      examples(
        'genrgens significance genome.ggd --observed peaks.fa --motif TGASTCA --both-strands',
        'genrgens significance --shuffle 2 --observed peaks.fa --motif GATC --motif CTAG -nb 10000',
      ),
    )
    .allowExcessArguments()
    .action((_path, flags: SignificanceFlags) => {
      // One --motif may be followed by several motifs, which then arrive among the operands.
      const isFile = (operand: string): boolean =>
        operand === '-' || /[./]/.test(operand) || existsSync(operand);
      const [path, other] = command.args.filter(isFile);
      if (other !== undefined) throw new OptionError(`there are two description files, ${path} and ${other}`);
      return testMotifs(
        path,
        command.args.filter((operand) => !isFile(operand)),
        flags,
      );
    });
}
