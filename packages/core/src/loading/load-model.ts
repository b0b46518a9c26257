import type { Model } from '../contract/model.js';
import { type Options, resolveOptions } from '../contract/options.js';
import { decodeText } from '../decoding/decode-text.js';
import { createSource } from '../description/create-source.js';
import { createDescription } from '../description/description.js';
import { readClauses } from '../description/read-clauses.js';
import { readAliases } from '../description/read-symbol-values.js';
import { warnOfLostClause } from '../description/warn-of-lost-clause.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { InputError, OptionError } from '../diagnostics/errors.js';
import { locate, type Source, type Span } from '../diagnostics/source.js';
import { bindModel } from './bind-model.js';
import { findPlugin, startsWithType } from './find-plugin.js';
import { defaultRegistry, type Registry } from './registry.js';

/** A file that a loader found. */
export interface FoundFile {
  /** Its name in errors, and the `from` of the files that it names in turn. */
  readonly name: string;
  /** The same for every path that leads to this file. The default is `name`. */
  readonly id?: string;
  /** Its text, or its bytes. */
  read(): string | Uint8Array;
}

/** The files that `path` may mean when the file `from` names it, best first. */
export type FileLoader = (path: string, from: string) => readonly FoundFile[];

/** How to read a description file. */
export interface LoadOptions {
  /** The file's name in errors. */
  readonly name?: string | undefined;
  /** The default is the registry that imported model packages have joined. */
  readonly registry?: Registry | undefined;
  /** Finds the files of sub-models. Without it, a model can name no other file. */
  readonly loader?: FileLoader | undefined;
  /** The values of plugins' options. */
  readonly options?: Options | undefined;
}

/** The limit on sub-models within sub-models. */
const DEEPEST_NESTING = 100;

/** Reads and checks a description file, given as text or as its bytes. */
export function loadModel(file: string | Uint8Array, settings: LoadOptions = {}): Model {
  const { name = 'model', registry = defaultRegistry, loader, options = {} } = settings;
  const warnings: Diagnostic[] = [];
  /** A file's height is the number of levels of sub-models under it. */
  const loaded = new Map<string, { model: Model; height: number }>();
  /** The sub-models being loaded, outermost first, and where each was named. */
  const chain: { id: string; name: string; origin: Span; height: number }[] = [];
  const trail = (): Diagnostic['trail'] => chain.map(({ origin }) => locate(origin)).reverse();
  const warn = (warning: Diagnostic): void => {
    warnings.push(chain.length > 0 ? { ...warning, trail: trail() } : warning);
  };

  function read(name: string, content: string | Uint8Array): Source {
    const source = createSource(name, typeof content === 'string' ? content : decodeText(content, name));
    if (startsWithType(source)) return source;
    for (const plugin of registry.plugins) {
      const text = plugin.translate?.(source, resolveOptions(plugin.options ?? [], options));
      if (text !== undefined) return createSource(name, text);
    }
    return source;
  }

  function build(source: Source): Model {
    const plugin = findPlugin(source, registry);
    const description = createDescription(source, readClauses(source, plugin.clauses));
    description.keyword('TYPE', plugin.types);
    warnOfLostClause(description, warn);
    const definition = plugin.createModel(description, { warn, loadModel: loadSubModel });
    return bindModel(definition, {
      plugin,
      description,
      printed: readAliases(description, definition, warn),
      warnings,
    });
  }

  function find(path: string, origin: Span): FoundFile {
    if (!loader)
      throw InputError.at(origin, `cannot open "${path}" without a file loader`, 'Pass one as `loader`.');
    const [found, ...others] = loader(path, origin.source.name);
    if (!found) {
      throw InputError.at(
        origin,
        `cannot find "${path}"`,
        'A path is tried against the current folder, then against the folder of this file.',
      );
    }
    const other = others.find(({ name, id = name }) => id !== (found.id ?? found.name));
    if (other)
      warn({
        message: `"${path}" could be two files: ${found.name} is used, not ${other.name}`,
        location: locate(origin),
      });
    return found;
  }

  function loadSubModel(path: string, origin: Span): Model {
    const found = find(path, origin);
    const { name, id = name } = found;
    const repeat = chain.findIndex((link) => link.id === id);
    if (repeat >= 0) {
      const cycle = [...chain.slice(repeat), found].map((link) => link.name).join(' → ');
      throw InputError.at(origin, `a model cannot contain itself: ${cycle}`, 'Name another file here.');
    }
    const known = loaded.get(id);
    if (chain.length + (known?.height ?? 0) >= DEEPEST_NESTING) {
      throw InputError.at(origin, `sub-models nest deeper than the limit of ${DEEPEST_NESTING}`);
    }
    const { model, height } = known ?? buildSubModel(found, id, origin);
    loaded.set(id, { model, height });
    const parent = chain.at(-1);
    if (parent) parent.height = Math.max(parent.height, height + 1);
    return model;
  }

  function buildSubModel(file: FoundFile, id: string, origin: Span): { model: Model; height: number } {
    const link = { id, name: file.name, origin, height: 0 };
    chain.push(link);
    try {
      const model = build(read(file.name, file.read()));
      return { model, height: link.height };
    } catch (error) {
      if (!(error instanceof InputError) || error.diagnostic.trail) throw error;
      const Kind = error instanceof OptionError ? OptionError : InputError;
      throw new Kind({ ...error.diagnostic, trail: trail() });
    } finally {
      chain.pop();
    }
  }

  return build(read(name, file));
}
