import { InputError, type Random, type Span } from '@genrgens/core';
import { standardNormal } from './normal.js';
import { logarithm, power } from './portable-math.js';

interface SizeFunction {
  readonly parameters: readonly string[];
  /** The value of the first of two arguments, where it may be left out. */
  readonly omitted?: number;
  readonly random?: boolean;
  /** `call` is the place to blame for a bad argument. */
  readonly apply: (first: number, second: number, random: Random, call: Span) => number;
}

const uniform: SizeFunction = {
  parameters: ['low', 'up'],
  omitted: 0,
  random: true,
  apply(low, up, random, call) {
    const first = Math.ceil(low);
    const count = Math.ceil(up) - first;
    if (!(count >= 1)) {
      throw InputError.at(
        call,
        `uniform(${low}, ${up}) has no whole number to draw`,
        'It draws from the first bound up to, but not including, the second.',
      );
    }
    if (!Number.isSafeInteger(count)) {
      throw InputError.at(call, `uniform(${low}, ${up}) is wider than the limit of 2^53 - 1`);
    }
    return first + random.below(count);
  },
};

const normal: SizeFunction = {
  parameters: ['mean', 'sd'],
  random: true,
  apply(mean, sd, random, call) {
    if (sd < 0) throw InputError.at(call, `normal(${mean}, ${sd}) has a negative standard deviation`);
    return mean + sd * standardNormal(random);
  },
};

/** The functions of the size language, but for `var`, whose first argument is no value. */
export const FUNCTIONS: ReadonlyMap<string, SizeFunction> = new Map([
  ['pow', { parameters: ['base', 'exponent'], omitted: 2, apply: power }],
  ['log', { parameters: ['base', 'x'], omitted: 2, apply: logarithm }],
  ['floor', { parameters: ['x'], apply: Math.floor }],
  ['round', { parameters: ['x'], apply: Math.round }],
  ['ceil', { parameters: ['x'], apply: Math.ceil }],
  ['min', { parameters: ['a', 'b'], apply: (a, b) => Math.min(a, b) }],
  ['max', { parameters: ['a', 'b'], apply: (a, b) => Math.max(a, b) }],
  ['normal', normal],
  ['gaussian', normal],
  ['uniform', uniform],
  ['random', uniform],
]);
