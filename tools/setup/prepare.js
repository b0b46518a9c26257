/**
 * The `prepare` script, which builds the commands when npm installs this repository from its git URL. pnpm runs
 * it too, after each install in a checkout, where nobody has asked for a build.
 */
import { basename } from 'node:path';
import { buildApps, installDependencies } from './steps.js';

if (!basename(process.env.npm_execpath ?? '').startsWith('pnpm')) {
  installDependencies();
  buildApps();
}
