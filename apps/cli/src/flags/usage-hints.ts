import { OptionError } from '@genrgens/core';
import type { Command } from 'commander';

/** Short flags of other tools, and ours for the same. */
const ELSEWHERE = new Map([
  ['-o', '--output'],
  ['-n', '--count'],
  ['-N', '--count'],
  ['-l', '--size'],
  ['-L', '--size'],
  ['-t', '--threads'],
]);

/** Beside `-size` and `-nb`, `-seed` is a natural slip, and commander would read it as `-s eed`. */
export function refuseMistakenFlags(args: readonly string[], { options }: Command): void {
  args.forEach((arg, i) => {
    const isValue = options.some(
      ({ required, short, long }) => required && [short, long].includes(args[i - 1] ?? ''),
    );
    if (isValue || args.slice(0, i).includes('--') || options.some(({ short }) => short === arg)) return;
    const meant = options.find(({ long }) => long === `-${arg}` || (long && long === ELSEWHERE.get(arg)));
    if (!meant) return;
    const spelling = meant.short && meant.short.length > 2 ? meant.short : meant.long;
    throw new OptionError({ message: `unknown option '${arg}'`, hint: `Did you mean ${spelling}?` });
  });
}

/** The error for a word after the description file. */
export function surplusArgument(word: string): OptionError {
  const hint = /^\d+$/.test(word)
    ? 'A size needs -size before it.'
    : 'There is one FILE, and each motif needs its own --avoid or --require.';
  return new OptionError({ message: `unexpected argument '${word}'`, hint });
}
