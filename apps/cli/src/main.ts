/** The entry of the bundle, which is both the command and its worker threads. */
import '@genrgens/grammar';
import '@genrgens/markov';
import '@genrgens/master';
import '@genrgens/rational';
import { isMainThread } from 'node:worker_threads';
import { generation } from './commands/generate.js';
import { shuffling } from './commands/shuffle.js';
import { exitStatus } from './exit-status.js';
import { runProgram } from './program.js';
import { runWorker } from './threads/worker.js';

if (isMainThread) {
  runProgram(process.argv.slice(2)).catch((error: unknown) => process.exit(exitStatus(error)));
} else {
  void runWorker([generation, shuffling]);
}
