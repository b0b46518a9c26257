import { once } from 'node:events';
import { chmodSync, existsSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { scratch } from './scratch.js';

const files = {
  'm.ggd': 'TYPE = MARKOV ORDER = 0 SYMBOLS = LETTERS FREQUENCIES = A 1 C 1',
  'out.fa': 'precious',
};

test('the name of the output picks its format and compression', () => {
  const { output, path } = scratch(files);
  const job = 'm.ggd -size 100000 -nb 20 --seed 1';
  output(`${job} --output out.jsonl.gz`);
  expect(gunzipSync(readFileSync(path('out.jsonl.gz'))).toString()).toBe(output(`${job} --format jsonl`));
});

test('a file is replaced through its link, and keeps its mode', () => {
  const { output, path, read, list } = scratch(files);
  chmodSync(path('out.fa'), 0o640);
  symlinkSync('out.fa', path('link.fa'));
  output('m.ggd -size 5 --seed 1 --output link.fa');
  expect(read('out.fa')).toMatch(/^>seq1 seed=1\n[AC]{5}\n$/);
  expect(lstatSync(path('link.fa')).isSymbolicLink()).toBe(true);
  expect(statSync(path('out.fa')).mode & 0o777).toBe(0o640);
  expect(list()).toEqual(['link.fa', 'm.ggd', 'out.fa']);
});

test.each([
  ['SIGINT', 1],
  ['SIGTERM', 2],
])('%s on %i threads leaves the old file, and no other', async (signal, threads) => {
  const { start, list, read } = scratch(files);
  const child = start(`m.ggd -size 1 -nb 1e12 --output out.fa --threads ${threads}`);
  try {
    await vi.waitUntil(() => list().length > 2, { timeout: 60_000, interval: 5 });
  } finally {
    child.kill(signal);
  }
  expect(await once(child, 'exit')).toEqual([null, signal]);
  expect([list(), read('out.fa')]).toEqual([['m.ggd', 'out.fa'], 'precious']);
});

test.each(['out.fa', 'out.fa.gz'])(
  'a write to %s that fails half-way leaves the old file, and no other',
  (name) => {
    const { shell, list, read } = scratch(files);
    const { status, stderr } = shell(
      `trap '' XFSZ; ulimit -f 100; genrgens m.ggd -size 1e6 -nb 9 --output ${name}`,
    );
    expect([status, stderr]).toEqual([1, `genrgens: cannot write ${name}: file too large\n`]);
    expect([list(), read('out.fa')]).toEqual([['m.ggd', 'out.fa'], 'precious']);
  },
);

test.runIf(existsSync('/dev/full'))('a full disk is an error', () => {
  expect(scratch(files).refusal('m.ggd -size 5 --output /dev/full')).toContain('no space');
});

test.each([1, 2])('a closed pipe ends a run on %i threads quietly', (threads) => {
  const done = scratch(files).shell(`genrgens m.ggd -size 9 -nb 1e12 --threads ${threads} | head -1`);
  expect(done).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/^[AC]{9}\n$/) });
});
