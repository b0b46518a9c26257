import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { scratch } from './scratch.js';

const FIRST = '>a\nGATTACAGGC\n';
const SECOND = '>b\nccatNga\n';
const files = { 'a.fa': FIRST, 'b.fa.gz': gzipSync(SECOND), 'm.ggd': 'TYPE = MARKOV' };
const table = (model) => model.split('FREQUENCIES =\n')[1];

test('several files and standard input count as one input', () => {
  const { output } = scratch(files);
  const model = output('buildmarkov a.fa b.fa.gz -p 2');
  expect(table(model)).toBe('A 4 1\nC 1 3\nG 2 2\nT 1 2\n');
  expect(output('buildmarkov -p 2 - b.fa.gz', gzipSync(FIRST))).toBe(model);
});

test('each option reaches the counts', () => {
  const { output } = scratch();
  const model = output('buildmarkov --alphabet rna --keep-case --both-strands --pseudocount 0.25 -', 'AAg');
  expect(table(model)).toBe('A 2.25\nC 0.25\nG 0.25\nU 2.25\na 0.25\nc 1.25\ng 1.25\nu 0.25\n');
});

test('notes go to standard error, and totals only with -v 1', () => {
  const { run, read } = scratch(files);
  const verbose = run('buildmarkov -o 2 -v 1 b.fa.gz -d out.ggd');
  expect(verbose.stdout).toBe('');
  expect(verbose.stderr).toMatch(
    /skipped 1 unknown letter, and the 3 words[^]*"AT"[^]*--pseudocount[^]*2 words in 7 letters/,
  );
  expect(table(read('out.ggd'))).toBe('CAT 1\nCCA 1\n');
  expect(run('buildmarkov -v 0 a.fa').stderr).toBe('');
});

test('a model of any characters loads back', () => {
  const cycle = `x"'#=;:“”12.-+é😀\\|>`;
  const { output } = scratch({ 'a\nTYPE = #.txt': cycle.repeat(2) });
  const model = output(['buildmarkov', '-o', 1, '--alphabet', 'text', '--keep-case', 'a\nTYPE = #.txt']);
  expect(cycle.repeat(4)).toContain(output('- -size 50 --seed 1', model).trim());
  expect([...output('- -size 50 --seed 1', model).trim()]).toHaveLength(50);
});

test('a failure leaves the output as it was', () => {
  const { refusal, read, list, write } = scratch(files);
  write('cut.gz', gzipSync(FIRST).subarray(0, -3));
  expect(refusal('buildmarkov a.fa cut.gz -d m.ggd')).toContain('cut.gz: this gzip file is truncated');
  expect(read('m.ggd')).toBe(files['m.ggd']);
  expect(list()).toEqual(['a.fa', 'b.fa.gz', 'cut.gz', 'm.ggd']);
});

test.each([
  ['m.ggd', 1, 'this is a description file'],
  ['none.fa', 1, 'cannot read none.fa'],
  ['-o 1', 2, 'needs a sequence file'],
  ['- -', 2, 'only once'],
  ['a.fa -d a.fa', 2, 'a name of its own'],
  ['-o 101 a.fa', 2, 'limit'],
  ['-p 0 a.fa', 2, '1 or more'],
  ['--pseudocount 0,5 a.fa', 2, '0.5'],
])('buildmarkov %s is refused', (args, status, cause) => {
  expect(scratch(files).refusal(`buildmarkov ${args}`, status)).toContain(cause);
});
