import type { Description } from '../description/description.js';
import type { Warn } from '../diagnostics/diagnostic.js';
import type { Source, Span } from '../diagnostics/source.js';
import type { Model, ModelDefinition } from './model.js';
import type { Options, OptionSpec } from './options.js';

/** A clause that a model type takes. Every type takes `TYPE`, `SYMBOLS` and `ALIASES`. Names are upper case. */
export interface ClauseSpec {
  readonly name: string;
  readonly synonyms?: readonly string[];
  /** The clause starts at its name alone, as `WHERE` does. */
  readonly equalsOptional?: boolean;
  /** Names that may stand before an `=` inside the clause, as `SIZE` does in `WHERE`. */
  readonly innerNames?: readonly string[];
}

/** What a plugin is given to build a model. */
export interface LoadContext {
  readonly warn: Warn;
  /**
   * Loads the model in another file, of any registered type, through the caller's file loader. `span` is where
   * this file names it. A file is loaded once: naming it again gives the same object.
   */
  loadModel(path: string, span: Span): Model;
}

/** A model type. A plugin module gives one as its default export. */
export interface ModelPlugin {
  /** The values of `TYPE` that it answers to, in upper case, the usual one first. */
  readonly types: readonly string[];
  readonly clauses: readonly ClauseSpec[];
  readonly options?: readonly OptionSpec[];
  /** Builds a model, or throws an `InputError`. Aliases are applied for it afterwards. */
  createModel(description: Description, context: LoadContext): ModelDefinition;
  /**
   * Offered every file that does not start with `TYPE`. If the file is in a format that the plugin reads, it
   * returns the description file that it stands for, best with the same line numbers.
   */
  translate?(source: Source, options: Options): string | undefined;
}
