/**
 * Files on disk, for Node.
 * @module core/node
 */
export { fileError } from './file-error.js';
export { fileLoader, loadModelFile } from './file-loader.js';
export { openFile } from './open-file.js';
export { readWholeFile } from './read-whole-file.js';
