import type { Command } from 'commander';

export function addShuffleCommand(program: Command): void {
  program.command('shuffle');
}
