import { type Diagnostic, formatDiagnostic, freshSeed } from '@genrgens/core';
import { isTerminal, STANDARD_ERROR, writeFully } from './output/descriptor.js';

/** Milliseconds before work counts as long, and between two reports. */
const QUIET_START = 500;
const BAR_INTERVAL = 100;
const LINE_INTERVAL = 1000;
const BAR_WIDTH = 24;

/** Everything that goes to standard error: warnings, notes and progress. */
class Reporter {
  /** Notes and progress are shown even when standard error is no terminal. */
  verbose = false;
  readonly #terminal = isTerminal(STANDARD_ERROR);
  readonly #warned = new Set<string>();
  #task = '';
  #taskStart = 0;
  #nextReport = 0;
  #barShown = false;

  /** Prints lines of text, whatever the verbosity. */
  say(text: string): void {
    this.#write(`${text}\n`);
  }

  /** Prints a line with `--verbose`. */
  note(text: string): void {
    if (this.verbose) this.say(text);
  }

  readonly warn = (warning: Diagnostic): void => {
    this.#warned.add(warning.message);
    this.say((warning.location ? '' : 'genrgens: ') + formatDiagnostic(warning, 'warning'));
  };

  /** For a warning from drawing, which each thread may give. */
  readonly warnOnce = (warning: Diagnostic): void => {
    if (!this.#warned.has(warning.message)) this.warn(warning);
  };

  /** A bar on a terminal, or a line now and then with `--verbose`. `total` is 0 when it is not known. */
  readonly progress = (task: string, done: number, total: number): void => {
    if (!this.#terminal && !this.verbose) return;
    const now = performance.now();
    if (task !== this.#task) [this.#task, this.#taskStart] = [task, now];
    if (now < Math.max(this.#nextReport, QUIET_START)) return;
    this.#nextReport = now + (this.#terminal ? BAR_INTERVAL : LINE_INTERVAL);

    const share = Math.min(1, done / total);
    const left = ((now - this.#taskStart) * (1 - share)) / share;
    const figures =
      total > 0
        ? `${Math.floor(100 * share)}%${left > 1000 && left < Infinity ? `, ${duration(left)} left` : ''}`
        : done.toLocaleString('en');
    if (!this.#terminal) return this.say(`${task}: ${figures}`);
    const bar = total > 0 ? `${'█'.repeat(Math.round(BAR_WIDTH * share)).padEnd(BAR_WIDTH, '░')} ` : '';
    // Wrapping is off while the bar is drawn, so that a narrow terminal keeps it on one line.
    this.#write(`\x1b[?7l${task.replace(/\p{Cc}/gu, ' ')} ${bar}${figures}\x1b[?7h`);
    this.#barShown = true;
  };

  get showsBar(): boolean {
    return this.#barShown;
  }

  clearProgress(): void {
    if (this.#barShown) this.#write('');
  }

  /** The user's seed, or a fresh one, which is shown so that the run can be repeated. */
  chooseSeed(given: number | undefined): number {
    const seed = given ?? freshSeed();
    if (this.verbose || (this.#terminal && given === undefined)) this.say(`seed: ${seed}`);
    return seed;
  }

  #write(text: string): void {
    const erase = this.#barShown ? '\r\x1b[K' : '';
    this.#barShown = false;
    try {
      writeFully(STANDARD_ERROR, erase + text);
    } catch {
      // There is nowhere left to report that standard error is closed.
    }
  }
}

export function duration(milliseconds: number): string {
  const seconds = milliseconds / 1000;
  if (seconds < 100) return `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

export const reporter = new Reporter();
