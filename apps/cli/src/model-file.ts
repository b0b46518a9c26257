import { type Context, loadModel, type Model, OptionError, type Options } from '@genrgens/core';
import { fileLoader, readWholeFile } from '@genrgens/core/node';
import { prositeDescription } from '@genrgens/rational';
import type { Command } from 'commander';
import { addPluginOptions, pluginOptions } from './flags/plugin-options.js';
import { reporter } from './reporter.js';

/** A description file that has been read, with the options for it. It can be sent to a worker thread. */
export interface ModelFile {
  readonly name: string;
  readonly content: string | Uint8Array;
  readonly options: Options;
}

export interface ModelFlags {
  readonly prosite?: string;
}

/** Adds the FILE argument, and all that stands for it or bears on it. Call it after adding the command's options. */
export function addModelArgument(command: Command): Command {
  command
    .argument('[FILE]', 'a description file or a PROSITE entry, or - for standard input')
    .option('--prosite <PATTERN>', 'a PROSITE pattern in place of FILE, over the 20 standard amino acids');
  return addPluginOptions(command);
}

export async function readModelFile(path: string | undefined, flags: ModelFlags): Promise<ModelFile> {
  const options = pluginOptions(flags);
  if (flags.prosite !== undefined) {
    if (path !== undefined)
      throw new OptionError('--prosite stands for the description file: give one of the two');
    return { name: '--prosite', content: prositeDescription(flags.prosite), options };
  }
  if (path === undefined)
    throw new OptionError({ message: 'the description file is missing', hint: 'See --help.' });
  return { ...(await readWholeFile(path)), options };
}

export function parseModelFile({ name, content, options }: ModelFile): Model {
  return loadModel(content, { name, options, loader: fileLoader });
}

/** Loads a command's model and prints its warnings. The context reports to standard error. */
export async function openModel(
  path: string | undefined,
  flags: ModelFlags,
): Promise<{ model: Model; context: Context }> {
  const file = await readModelFile(path, flags);
  const model = parseModelFile(file);
  model.warnings.forEach(reporter.warn);
  return { model, context: { options: file.options, warn: reporter.warn, progress: reporter.progress } };
}
