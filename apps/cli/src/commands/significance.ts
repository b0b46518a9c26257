import type { Command } from 'commander';

export function addSignificanceCommand(program: Command): void {
  program.command('significance');
}
