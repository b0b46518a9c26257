/**
 * Installs the dependencies and builds everything, with nothing but Node and npm. It is JavaScript because it
 * runs before anything is installed. All it prints goes to standard error, so `npm start` prints only FASTA.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));

/** @param {string[]} args */
function pnpm(...args) {
  const { status } = spawnSync('npx', ['--yes', packageManager, ...args], {
    cwd: root,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' },
  });
  if (status !== 0) process.exit(status ?? 1);
}

pnpm('install', '--frozen-lockfile', '--config.confirmModulesPurge=false', '--config.update-notifier=false');
pnpm('exec', 'turbo', 'run', 'build', '--output-logs=errors-only');
