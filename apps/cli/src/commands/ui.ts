import type { Command } from 'commander';

export function addUiCommand(program: Command): void {
  program.command('ui');
}
