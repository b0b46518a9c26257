import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addBuildmarkovCommand } from './commands/buildmarkov.js';
import { addCheckCommand } from './commands/check.js';
import { addConvertCommand } from './commands/convert.js';
import { addCountCommand } from './commands/count.js';
import { addGenerateCommand } from './commands/generate.js';
import { addShuffleCommand } from './commands/shuffle.js';
import { addSignificanceCommand } from './commands/significance.js';
import { addTuneCommand } from './commands/tune.js';
import { addUiCommand } from './commands/ui.js';
import { normalizeArguments, takePlugins } from './flags/arguments.js';
import { examples } from './flags/help.js';
import { loadPlugins } from './load-plugins.js';
import { STANDARD_OUTPUT, writeFully } from './output/descriptor.js';
import { reporter } from './reporter.js';

const COMMANDS = [
  addGenerateCommand,
  addBuildmarkovCommand,
  addCheckCommand,
  addCountCommand,
  addTuneCommand,
  addShuffleCommand,
  addSignificanceCommand,
  addConvertCommand,
  addUiCommand,
];

function createProgram(): Command {
  const program = new Command('genrgens')
    .description(
      'Random sequences from exact null models: Markov chains, grammars, patterns and their hierarchies.',
    )
    .usage('[generate] FILE -size N [options]\n       genrgens COMMAND [options]')
    .version(manifest.version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [COMMAND]', 'print the options of a command')
    .exitOverride()
    .configureOutput({
      writeOut: (text) => writeFully(STANDARD_OUTPUT, text),
      writeErr: (text) => reporter.say(text.trimEnd()),
      outputError: (text, write) => write(text.replace(/^error: /, 'genrgens: ')),
    })
    .showHelpAfterError('  See --help.')
    .hook('preAction', (_program, command) => {
      reporter.verbose = Boolean(command.getOptionValue('verbose'));
    });
  for (const addCommand of COMMANDS) addCommand(program);

  // Generating needs no command name, so its options belong on the first page of help.
  const [generate] = program.commands;
  return program.addHelpText('after', () => {
    const options = generate.helpInformation().replace(/^[^]*?\n\n(?=.*:\n {2}-)/, '');
    return `\nTo generate:\n\n${options}${examples(
      'genrgens buildmarkov -o 5 genome.fna.gz -d genome.ggd',
      'genrgens genome.ggd -size 1000000 -nb 100 --seed 1 --output background.fa',
      'genrgens check genome.ggd',
    )}`;
  });
}

export async function runProgram(args: readonly string[]): Promise<void> {
  // Plugins come first, since they add options.
  const { plugins, rest } = takePlugins(args);
  await loadPlugins(plugins);
  const program = createProgram();
  try {
    await program.parseAsync(normalizeArguments(rest, program), { from: 'user' });
  } finally {
    reporter.clearProgress();
  }
}
