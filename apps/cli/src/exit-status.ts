import { formatDiagnostic, InputError, OptionError } from '@genrgens/core';
import { CommanderError } from 'commander';
import { ClosedPipe } from './output/descriptor.js';
import { reporter } from './reporter.js';

/** Reports what ended the command, and returns the exit status: 1 for bad input, 2 for bad usage. */
export function exitStatus(error: unknown): number {
  if (error instanceof ClosedPipe) return 0;
  // commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof InputError) {
    reporter.say((error.diagnostic.location ? '' : 'genrgens: ') + formatDiagnostic(error.diagnostic));
    return error instanceof OptionError ? 2 : 1;
  }
  if (
    error instanceof RangeError &&
    /allocation failed|Invalid (typed )?array (buffer )?length/i.test(error.message)
  ) {
    reporter.say("genrgens: this job is past the limit of the machine's memory");
    return 1;
  }
  if (error instanceof RangeError && /Wasm memory|WebAssembly\.Memory/.test(error.message)) {
    reporter.say(
      'genrgens: WebAssembly cannot reserve its memory, most likely for a limit on address space (ulimit -v)',
    );
    reporter.say('  Set NODE_OPTIONS=--disable-wasm-trap-handler, or raise the limit.');
    return 1;
  }
  reporter.say(
    `genrgens: internal error, in genrgens or in a plugin\n${error instanceof Error ? error.stack : String(error)}`,
  );
  return 1;
}
