import type { Progress, Run } from '@genrgens/core';
import { SERIES_COLOURS } from '../../pictures/colours.js';
import { Profile, type ProfilePoint } from './profile.js';
import { type Specimen, SpecimenTaker } from './specimen.js';
import type { Tally } from './tally.js';

/** What the pictures show of a run. Its size is bounded, whatever the run's. */
export interface Survey {
  /** The commonest printed symbols, in alphabetical order, over all sequences. */
  readonly composition: readonly { symbol: string; count: number }[];
  /** The number of printed symbols, and of different ones. */
  readonly total: number;
  readonly distinct: number;
  /** How many sequences have each length. */
  readonly lengths: readonly { length: number; count: number }[];
  /** The symbols that the profile follows, and the number of sequences that it was made from. */
  readonly followed: readonly string[];
  readonly sampled: number;
  readonly profile: readonly ProfilePoint[];
  readonly window: number;
  readonly specimens: readonly Specimen[];
}

const SHOWN_SYMBOLS = 30;
const SPECIMENS = 12;
/** The profile stops at the end of the sequence that passes either of these. */
const SAMPLED_SYMBOLS = 10_000_000;
const SAMPLED_SEQUENCES = 5000;
/** Drawing again must not cost a slow model much more than this many milliseconds. */
const SAMPLING_TIME = 2000;

/** Completes the tally of a whole run by drawing its first sequences again. */
export function survey(run: Run, tally: Tally, progress: Progress): Survey {
  const commonest = tally.composition().sort((one, other) => other.count - one.count);
  const alphabetical = (limit: number): typeof commonest =>
    commonest.slice(0, limit).sort((one, other) => one.symbol.localeCompare(other.symbol, 'en'));
  const followed = alphabetical(SERIES_COLOURS).map(({ symbol }) => symbol);
  const lengths = tally.lengths();
  const profile = new Profile(run.printed, followed, lengths.at(-1)?.length ?? 0, run.count);

  const specimens: Specimen[] = [];
  const deadline = performance.now() + SAMPLING_TIME;
  let [sampled, drawn] = [0, 0];
  progress('drawing the pictures', 0, 0);
  while (sampled < Math.min(run.count, SAMPLED_SEQUENCES) && drawn < SAMPLED_SYMBOLS) {
    const taker = sampled < SPECIMENS ? new SpecimenTaker(run.printed) : undefined;
    for (const codes of run.draw(sampled, run.annotates ? taker?.annotate : undefined)) {
      profile.add(codes);
      taker?.add(codes);
      drawn += codes.length;
    }
    const length = profile.endSequence();
    if (taker) specimens.push(taker.finish(run.id(sampled), length));
    sampled++;
    if (performance.now() > deadline) break;
  }
  return {
    composition: alphabetical(SHOWN_SYMBOLS),
    total: commonest.reduce((sum, { count }) => sum + count, 0),
    distinct: commonest.length,
    lengths,
    followed,
    sampled,
    profile: profile.points(),
    window: profile.window,
    specimens,
  };
}
