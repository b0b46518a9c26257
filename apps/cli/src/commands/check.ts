import type { Fact, Model } from '@genrgens/core';
import type { Command } from 'commander';
import { sizeOption, verboseOption } from '../flags/common.js';
import { examples } from '../flags/help.js';
import { addModelArgument, type ModelFlags, openModel } from '../model-file.js';
import { printResult } from '../output/with-output.js';

const SYMBOLS_SHOWN = 30;

function listSymbols({ symbols, printed, spacing }: Model): string {
  const shown = symbols
    .slice(0, SYMBOLS_SHOWN)
    .map((symbol, code) => (printed[code] === symbol ? symbol : `${symbol}=${printed[code] || '""'}`));
  return `${symbols.length} ${spacing.toLowerCase()}: ${shown.join(' ')}${symbols.length > SYMBOLS_SHOWN ? ' …' : ''}`;
}

function table(facts: readonly Fact[]): string {
  const width = Math.max(...facts.map(({ label }) => label.length));
  return facts
    .map(({ label, value }) => `${`${label.padEnd(width)}  ${value}`.replace(/\p{Cc}/gu, ' ')}\n`)
    .join('');
}

async function check(path: string | undefined, flags: ModelFlags & { size?: number }): Promise<void> {
  const { model, context } = await openModel(path, flags);
  const facts = [
    { label: 'type', value: model.plugin.types[0] },
    { label: 'symbols', value: listSymbols(model) },
    ...model.describe(context),
  ];
  if (flags.size !== undefined) {
    model.sampler(context).prepare(flags.size);
    facts.push({ label: `size ${flags.size}`, value: 'can be generated' });
  }
  await printResult(table(facts));
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('say what a model is, and give its warnings')
    .addOption(sizeOption('also check that this size can be generated'))
    .addOption(verboseOption());
  addModelArgument(command)
    .addHelpText('after', examples('genrgens check model.ggd', 'genrgens check model.ggd -size 100'))
    .action(check);
}
