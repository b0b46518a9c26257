import { InvalidArgumentError, Option } from 'commander';

/** Parses a whole number from `least` to `most`. It may have an exponent, as in 4.9e6. */
export function wholeNumber(least = 0, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = /^\d+((\.\d+)?e\+?\d+)?$/i.test(text) ? Number(text) : NaN;
    if (value > most) throw new InvalidArgumentError(`The limit is ${most}.`);
    if (!Number.isInteger(value) || value < least)
      throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
    return value;
  };
}

/** Parses an option that may be repeated. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** commander matches a short flag of several letters, as the manual has them, but does not declare one. */
function withManualFlag(flag: string, option: Option): Option {
  option.short = flag;
  option.flags = `${flag}, ${option.flags}`;
  return option;
}

/** `-size N`, as `size`. */
export function sizeOption(description = 'the number of symbols in a sequence'): Option {
  return withManualFlag('-size', new Option('--size <N>', description).argParser(wholeNumber()));
}

/** `-nb K`, as `count`. */
export function countOption(description = 'the number of sequences', fallback = 1): Option {
  return withManualFlag(
    '-nb',
    new Option('--count <K>', description).argParser(wholeNumber()).default(fallback),
  );
}

/** `--seed S`. `chooseSeed` reads it. */
export function seedOption(): Option {
  return new Option('--seed <S>', 'makes the result repeatable (default: a fresh one)').argParser(
    wholeNumber(),
  );
}

/** `--verbose`, which turns on the reporter's notes and progress. */
export function verboseOption(): Option {
  return new Option('--verbose', 'report the seed, progress and timing on standard error');
}
