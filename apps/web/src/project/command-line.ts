import type { OptionSpec } from '@genrgens/core';
import { shellQuote } from '../text/shell.js';
import { baseName, stem } from './paths.js';
import { givenOptions, longFlag } from './plugin-options.js';
import type { ModelFile } from './project.js';
import { motifConstraints, motifList, plainNumber, type Settings } from './settings.js';

/** A command, in the pieces that belong together on a line, each quoted for a POSIX shell. */
export type CommandLine = readonly string[];

interface Request {
  readonly files: readonly ModelFile[];
  readonly settings: Settings;
}

const EXTENSIONS = { text: 'txt', fasta: 'fa', jsonl: 'jsonl' };

/** A flag with its value, or nothing when there is no value. */
function flag(name: string, value: string): string[] {
  return value === '' ? [] : [`${name} ${shellQuote(value)}`];
}

function flagIf(name: string, wanted: boolean): string[] {
  return wanted ? [name] : [];
}

/** A file's name, which must read neither as an option nor as a command. */
function fileArgument(name: string): string {
  return shellQuote(/^(-|[a-z]+$)/.test(name) ? `./${name}` : name);
}

function pluginFlags(specs: readonly OptionSpec[], settings: Settings): string[] {
  return givenOptions(specs, settings).flatMap(([spec, text]) => flag(longFlag(spec), text));
}

export function outputName({ files, settings }: Request): string {
  return baseName(settings.output.trim()) || `${stem(files[0].name)}.${EXTENSIONS[settings.format]}`;
}

export function trainedName(sources: readonly File[]): string {
  return `${stem(sources[0]?.name ?? 'model')}.ggd`;
}

export function generateCommand({ files, settings }: Request, specs: readonly OptionSpec[]): CommandLine {
  const { avoid, require, bothStrands } = motifConstraints(settings);
  return [
    'genrgens',
    fileArgument(files[0].name),
    ...flag('-size', plainNumber(settings.size)),
    ...flag('-nb', plainNumber(settings.count)),
    ...flag('--seed', plainNumber(settings.seed)),
    ...flag('--format', settings.format),
    ...flag('--width', settings.format === 'fasta' ? plainNumber(settings.width) : ''),
    ...pluginFlags(specs, settings),
    ...avoid.flatMap((motif) => flag('--avoid', motif)),
    ...require.flatMap((motif) => flag('--require', motif)),
    ...flagIf('--both-strands', bothStrands),
    ...flagIf('--unique', settings.unique),
    ...flagIf('-s T', settings.statistics),
    ...flagIf('--verbose', settings.verbose),
    ...(settings.output.trim() ? [`--output ${fileArgument(outputName({ files, settings }))}`] : []),
  ];
}

export function trainCommand(sources: readonly File[], settings: Settings): CommandLine {
  return [
    'genrgens buildmarkov',
    ...flag('-o', plainNumber(settings.order)),
    ...flag('-p', plainNumber(settings.phases)),
    ...flag('--alphabet', settings.alphabet),
    ...flag('--pseudocount', settings.pseudocount.trim()),
    ...flagIf('--both-strands', settings.trainBothStrands),
    ...flagIf('--keep-case', settings.keepCase),
    ...sources.map(({ name }) => fileArgument(name)),
    `-d ${fileArgument(trainedName(sources))}`,
  ];
}

export function significanceCommand(
  { files, settings }: Request,
  specs: readonly OptionSpec[],
  observed: File,
): CommandLine {
  const shuffled = flag('--shuffle', plainNumber(settings.shuffle));
  return [
    'genrgens significance',
    ...(shuffled.length > 0 ? shuffled : [fileArgument(files[0].name), ...pluginFlags(specs, settings)]),
    `--observed ${fileArgument(observed.name)}`,
    ...motifList(settings.motifs).flatMap((motif) => flag('--motif', motif)),
    ...flag('-nb', plainNumber(settings.sets)),
    ...flag('--seed', plainNumber(settings.seed)),
    ...flagIf('--both-strands', settings.countBothStrands),
  ];
}
