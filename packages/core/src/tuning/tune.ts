import type { Model, Weighting } from '../contract/model.js';
import type { Context } from '../contract/sampler.js';
import { InputError, noWordError, OptionError } from '../diagnostics/errors.js';
import { checkWhole } from '../run/check-whole.js';
import { isClose, minimise, TOLERANCE } from './minimise.js';
import { readTarget, type Target, warnOfOtherCase } from './read-target.js';
import { Tilt } from './tilt.js';
import { writeWeights } from './write-weights.js';

/** The frequencies to solve for. */
export interface TuneOptions extends Partial<Context> {
  /** The size at which the frequencies hold. A frequency is a mean count divided by it. */
  readonly size: number;
  /** Such as `A=0.3` or `G+C=0.6`. A name means the symbols that print as it, or else the symbol of that name. */
  readonly targets: readonly string[];
}

/** What became of one target. */
export interface TunedFrequency {
  /** What stands before the target's `=`. */
  readonly name: string;
  readonly wanted: number;
  /** The frequency under the weights as they are written. */
  readonly reached: number;
}

/** A model's weights, solved for wanted frequencies. */
export interface Tuning {
  /** The description file with its new `WEIGHTS`. */
  readonly text: string;
  /** The weight of each symbol that a target names. */
  readonly weights: ReadonlyMap<string, number>;
  readonly frequencies: readonly TunedFrequency[];
}

const MOST_TARGETS = 200;
const WEIGHT_DIGITS = 10;

/** Solves for the weights that give each target to within 1e-4. Symbols that no target names keep theirs. */
export function tune(model: Model, request: TuneOptions): Tuning {
  const { size, progress } = request;
  const weighting = weightingOf(model, request);
  const targets = request.targets.map((text) => readTarget(text, model));
  warnOfOtherCase(targets, model, request.warn);
  const base = startingWeights(weighting, targets);
  const free = new Tilt(weighting, size, base, targets);
  if (free.furthest(targets.map(() => 0)) === -Infinity) {
    // The model's own error names the nearest sizes that have a word.
    model.sampler(request).prepare(size);
    throw noWordError(model.description.require('TYPE').head, size);
  }
  const ranges = targets.map((target, i) => checkedRange(free, target, i, size));

  // Only a weight of 0 gives a frequency of exactly 0.
  const banned = targets.filter(({ frequency }, i) => frequency === 0 && ranges[i][0] === 0);
  const sparse = base.map((weight, code) => (banned.some(({ codes }) => codes.has(code)) ? 0 : weight));
  let tilt = new Tilt(weighting, size, sparse, targets);
  if (tilt.furthest(targets.map(() => 0)) === -Infinity) tilt = free;

  const { theta } = minimise(tilt, (share) => progress?.('tuning weights', Math.floor(100 * share), 100));
  const named = (code: number): boolean => targets.some(({ codes }) => codes.has(code));
  const weights = tilt
    .weights(theta)
    .map((weight, code) => (named(code) ? Number(weight.toPrecision(WEIGHT_DIGITS)) : weight));
  const point = new Tilt(weighting, size, weights, targets).at(theta.map(() => 0));
  const frequencies = targets.map(({ name, frequency }, i) => ({
    name,
    wanted: frequency,
    reached: frequency + point.excess[i],
  }));
  if (!isClose(point)) throw notTogether(frequencies, ranges, size);

  const bySymbol = new Map(
    model.symbols.flatMap((symbol, code) => (named(code) ? [[symbol, weights[code]] as const] : [])),
  );
  return { text: writeWeights(model, bySymbol), weights: bySymbol, frequencies };
}

function weightingOf(model: Model, request: TuneOptions): Weighting {
  checkWhole('size', request.size, 1);
  if (request.targets.length === 0) {
    throw new OptionError({ message: 'there is no target', hint: 'Give one as --target SYMBOL=FREQUENCY.' });
  }
  if (request.targets.length > MOST_TARGETS) {
    throw new OptionError(`there are more targets than the limit of ${MOST_TARGETS}`);
  }
  if (model.weighting) return model.weighting(request);
  throw InputError.at(
    model.description.require('TYPE').head,
    `a ${model.plugin.types[0]} model has no weights to tune`,
    'Tuning takes a type with a WEIGHTS clause, such as GRAMMAR or RATIONAL.',
  );
}

/** The file's weights, but 1 for a symbol that is a target by itself, and for a target that weighs nothing. */
function startingWeights({ weights }: Weighting, targets: readonly Target[]): number[] {
  const reset = targets.filter(
    ({ codes }) => codes.size === 1 || [...codes].every((code) => weights[code] === 0),
  );
  return weights.map((weight, code) => (reset.some(({ codes }) => codes.has(code)) ? 1 : weight));
}

/** The least and the greatest frequency that a target can have by itself. */
function checkedRange(tilt: Tilt, { name, frequency }: Target, index: number, size: number): number[] {
  const range = [-1, 1].map((sign) =>
    Math.abs(tilt.furthest(Array.from({ length: tilt.dimension }, (_, i) => (i === index ? sign : 0)))),
  );
  if (frequency >= range[0] - TOLERANCE && frequency <= range[1] + TOLERANCE) return range;
  throw new InputError({
    message: `no weights give ${name} a frequency of ${frequency} at size ${size}`,
    hint: `The reachable range of ${name} is ${showRange(range)}.`,
  });
}

function notTogether(frequencies: TunedFrequency[], ranges: number[][], size: number): InputError {
  const nearest = frequencies.map(({ name, reached }) => `${name}=${show(reached)}`).join(' ');
  const alone = frequencies.map(({ name }, i) => `${name} ${showRange(ranges[i])}`).join(', ');
  return new InputError({
    message: `no weights meet ${frequencies.length > 1 ? 'these targets together' : 'this target'} at size ${size}`,
    hint: `The nearest found is ${nearest}. The reachable range of each by itself is: ${alone}.`,
  });
}

function show(frequency: number): number {
  return Number(frequency.toFixed(6));
}

function showRange(range: number[]): string {
  return range.map(show).join(' to ');
}
