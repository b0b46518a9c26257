import { OptionError } from '../diagnostics/errors.js';
import { cite } from '../diagnostics/suggest.js';

/** The value of a plugin's option. */
export type OptionValue = boolean | number | string;

/** The values of plugins' options, by name. */
export type Options = Readonly<Record<string, OptionValue | undefined>>;

/** An option of a model type. The command line's flag and the workbench's control are made from it. */
export interface OptionSpec {
  /** In camel case: `deadEnds` is `--dead-ends` on the command line. */
  readonly name: string;
  /** A letter, for a short flag. */
  readonly short?: string;
  readonly description: string;
  /** A `switch` is `T` or `F` on the command line, and a boolean in a program. */
  readonly kind: 'switch' | 'choice' | 'number' | 'text';
  /** The values of a `choice`. */
  readonly choices?: readonly string[];
  /** Other spellings of those values. */
  readonly synonyms?: Readonly<Record<string, string>>;
  readonly default?: OptionValue;
}

const SWITCH = new Map([
  ['T', true],
  ['TRUE', true],
  ['F', false],
  ['FALSE', false],
]);

/** The value of an option, from a program's value or a user's text. */
export function parseOption(spec: OptionSpec, given: OptionValue): OptionValue {
  const text = String(given);
  const refuse = (expected: string): never => {
    throw new OptionError(`the option ${spec.name} takes ${expected}, not ${cite(text)}`);
  };
  switch (spec.kind) {
    case 'switch':
      return SWITCH.get(text.toUpperCase()) ?? refuse('T or F');
    case 'number':
      return text.trim() && Number.isFinite(Number(text)) ? Number(text) : refuse('a number');
    case 'choice': {
      const spellings = [
        ...(spec.choices ?? []).map((choice) => [choice, choice]),
        ...Object.entries(spec.synonyms ?? {}),
      ];
      const found = spellings.find(([spelling]) => spelling.toUpperCase() === text.toUpperCase());
      return found?.[1] ?? refuse(`one of ${spellings.map(([spelling]) => spelling).join(', ')}`);
    }
    case 'text':
      return text;
  }
}

/** Checks the options in `specs` and fills in their defaults. The others pass through, for sub-models. */
export function resolveOptions(specs: readonly OptionSpec[], given: Options): Options {
  const resolved = { ...given };
  for (const spec of specs) {
    const value = given[spec.name];
    resolved[spec.name] = value === undefined ? spec.default : parseOption(spec, value);
  }
  return resolved;
}
