import { readFileSync } from 'node:fs';
import { generate } from '@genrgens/core';
import '@genrgens/markov';
import { expect, test } from 'vitest';
import { example, scratch } from './scratch.js';

const DNA = readFileSync(example('markov/ecoli-order1.ggd'), 'utf8');
const files = { 'dna.ggd': DNA, 'end.ggd': 'TYPE = MARKOV ORDER = 1 START = a 1 FREQUENCIES = a b 1' };

test("prints the library's sequences, however the options are spelt and placed", () => {
  const { output } = scratch(files);
  const expected = `${generate(DNA, { size: 20, count: 3, seed: 5 }).join('\n')}\n`;
  expect(output('dna.ggd -size 20 -nb 3 --seed 5')).toBe(expected);
  expect(output('-nb=3 --seed=5 -m T -f F -size 2e1 dna.ggd')).toBe(expected);
  expect(output('generate --size 20 --count 3 --seed 5 -', DNA)).toBe(expected);
});

test('a fresh seed is shown with --verbose, and repeats the run', () => {
  const { run, output } = scratch(files);
  const { stdout, stderr } = run('dna.ggd -size 50 --verbose');
  expect(output(`dna.ggd -size 50 --seed ${/seed: (\d+)/.exec(stderr)[1]}`)).toBe(stdout);
  expect(run('dna.ggd -size 50')).toMatchObject({ stderr: '', stdout: expect.not.stringContaining(stdout) });
});

test('a shard with no seed is warned of', () => {
  expect(scratch(files).run('dna.ggd -size 5 -nb 4 --shard 1/2').stderr).toMatch(/warning: without --seed/);
});

test("the manual's switches and their long names agree", () => {
  const { output, run } = scratch(files);
  expect(output('end.ggd -size 9 -m F')).toBe('a b\n');
  expect(output('end.ggd -size 9 --dead-ends stop')).toBe('a b\n');
  expect(output('--ignore-size --prosite M-K(2)')).toBe('MKK\n');
  expect(run('-s T end.ggd -size 2')).toMatchObject({
    stdout: 'a b\n',
    stderr: 'seq1\ta 1 (0.5000)\tb 1 (0.5000)\n',
  });
});

test('--annotate locates the hidden states, as jsonl does', () => {
  const { output, read } = scratch();
  const lines = output([
    example('markov/cpg-islands.ggd'),
    ...'-size 3000 -nb 2 --seed 1 --format jsonl --annotate s.bed'.split(' '),
  ]);
  const rows = lines
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
    .flatMap(({ id, annotations }) =>
      annotations.map(({ start, end, symbol }) => `${id}\t${start}\t${end}\t${symbol}\n`),
    );
  expect(rows.length).toBeGreaterThan(4);
  expect(read('s.bed')).toBe(rows.join(''));
});

test.each([
  ['dna.ggd', 2, /size is missing/],
  ['-size 5', 2, /file is missing/],
  ['dna.ggd -size -5', 2, /-size/],
  ['dna.ggd -size 5 --seed 9007199254740992', 2, /--seed.*limit/],
  ['dna.ggd -size 5 -m X', 2, /-m.*refuse/],
  ['dna.ggd -size 5 --format fastq', 2, /--format/],
  ['dna.ggd -size 5 --shard 4/3', 2, /--shard/],
  ['dna.ggd -size 5 --threads 0', 2, /--threads/],
  ['dna.ggd -size 5 --sead 1', 2, /--seed/],
  ['dna.ggd -size 5 --prosite x', 2, /one of the two/],
  ['dna.ggd -size 5 --both-strands', 2, /--both-strands/],
  ['dna.ggd -size 5 --output ./dna.ggd', 2, /name of its own/],
  ['chek dna.ggd', 2, /Did you mean check/],
  ['absent.ggd -size 5', 1, /absent.ggd: no such file/],
  ['. -size 5', 1, /folder/],
  ['end.ggd -size 5', 1, /^end.ggd:1:\d+: dead end/],
  ['dna.ggd -size 5 --annotate parts.bed', 1, /no parts/],
  ['dna.ggd -size 5 --output absent/out.fa', 1, /cannot write absent\/out.fa/],
  ['count dna.ggd -size 5', 1, /MARKOV/],
  ['check end.ggd -size 5', 1, /dead end before size 5/],
])('%s exits %i', (args, status, message) => {
  expect(scratch(files).refusal(args, status)).toMatch(message);
});

test('check says what the model is, and warns on standard error', () => {
  const { status, stdout, stderr } = scratch(files).run('check end.ggd');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^type +MARKOV\n[^]*order +1\n/);
  expect(stderr).toMatch(/warning: dead end/);
});

test('help lists the options of every model type, with examples', () => {
  const { output, shell } = scratch();
  expect(output('--help')).toMatch(/buildmarkov[^]*-size[^]*--dead-ends[^]*Examples/);
  expect(output('--version')).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(shell(`"$0" "${example('../apps/cli/dist/buildmarkov.js')}" --help`).stdout).toContain(
    '--pseudocount',
  );
});
