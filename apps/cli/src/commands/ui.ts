import type { Command } from 'commander';
import { wholeNumber } from '../flags/common.js';
import { examples } from '../flags/help.js';
import { printResult } from '../output/with-output.js';
import { reporter } from '../reporter.js';

/** A browser keeps a page's work by address, so the port should be the same each time. */
const USUAL_PORT = 7436;

async function serve({ port, open }: { port?: number; open: boolean }): Promise<void> {
  const { serveWorkbench } = await import('../ui/server.js');
  const served = await serveWorkbench(port ?? USUAL_PORT, { orNext: port === undefined });
  if (port === undefined && served.port !== USUAL_PORT) {
    reporter.warn({
      message: `port ${USUAL_PORT} is in use, so the workbench is on port ${served.port}`,
      hint: 'The browser keeps your models apart for each port.',
    });
  }
  await printResult(`${served.url}\n`);
  reporter.say('The workbench is at this address until you press Ctrl+C.');
  if (!open) return;
  const { openBrowser } = await import('../ui/open-browser.js');
  if (!(await openBrowser(served.url))) reporter.say('No browser could be opened: open the address in one.');
}

export function addUiCommand(program: Command): void {
  program
    .command('ui')
    .description('open the workbench, a graphical interface, in a browser')
    .option(
      '--port <N>',
      `the port on 127.0.0.1, or 0 for any (default: the first free one from ${USUAL_PORT})`,
      wholeNumber(0, 65535),
    )
    .option('--no-open', 'print the address, and open no browser')
    .addHelpText('after', examples('genrgens ui', 'genrgens ui --port 8080 --no-open'))
    .action(serve);
}
