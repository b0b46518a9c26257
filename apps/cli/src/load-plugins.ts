import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defaultRegistry, type ModelPlugin } from '@genrgens/core';

/** Registers the default export of each module that `--plugin` names. Every thread calls it. */
export async function loadPlugins(modules: readonly string[]): Promise<void> {
  for (const module of modules) {
    const loaded = (await import(pathToFileURL(resolve(module)).href)) as { default: ModelPlugin };
    defaultRegistry.register(loaded.default);
  }
}
