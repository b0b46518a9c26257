import { defaultRegistry, InputError, type Options, type OptionSpec, type OptionValue } from '@genrgens/core';
import { parseOption } from '@genrgens/core/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';

const PLACEHOLDERS = { switch: 'T|F', number: 'X', text: 'TEXT' };

/** The flag for an option in the form that plugins declare. */
export function optionFrom(spec: OptionSpec): Option {
  const long = spec.name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const value = spec.kind === 'choice' ? spec.choices?.join('|') : PLACEHOLDERS[spec.kind];
  const shown = typeof spec.default === 'boolean' ? (spec.default ? 'T' : 'F') : spec.default;
  const flags = `${spec.short ? `-${spec.short}, ` : ''}--${long} <${value}>`;
  return new Option(flags, spec.description + (shown === undefined ? '' : ` (default: ${shown})`)).argParser(
    (text) => {
      try {
        return parseOption(spec, text);
      } catch (error) {
        throw new InvalidArgumentError(`${(error as Error).message.replace(/^the option \S+/, 'It')}.`);
      }
    },
  );
}

/** Adds `--plugin`, and the options of every registered model type. Call it after adding the command's own. */
export function addPluginOptions(command: Command): Command {
  command.option('--plugin <MODULE>', 'load a model type from a path or an installed package (repeatable)');
  for (const spec of defaultRegistry.options) {
    const types = defaultRegistry.plugins.filter(({ options }) =>
      options?.some(({ name }) => name === spec.name),
    );
    const heading = `${types.map((plugin) => plugin.types[0]).join(', ')} options:`;
    const option = optionFrom(spec).helpGroup(heading);
    if (command.options.some(({ long }) => long === option.long)) {
      throw new InputError(
        `the ${types[0].types[0]} plugin cannot have the option ${option.long}: ${command.name()} has it already`,
      );
    }
    // A short flag is a convenience, and goes to the first that asks for it.
    const taken =
      option.short === '-h' || command.options.some(({ short }) => short && short === option.short);
    command.addOption(taken ? optionFrom({ ...spec, short: undefined }).helpGroup(heading) : option);
  }
  return command;
}

/** The values of the plugins' options among a command's flags. */
export function pluginOptions(flags: object): Options {
  const values = new Map<string, OptionValue>(Object.entries(flags));
  return Object.fromEntries(defaultRegistry.options.map(({ name }) => [name, values.get(name)]));
}
