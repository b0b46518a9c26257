export { formatOfName, type OutputFormat } from './formats.js';
export { RunWriter, type WriteOptions, writeRun } from './run-writer.js';
