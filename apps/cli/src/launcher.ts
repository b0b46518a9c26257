/**
 * Loads the bundle from V8's code cache, which saves a third of a short run. V8 passes over a cache that another
 * version of it made, and compiles the source.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import type * as main from './main.js';

/** What bundle.ts wraps the program in. `bundleUrl` stands for `import.meta.url`. */
type Wrapper = (
  require: NodeJS.Require,
  bundleUrl: string,
  importModule: (specifier: string) => Promise<object>,
) => typeof main;

/** The program that lies in `folder`, and its script. */
export function load(folder: string): typeof main & { script: Script } {
  const filename = join(folder, 'program.js');
  const cachedData = readFileSync(join(folder, 'program.cache'));
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
  const wrapper = script.runInThisContext() as Wrapper;
  return {
    ...wrapper(createRequire(filename), pathToFileURL(filename).href, (specifier) => import(specifier)),
    script,
  };
}
