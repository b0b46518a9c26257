import type { OptionSpec } from '@genrgens/core';
import type { Settings } from './settings.js';

/** An option's name in words: `deadEnds` is "dead ends". */
export function optionWords({ name }: OptionSpec): string {
  return name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

export function longFlag(spec: OptionSpec): string {
  return `--${optionWords(spec).replaceAll(' ', '-')}`;
}

/** The value that the settings give an option, in its main spelling. Empty for its default. */
export function optionText(spec: OptionSpec, { options }: Settings): string {
  const text = options[spec.name] ?? options[longFlag(spec)] ?? options[`-${spec.short}`] ?? '';
  return new Map(Object.entries(spec.synonyms ?? {})).get(text) ?? text;
}

/** The options among `specs` that have a value. */
export function givenOptions(specs: readonly OptionSpec[], settings: Settings): [OptionSpec, string][] {
  return specs.flatMap((spec) => {
    const text = optionText(spec, settings);
    return text === '' ? [] : [[spec, text]];
  });
}
