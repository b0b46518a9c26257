import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const inRepository = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const COMMAND = inRepository('apps/cli/dist/genrgens.js');

test('the Snakemake workflow gives the bytes of a single run, and redoes only a lost shard', ({ skip }) => {
  if (spawnSync('snakemake', ['--version']).error) {
    if (process.env.CI === 'true') throw new Error('snakemake is not installed');
    console.warn('Skipped the test of the Snakemake workflow: snakemake is not installed.');
    skip();
  }
  const cwd = mkdtempSync(join(tmpdir(), 'genrgens-snakemake-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, {
      cwd,
      stdio: 'pipe',
      env: { ...process.env, XDG_CACHE_HOME: cwd },
    }).toString();
  const config = ['count=101', 'size=130', 'shards=3', 'seed=7', `genrgens=node ${JSON.stringify(COMMAND)}`];
  const snakemake = () => {
    run(
      'snakemake',
      '-s',
      inRepository('examples/snakemake/Snakefile'),
      '--cores',
      '2',
      '--config',
      ...config,
    );
    return readFileSync(join(cwd, 'results/random.fa'), 'utf8');
  };
  const kept = ['model.ggd', 'shards/1-of-3.fa', 'shards/3-of-3.fa'];
  const times = (names: string[]) => names.map((name) => statSync(join(cwd, 'results', name)).mtimeMs);

  const joined = snakemake();
  const request = ['-size', '130', '-nb', '101', '--seed', '7', '--format', 'fasta'];
  expect(joined).toBe(run(process.execPath, COMMAND, 'results/model.ggd', ...request));
  expect(joined.match(/^>/gm)).toHaveLength(101);

  const before = times(kept);
  const lost = join(cwd, 'results/shards/2-of-3.fa');
  const content = readFileSync(lost, 'utf8');
  rmSync(lost);
  expect(snakemake()).toBe(joined);
  expect(readFileSync(lost, 'utf8')).toBe(content);
  expect(times(kept)).toEqual(before);
});
