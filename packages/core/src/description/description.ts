import { InputError } from '../diagnostics/errors.js';
import type { Source, Span } from '../diagnostics/source.js';
import { suggest } from '../diagnostics/suggest.js';
import type { Clause } from './read-clauses.js';
import { Scanner } from './scanner.js';
import type { Spacing } from './symbols.js';

/** A description file, split into clauses. */
export interface Description {
  readonly source: Source;
  /** The clause of this name, if the file has it. */
  find(name: string): Clause | undefined;
  /** The clause of this name. Its absence is an error. */
  require(name: string): Clause;
  /** The value of a clause that is one of `choices`, in any letter case. Without `fallback` it is required. */
  keyword<Choice extends string>(name: string, choices: readonly Choice[], fallback?: Choice): Choice;
  /** The value of a clause that is a whole number ≥ 0. Without `fallback` it is required. */
  integer(name: string, fallback?: number): number;
  /** The `SYMBOLS` clause. */
  spacing(fallback?: Spacing): Spacing;
}

export function createDescription(source: Source, clauses: ReadonlyMap<string, Clause>): Description {
  function require(name: string): Clause {
    const clause = clauses.get(name);
    if (clause) return clause;
    const swallowed = misspeltInAliases(name);
    if (swallowed) {
      throw InputError.at(
        swallowed,
        `the ${name} clause is missing: this reads as an alias`,
        `After ALIASES, write ${name} in upper case.`,
      );
    }
    throw InputError.at(
      clauses.get('TYPE')!.head,
      `the ${name} clause is missing`,
      `Add ${name} = … to the file.`,
    );
  }

  function misspeltInAliases(name: string): Span | undefined {
    const aliases = clauses.get('ALIASES');
    if (!aliases) return undefined;
    const scanner = new Scanner(aliases);
    while (!scanner.done && scanner.token.toUpperCase() !== name) scanner.advance();
    return scanner.done ? undefined : scanner.span;
  }

  function single<Value>(
    name: string,
    fallback: Value | undefined,
    read: (scanner: Scanner) => Value,
  ): Value {
    if (fallback !== undefined && !clauses.has(name)) return fallback;
    const scanner = new Scanner(require(name));
    const value = read(scanner);
    scanner.advance();
    if (!scanner.done)
      throw scanner.unexpected(`a new clause after the value of ${name}`, 'A clause reads NAME = value.');
    return value;
  }

  function keyword<Choice extends string>(
    name: string,
    choices: readonly Choice[],
    fallback?: Choice,
  ): Choice {
    return single(name, fallback, (scanner) => {
      const choice = choices.find((known) => known.toUpperCase() === scanner.token.toUpperCase());
      if (choice === undefined)
        throw scanner.unexpected(`a value of ${name}`, suggest(scanner.token, choices));
      return choice;
    });
  }

  return {
    source,
    find: (name) => clauses.get(name),
    require,
    keyword,
    integer: (name, fallback) =>
      single(name, fallback, (scanner) => {
        if (!/^\d+$/.test(scanner.token)) throw scanner.unexpected(`a whole number ≥ 0 for ${name}`);
        return Number(scanner.token);
      }),
    spacing: (fallback = 'WORDS') =>
      keyword('SYMBOLS', ['WORDS', 'LETTERS', 'LETTER'], fallback) === 'WORDS' ? 'WORDS' : 'LETTERS',
  };
}
