import { OptionError, type Progress, type Warn } from '@genrgens/core';
import { type AlphabetName, alphabets } from '@genrgens/sequences';
import { HIGHEST_ORDER, MOST_PHASES } from './limits.js';

/** How to train a model. */
export interface BuildOptions {
  /** How many letters the next one depends on. The default is 0. */
  readonly order?: number | undefined;
  /** The period of the model, such as 3 for codons. The default is 1. */
  readonly phases?: number | undefined;
  /** By default it is detected. */
  readonly alphabet?: AlphabetName | undefined;
  /** Lower-case letters are letters of their own. By default they fold to upper case. */
  readonly keepCase?: boolean | undefined;
  /** Added to the count of every word over the alphabet, in every phase. */
  readonly pseudocount?: number | undefined;
  /** The reverse complement of each record is counted too, as a record of its own. */
  readonly bothStrands?: boolean | undefined;
  /** Hears of unknown letters, mixed alphabets and dead ends. */
  readonly warn?: Warn | undefined;
  /** Hears of the bytes read, out of a total that is 0 if a file's size is not known. */
  readonly progress?: Progress | undefined;
}

/** The options, checked and with their defaults. */
export type Settings = {
  readonly [Name in keyof Omit<BuildOptions, 'alphabet'>]-?: NonNullable<BuildOptions[Name]>;
} & Pick<BuildOptions, 'alphabet'>;

function checkRange(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new OptionError(
    `the ${name} must be a whole number from ${least} to the limit of ${most}, not ${value}`,
  );
}

export function settle(options: BuildOptions): Settings {
  const { order = 0, phases = 1, alphabet, keepCase = false, pseudocount = 0, bothStrands = false } = options;
  checkRange('order', order, 0, HIGHEST_ORDER);
  checkRange('number of phases', phases, 1, MOST_PHASES);
  if (pseudocount !== 0 && !(Number.isFinite(pseudocount) && pseudocount >= 1e-100 && pseudocount <= 1e100)) {
    throw new OptionError(
      `the pseudocount must be 0, or within the limits of 1e-100 and 1e100, not ${pseudocount}`,
    );
  }
  if (alphabet !== undefined && !Object.hasOwn(alphabets, alphabet)) {
    throw new OptionError(
      `the alphabet must be one of ${Object.keys(alphabets).join(', ')}, not ${alphabet}`,
    );
  }
  if (bothStrands && (alphabet === 'protein' || alphabet === 'text')) {
    throw new OptionError(`--both-strands is for DNA and RNA, not for ${alphabet}`);
  }
  const { warn = () => undefined, progress = () => undefined } = options;
  return { order, phases, alphabet, keepCase, pseudocount, bothStrands, warn, progress };
}
