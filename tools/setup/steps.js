/**
 * The steps of the set-up, which need nothing but Node and npm. They are JavaScript because they run before
 * anything is installed. All they print goes to standard error, so `npm start` prints only FASTA.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** npm hands its settings down. These ones are about the user's installation, and must not steer ours. */
const INHERITED =
  /^npm_config_(global|location|(global_|local_)?prefix|install_links|force|omit|only|production|dry_run|package_lock|save)$/i;

const root = fileURLToPath(new URL('../..', import.meta.url));
/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  npm_config_update_notifier: 'false',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
  // Keeps turbo's own settings out of the user's home.
  TURBO_CONFIG_DIR_PATH: join(root, '.turbo'),
};

/**
 * @param {string} command
 * @param {string[]} args
 */
function run(command, ...args) {
  const shell = process.platform === 'win32';
  const { status, error } = spawnSync(command, args, { cwd: root, env, shell, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`The set-up failed at: ${command} ${args.join(' ')}${error ? ` (${error.message})` : ''}`);
  process.exit(status ?? 1);
}

export function installDependencies() {
  // What `npm install` leaves lacks the workspace's packages and ignores the lockfile.
  const modules = join(root, 'node_modules');
  if (existsSync(join(modules, '.package-lock.json'))) rmSync(modules, { recursive: true });
  const flags = [
    '--frozen-lockfile',
    '--prod=false',
    '--ignore-scripts',
    '--config.confirmModulesPurge=false',
  ];
  run('npx', '--yes', packageManager, 'install', ...flags);
}

/** @param {string} task */
export function runTask(task) {
  run('npx', '--no', '--', 'turbo', 'run', task, '--output-logs=errors-only');
}

/** The apps bundle the packages' sources, so they need no package to be compiled. */
export function buildApps() {
  runTask('generate');
  run('npx', '--no', '--', 'pnpm', '--filter=./apps/*', 'run', 'build');
}
