import type { Model } from '../contract/model.js';
import { QUOTED } from '../description/symbols.js';
import type { Warn } from '../diagnostics/diagnostic.js';
import { InputError, OptionError } from '../diagnostics/errors.js';
import { cite } from '../diagnostics/suggest.js';

/** A wanted frequency for a symbol, or for a sum of symbols. */
export interface Target {
  /** What stands before the `=`. */
  readonly name: string;
  readonly codes: ReadonlySet<number>;
  readonly frequency: number;
}

const TERM = new RegExp(`(?:${QUOTED})|[^+]+`, 'g');
const MOST_LISTED = 30;

/** Reads `SYMBOL=FREQUENCY` or `SYMBOL+SYMBOL…=FREQUENCY`. */
export function readTarget(text: string, model: Model): Target {
  const equals = text.lastIndexOf('=');
  const name = text.slice(0, Math.max(equals, 0)).trim();
  const value = text.slice(equals + 1).trim();
  const frequency = value ? Number(value) : NaN;
  const terms = codesOf(name, model).length > 0 ? [name] : splitSum(name);
  if (!name || terms.length === 0 || !Number.isFinite(frequency)) {
    throw new OptionError({
      message: `cannot read the target ${cite(text)}`,
      hint: 'A target reads SYMBOL=FREQUENCY, as in A=0.3 or G+C=0.6.',
    });
  }
  if (frequency < 0 || frequency > 1) {
    throw new OptionError(`the target ${cite(text)} is out of range: a frequency lies between 0 and 1`);
  }
  const codes = terms.flatMap((term) => {
    const found = codesOf(term, model);
    if (found.length === 0) throw unknownSymbol(term, model);
    return found;
  });
  return { name, codes: new Set(codes), frequency };
}

/** Motifs take any letter case, but targets do not. */
export function warnOfOtherCase(
  targets: readonly Target[],
  { printed }: Model,
  warn: Warn | undefined,
): void {
  const named = new Set(targets.flatMap(({ codes }) => [...codes].map((code) => printed[code])));
  const folded = new Set([...named].map((text) => text.toUpperCase()));
  const twin = printed.find((text) => !named.has(text) && folded.has(text.toUpperCase()));
  if (twin === undefined) return;
  warn?.({
    message: `${cite(twin)} is a symbol of its own, and no target counts it`,
    hint: 'To count it, add it to the sum.',
  });
}

function splitSum(sum: string): string[] {
  const terms = sum.replace(/\s*\+\s*(?=")/g, '+').match(TERM) ?? [];
  return terms.map((term) => term.trim().replace(/^"(.+)"$/, '$1')).filter(Boolean);
}

/** Every symbol that prints as `name`, or else the symbol that has this name before aliases. */
function codesOf(name: string, { symbols, printed }: Model): number[] {
  const plain = name.replace(/[‘’′]/g, "'");
  const among = (names: readonly string[]): number[] => [...names.keys()].filter((i) => names[i] === plain);
  const afterAliases = among(printed);
  return afterAliases.length > 0 ? afterAliases : among(symbols);
}

function unknownSymbol(name: string, model: Model): InputError {
  const { symbols } = model;
  const isSum = [...name].every((letter) => codesOf(letter, model).length > 0);
  const more = symbols.length > MOST_LISTED ? ' …' : '';
  return new InputError({
    message: `the model has no symbol ${cite(name)} to tune`,
    hint: isSum
      ? `For a sum of symbols, write ${[...name].join('+')}.`
      : `Its symbols are ${symbols.slice(0, MOST_LISTED).join(' ')}${more}`,
  });
}
