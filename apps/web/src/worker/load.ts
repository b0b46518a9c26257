import {
  type FileLoader,
  InputError,
  loadModel,
  type Model,
  type ModelPlugin,
  type Options,
  type OptionSpec,
  Registry,
} from '@genrgens/core';
import { grammarPlugin } from '@genrgens/grammar';
import { markovPlugin } from '@genrgens/markov';
import { masterPlugin } from '@genrgens/master';
import { rationalPlugin } from '@genrgens/rational';
import { givenOptions } from '../project/plugin-options.js';
import { candidatePaths } from '../project/paths.js';
import { type ModelFile, sameFiles } from '../project/project.js';
import type { ModelRequest } from './protocol.js';

const PLUGINS = [markovPlugin, grammarPlugin, rationalPlugin, masterPlugin];
const MISSING_HINT = 'A browser reads only the files that it is given. Open or drop this one too.';

/** A model or its error, and what was learnt of its types either way. */
export interface Loaded {
  readonly model: Model | InputError;
  readonly missing: string | undefined;
  readonly type: string | undefined;
  readonly specs: readonly OptionSpec[];
  /** The values that the user gave to those options. */
  readonly options: Options;
}

let last: (Omit<Loaded, 'options'> & { files: readonly ModelFile[]; given: string }) | undefined;

function loadAfresh(files: readonly ModelFile[], options: Options): Omit<Loaded, 'options'> {
  const used = new Set<ModelPlugin>();
  const watched = (plugin: ModelPlugin): ModelPlugin => ({
    ...plugin,
    createModel(description, context) {
      used.add(plugin);
      return plugin.createModel(description, context);
    },
    translate(source, given) {
      // A file that it refuses may need one of its options.
      const known = used.has(plugin);
      used.add(plugin);
      const text = plugin.translate?.(source, given);
      if (text === undefined && !known) used.delete(plugin);
      return text;
    },
  });
  const registry = new Registry(PLUGINS.map(watched));
  let missing: string | undefined;
  const loader: FileLoader = (path, from) => {
    const paths = candidatePaths(path, from);
    const found = paths.flatMap((candidate) => files.filter(({ name }) => name === candidate));
    if (found.length === 0) missing = paths.at(-1);
    return found.map(({ name, text }) => ({ name, read: () => text }));
  };

  let model: Model | InputError;
  try {
    model = loadModel(files[0].text, { name: files[0].name, registry, loader, options });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    model = missing ? new InputError({ ...error.diagnostic, hint: MISSING_HINT }) : error;
  }
  return { model, missing, type: [...used][0]?.types[0], specs: new Registry(used).options };
}

/** Loads the first file, with the others as its sub-models. The last model is kept, since a large one is slow. */
export function load({ files, settings }: ModelRequest): Loaded {
  const values = givenOptions(new Registry(PLUGINS).options, settings).map(([{ name }, value]) => [
    name,
    value,
  ]);
  const given = JSON.stringify(values);
  if (last?.given !== given || !sameFiles(last.files, files)) {
    last = undefined;
    last = { ...loadAfresh(files, Object.fromEntries(values)), files, given };
  }
  const { specs } = last;
  const options = Object.fromEntries(values.filter(([name]) => specs.some((spec) => spec.name === name)));
  return { ...last, options };
}

/** The same, for a job that needs a valid model. */
export function loadValid(request: ModelRequest): Loaded & { model: Model } {
  const { model, ...rest } = load(request);
  if (model instanceof InputError) throw model;
  return { model, ...rest };
}

/** Whether a file that has no `TYPE` clause is in a format that a plugin reads. */
export function isTranslated(file: ModelFile): boolean {
  return loadAfresh([file], {}).type !== undefined;
}
