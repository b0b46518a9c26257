/** The entry of the bundle, which is both the command and its worker threads. launcher.ts calls one of the two. */
import '@genrgens/grammar';
import '@genrgens/markov';
import '@genrgens/master';
import '@genrgens/rational';
import { generation } from './commands/generate.js';
import { shuffling } from './commands/shuffle.js';
import { exitStatus } from './exit-status.js';
import { runProgram } from './program.js';

export function command(args: readonly string[]): void {
  runProgram(args).catch((error: unknown) => process.exit(exitStatus(error)));
}

export function worker(): void {
  void import('./threads/worker.js').then(({ runWorker }) => runWorker([generation, shuffling]));
}
