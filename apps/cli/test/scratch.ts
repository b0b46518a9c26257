import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

export const GENRGENS = fileURLToPath(new URL('../dist/genrgens.js', import.meta.url));
export const example = (path) => fileURLToPath(new URL(`../../../examples/${path}`, import.meta.url));

/** A folder for one test, holding `files`, in which to run the built command. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'genrgens-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  const settings = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 };
  /** Arguments are a list, or one string to split at blanks. */
  const command = (args) => [GENRGENS, ...(typeof args === 'string' ? args.split(' ') : args.map(String))];
  const run = (args, input = '') => spawnSync(process.execPath, command(args), { ...settings, input });
  return {
    path,
    write,
    run,
    read: (name) => readFileSync(path(name), 'utf8'),
    list: () => readdirSync(folder).sort(),
    start: (args) => spawn(process.execPath, command(args), { cwd: folder }),
    /** Runs a line of bash, in which `genrgens` is the command. */
    shell: (line) =>
      spawnSync(
        'bash',
        ['-o', 'pipefail', '-c', `genrgens() { "$0" "${GENRGENS}" "$@"; }; ${line}`, process.execPath],
        settings,
      ),
    /** The standard output of a run that must succeed. */
    output(args, input = '') {
      const { status, stdout, stderr } = run(args, input);
      expect(status, stderr).toBe(0);
      return stdout;
    },
    /** The message of a run that must fail with this status, print no result, and show no stack. */
    refusal(args, expected = 1) {
      const { status, stdout, stderr } = run(args);
      expect({ status, stdout }, stderr).toEqual({ status: expected, stdout: '' });
      expect(stderr).not.toMatch(/^\s+at /m);
      return stderr;
    },
  };
}
