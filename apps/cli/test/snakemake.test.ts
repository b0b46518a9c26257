import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { example, GENRGENS, scratch } from './scratch.js';

test('the Snakemake workflow gives the bytes of a single run, and redoes only a lost shard', ({ skip }) => {
  if (spawnSync('snakemake', ['--version']).error) {
    if (process.env.CI === 'true') throw new Error('snakemake is not installed');
    console.warn('Skipped the test of the Snakemake workflow: snakemake is not installed.');
    skip();
  }
  const { path, read, output } = scratch();
  const config = ['count=101', 'size=130', 'shards=3', 'seed=7', `genrgens=node ${JSON.stringify(GENRGENS)}`];
  const snakemake = () => {
    const args = ['-s', example('snakemake/Snakefile'), '--cores', '2', '--config', ...config];
    const env = { ...process.env, XDG_CACHE_HOME: path('cache') };
    execFileSync('snakemake', args, { cwd: path('.'), stdio: 'pipe', env });
    return read('results/random.fa');
  };
  const kept = ['model.ggd', 'shards/1-of-3.fa', 'shards/3-of-3.fa'];
  const times = () => kept.map((name) => statSync(path(`results/${name}`)).mtimeMs);

  const joined = snakemake();
  expect(joined).toBe(output('results/model.ggd -size 130 -nb 101 --seed 7 --format fasta'));
  expect(joined.match(/^>/gm)).toHaveLength(101);

  const before = times();
  const lost = 'results/shards/2-of-3.fa';
  const content = read(lost);
  rmSync(path(lost));
  expect(snakemake()).toBe(joined);
  expect(read(lost)).toBe(content);
  expect(times()).toEqual(before);
});
