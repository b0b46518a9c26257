import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { Model } from '../contract/model.js';
import { type FileLoader, loadModel, type LoadOptions } from '../loading/load-model.js';
import { readWholePath } from './read-whole-file.js';

/** Tries a path against the current folder, then against the folder of the file that names it. */
export const fileLoader: FileLoader = (path, from) =>
  (isAbsolute(path) ? [path] : [path, join(dirname(from), path)])
    .filter((name) => existsSync(name))
    .map((name) => ({ name, id: realpathSync(name), read: () => readWholePath(name) }));

/** Reads and checks the description file at `path`, with its sub-models. */
export function loadModelFile(path: string, settings: LoadOptions = {}): Model {
  return loadModel(readWholePath(path), { name: path, loader: fileLoader, ...settings });
}
