import type { Model, ModelDefinition } from '../contract/model.js';
import { resolveOptions } from '../contract/options.js';
import type { ModelPlugin } from '../contract/plugin.js';
import type { Context } from '../contract/sampler.js';

const ignore = (): void => {};

/** Wraps a plugin's definition so that callers may leave out any part of a context. */
export function bindModel(
  definition: ModelDefinition,
  loaded: Pick<Model, 'plugin' | 'description' | 'printed' | 'warnings'>,
): Model {
  const full = (context: Partial<Context> = {}): Context => completeContext(loaded.plugin, context);
  const model: Model = {
    ...loaded,
    symbols: definition.symbols,
    spacing: definition.spacing,
    annotates: definition.annotates ?? false,
    sampler: (context) => definition.sampler(full(context)),
    describe: (context) => definition.describe?.(full(context)) ?? [],
  };
  if (definition.count) model.count = (size, context) => definition.count!(size, full(context));
  if (definition.totalWeight)
    model.totalWeight = (size, context) => definition.totalWeight!(size, full(context));
  if (definition.conditioned) {
    model.conditioned = (constraint, context) => definition.conditioned!(constraint, full(context));
  }
  if (definition.weighting) model.weighting = (context) => definition.weighting!(full(context));
  return Object.freeze(model);
}

function completeContext(
  plugin: ModelPlugin,
  { options = {}, warn = ignore, progress = ignore }: Partial<Context>,
): Context {
  return { options: resolveOptions(plugin.options ?? [], options), warn, progress };
}
