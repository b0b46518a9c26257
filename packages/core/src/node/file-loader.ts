import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { Model } from '../contract/model.js';
import { type FileLoader, loadModel, type LoadOptions } from '../loading/load-model.js';
import { fileError } from './file-error.js';

function readFile(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

/** Tries a path against the current folder, then against the folder of the file that names it. */
export const fileLoader: FileLoader = (path, from) =>
  (isAbsolute(path) ? [path] : [path, join(dirname(from), path)])
    .filter((name) => existsSync(name))
    .map((name) => ({ name, id: realpathSync(name), read: () => readFile(name) }));

/** Reads and checks the description file at `path`, with its sub-models. */
export function loadModelFile(path: string, settings: LoadOptions = {}): Model {
  return loadModel(readFile(path), { name: path, loader: fileLoader, ...settings });
}
