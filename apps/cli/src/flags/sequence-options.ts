import { OptionError } from '@genrgens/core';
import { formatOfName, type OutputFormat } from '@genrgens/sequences';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { seedOption, verboseOption, wholeNumber } from './common.js';

/** Slice `index`, from 1, of `total`. */
export interface Shard {
  readonly index: number;
  readonly total: number;
}

/** The flags of every command that prints random sequences. */
export interface SequenceFlags {
  readonly seed?: number;
  readonly format?: OutputFormat;
  readonly width?: number;
  readonly output?: string;
  readonly threads?: number;
  readonly shard?: Shard;
  readonly annotate?: string;
  readonly statistics?: boolean;
}

const MOST_THREADS = 256;

function parseShard(text: string): Shard {
  const [index, total] = /^(\d{1,15})\/(\d{1,15})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (!(index >= 1 && index <= total))
    throw new InvalidArgumentError('Give I/N with I from 1 to N, as in 2/8.');
  return { index, total };
}

export function addSequenceOptions(command: Command, defaultFormat: OutputFormat): Command {
  const format = new Option(
    '--format <text|fasta|jsonl>',
    `default: by the name of the output, else ${defaultFormat}`,
  );
  return command
    .addOption(seedOption())
    .addOption(
      format.argParser((text) => {
        if (!/^(text|fasta|jsonl)$/i.test(text)) throw new InvalidArgumentError('Give text, fasta or jsonl.');
        return text.toLowerCase();
      }),
    )
    .option('--width <N>', 'letters in a FASTA line, or 0 for one line (default: 60)', wholeNumber())
    .option('--output <FILE>', 'write a file, whole or not at all; a name in .gz is compressed')
    .option(
      '--threads <N>',
      'the output is the same for any N (default: all cores, if it pays)',
      wholeNumber(1, MOST_THREADS),
    )
    .option('--shard <I/N>', 'make only slice I of N; joined in order, they are the whole', parseShard)
    .addOption(verboseOption());
}

export function chooseFormat(
  { format, output = '' }: SequenceFlags,
  defaultFormat: OutputFormat,
): OutputFormat {
  if (!format && /\.f(ast)?q(\.gz)?$/i.test(output)) {
    throw new OptionError({
      message: 'genrgens writes no FASTQ, since it has no qualities',
      hint: 'Name the output .fa.',
    });
  }
  return format ?? formatOfName(output) ?? defaultFormat;
}

/** The indices that a shard has of `count` sequences, `to` excluded. */
export function shardRange(
  count: number,
  { index, total }: Shard = { index: 1, total: 1 },
): { from: number; to: number } {
  const boundary = (shards: number): number => Number((BigInt(count) * BigInt(shards)) / BigInt(total));
  return { from: boundary(index - 1), to: boundary(index) };
}
