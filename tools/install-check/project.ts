import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Checks by name. Each throws when it fails. */
export type Checks = Record<string, () => void | Promise<void>>;

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const LONGEST_COMMAND_MS = 20 * 60_000;

/** A user's environment: nothing of the checkout is on the path, and no npm script is running. */
export const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_PATH|INIT_CWD|GIT_)/.test(name),
    ),
  ),
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

/** Runs a command in a folder, and returns its standard output. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: USER_ENV,
    encoding: 'utf8',
    timeout: LONGEST_COMMAND_MS,
  });
  if (status === 0) return stdout;
  throw new Error(`${command} ${args.join(' ')}\n${error?.message ?? (stdout + stderr).slice(-4000)}`);
}

/** One of the checkout's development tools. */
export function tool(name: string): string {
  return join(ROOT, 'node_modules', '.bin', name);
}

/** Makes an empty project, and installs `packages` in it. */
export function createProject(scratch: string, ...packages: string[]): string {
  const project = mkdtempSync(join(scratch, 'project-'));
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  if (packages.length > 0) run(project, 'npm', 'install', '--prefer-offline', ...packages);
  return project;
}

/** Compiles strictly, with the packages' own declarations checked too, and without the types of Node. */
export function compileStrictly(project: string, ...args: string[]): void {
  run(project, tool('tsc'), '--strict', '--module', 'nodenext', '--target', 'es2023', ...args);
}
