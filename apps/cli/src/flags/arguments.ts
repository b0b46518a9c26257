import { existsSync } from 'node:fs';
import { OptionError } from '@genrgens/core';
import { nearestName } from '@genrgens/core/internal';
import type { Command } from 'commander';
import { refuseMistakenFlags } from './usage-hints.js';

const ROOT_FLAGS = ['-h', '--help', '-V', '--version', 'help'];

/** Splits off every `--plugin MODULE`, wherever it stands. */
export function takePlugins(args: readonly string[]): { plugins: string[]; rest: string[] } {
  const plugins: string[] = [];
  const rest: string[] = [];
  for (let i = 0; i < args.length; i++) {
    if (args[i] === '--') return { plugins, rest: [...rest, ...args.slice(i)] };
    if (args[i].startsWith('--plugin=')) plugins.push(args[i].slice('--plugin='.length));
    else if (args[i] !== '--plugin') rest.push(args[i]);
    else if (++i < args.length) plugins.push(args[i]);
    else throw new OptionError('--plugin needs a path or a package name');
  }
  return { plugins, rest };
}

/** Makes `generate` the command when none is named, and spells out the short ways of writing an option. */
export function normalizeArguments(args: readonly string[], program: Command): string[] {
  if (args.length === 0 || ROOT_FLAGS.includes(args[0])) return [...args];
  const names = program.commands.map((command) => command.name());
  const [name, ...rest] = names.includes(args[0]) ? args : ['generate', ...args];
  const meant =
    args[0] !== name && /^[a-z]+$/.test(args[0]) && !existsSync(args[0]) && nearestName(args[0], names);
  if (meant)
    throw new OptionError({
      message: `there is no command or file "${args[0]}"`,
      hint: `Did you mean ${meant}?`,
    });

  const command = program.commands[names.indexOf(name)];
  refuseMistakenFlags(rest, command);
  const switches = command.options.filter(({ flags }) => flags.endsWith('<T|F>')).map(({ long }) => long);
  return [
    name,
    ...rest.flatMap((arg, i) => {
      if (switches.includes(arg) && !/^(t|f|true|false)$/i.test(rest[i + 1] ?? '')) return [arg, 'T'];
      return /^(-size|-nb)=(.*)$/.exec(arg)?.slice(1) ?? [arg];
    }),
  ];
}
