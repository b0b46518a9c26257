import type { Command } from 'commander';

export function addBuildmarkovCommand(program: Command): void {
  program.command('buildmarkov');
}
