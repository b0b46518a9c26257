/**
 * Load a description file and draw sequences from it; and the contract that model types keep.
 * @module core
 */

// Using models
export { type FileLoader, type FoundFile, loadModel, type LoadOptions } from './loading/load-model.js';
export { defaultRegistry, Registry } from './loading/registry.js';
export { createRun, type RecordLength, type RunOptions } from './run/create-run.js';
export { generate } from './run/generate.js';
export { drawText, type Run } from './run/run.js';
export { tune, type TunedFrequency, type TuneOptions, type Tuning } from './tuning/tune.js';

// Errors and warnings
export { type Diagnostic, formatDiagnostic, type Warn } from './diagnostics/diagnostic.js';
export { InputError, noWordError, OptionError } from './diagnostics/errors.js';
export { locate, type Location, type Source, type Span } from './diagnostics/source.js';
export { cite } from './diagnostics/suggest.js';

// The plugin contract
export type { Constraint, Fact, Model, ModelDefinition, Weighting } from './contract/model.js';
export type { Options, OptionSpec, OptionValue } from './contract/options.js';
export type { ClauseSpec, LoadContext, ModelPlugin } from './contract/plugin.js';
export {
  type Annotate,
  type Choose,
  type Codes,
  type Context,
  createCodes,
  type Progress,
  type Sampler,
} from './contract/sampler.js';

// Reading clauses
export type { Description } from './description/description.js';
export type { Clause } from './description/read-clauses.js';
export { readWeights, type Vocabulary, type Weight } from './description/read-symbol-values.js';
export { Scanner } from './description/scanner.js';
export { quoteSymbol, type Spacing } from './description/symbols.js';

// Chance
export { AliasTable } from './random/alias-table.js';
export { freshSeed, Random } from './random/random.js';

// Files
export { decodeText } from './decoding/decode-text.js';
