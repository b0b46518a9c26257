import { defaultRegistry, InputError, type ModelPlugin } from '@genrgens/core';
import { importPlugin } from './plugins/import-plugin.js';

/** Registers the default export of each module that `--plugin` names. Every thread calls it. */
export async function loadPlugins(modules: readonly string[]): Promise<void> {
  for (const module of modules) {
    try {
      defaultRegistry.register(pluginIn(await importPlugin(module)));
    } catch (error) {
      const { message, hint } = explain(error);
      throw new InputError({ message: `cannot load the plugin ${module}: ${message}`, hint });
    }
  }
}

function pluginIn(exports: { default?: unknown }): ModelPlugin {
  // CommonJS that was compiled from an ES module has its default export one level down.
  const exported = exports.default as { default?: unknown } | undefined;
  const plugin = (exported?.default ?? exported) as Partial<ModelPlugin> | undefined;
  const fault = plugin ? faultOf(plugin) : 'it has no default export';
  if (!fault) return plugin as ModelPlugin;
  throw new InputError({
    message: fault,
    hint: 'A plugin module ends with: export default { types, clauses, createModel }.',
  });
}

function faultOf({ types, clauses, options = [], createModel }: Partial<ModelPlugin>): string | undefined {
  const isName = (name: unknown): boolean => typeof name === 'string' && name !== '';
  const areNamed = (list: unknown): boolean =>
    Array.isArray(list) && list.every((item) => isName(item?.name));
  if (!Array.isArray(types) || types.length === 0 || !types.every(isName)) {
    return 'its default export has no list of types';
  }
  if (!areNamed(clauses)) return 'its clauses are not a list of { name }';
  if (!areNamed(options)) return 'its options are not a list of { name, kind, description }';
  return typeof createModel === 'function' ? undefined : 'its default export has no createModel function';
}

function explain(error: unknown): { message: string; hint?: string | undefined } {
  if (error instanceof InputError) return error.diagnostic;
  const missing = (error as NodeJS.ErrnoException | undefined)?.code?.toString().endsWith('MODULE_NOT_FOUND');
  return {
    message: missing ? (error as Error).message.split('\n')[0] : String(error),
    hint: missing
      ? 'Give the path of a module, or a package that is installed in this project with its dependencies.'
      : 'Run the module with node to see where it fails.',
  };
}
