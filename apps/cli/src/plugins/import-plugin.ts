import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '@genrgens/core';
import { importFrom } from './import-from.js';

/** Imports a file, a package's folder, or else a package as a module in the current folder would find it. */
export function importPlugin(module: string): Promise<{ default?: unknown }> {
  const path = resolve(module);
  const isPath = isAbsolute(module) || /^\.\.?([\\/]|$)/.test(module);
  const manifest = join(path, 'package.json');
  const importFile = (file: string): Promise<object> => importFrom(pathToFileURL(file).href, '.');

  if (!existsSync(path)) {
    if (isPath) throw new InputError('there is no such file or folder');
    return importFrom(module, '.');
  }
  if (!statSync(path).isDirectory()) return importFile(path);
  if (existsSync(manifest)) {
    const { name, exports } = JSON.parse(readFileSync(manifest, 'utf8')) as {
      name?: string;
      exports?: unknown;
    };
    // A package with `exports` can import itself by name.
    if (name && exports) return importFrom(name, path);
  } else if (!existsSync(join(path, 'index.js'))) {
    if (isPath) throw new InputError('the folder has no package.json and no index.js');
    return importFrom(module, '.');
  }
  return importFile(createRequire(manifest).resolve('./'));
}
