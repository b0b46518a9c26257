import { readFileSync } from 'node:fs';
import { assertFollows } from '@genrgens/core/testing';
import { describe, expect, test } from 'vitest';
import { example, scratch } from './scratch.js';

const UNIFORM = 'TYPE = MARKOV ORDER = 0 SYMBOLS = LETTERS FREQUENCIES = A 1 C 1 G 1 T 1\n';
const lines = (text: string) => text.trimEnd().split('\n');

describe('--unique', () => {
  test.each([
    ['an ambiguous grammar', 'TYPE = GRAMMAR RULES = S -> S S | a | b ; WEIGHTS = a 1e40'],
    ['an expression', 'TYPE = RATIONAL LANGUAGE = RATIONAL EXPRESSION = (a|b)* WEIGHTS = a 1e40'],
    ['a chain with aliases', 'TYPE = MARKOV ORDER = 0 FREQUENCIES = a 1e40 c 1e40 b 1 ALIASES = c = a'],
  ])('finds and counts every word of %s with steep weights', (_, model) => {
    const { output, refusal } = scratch({ model });
    expect(new Set(lines(output('model -size 5 -nb 32 --unique'))).size).toBe(32);
    expect(refusal('model -size 5 -nb 33 --unique')).toContain('only 32');
  });

  test('keeps to the motifs', () => {
    const { refusal } = scratch({ model: UNIFORM });
    expect(refusal('model -size 2 -nb 16 --unique --avoid CG')).toContain('only 15');
  });
});

describe('tune', () => {
  test('prints a model whose sequences have the frequencies', () => {
    const { run, output } = scratch({ orf: readFileSync(example('rational/orf.ggd')) });
    const { stdout, stderr } = run('tune orf -size 300 --target G+C=0.6 A=0.25');
    expect(stderr).toMatch(/^G\+C: frequency 0.600000.*\nA: frequency 0.250000/);
    const letters = output('- -size 300 -nb 1000 --seed 1', stdout);
    expect(letters.match(/[GC]/g)!.length / 300_000).toBeCloseTo(0.6, 2);
    expect(letters.match(/A/g)!.length / 300_000).toBeCloseTo(0.25, 2);
  });

  test('refuses a chain, and a missing target', () => {
    const { refusal } = scratch({ model: UNIFORM });
    expect(refusal('tune model -size 9 --target A=0.5')).toContain('no weights');
    expect(refusal('tune model -size 9', 2)).toContain('--target');
  });
});

describe('shuffle', () => {
  test('prints uniform shuffles as FASTA', () => {
    const printed = lines(scratch().output('shuffle -k 2 -nb 600 --seed 1 -', '>s note\nACAGATA\n'));
    expect(printed[0]).toBe('>s_1 seed=1');
    const law = ['CAGAT', 'CATAG', 'GACAT', 'GATAC', 'TACAG', 'TAGAC'].map(
      (core) => [`A${core}A`, 1] as const,
    );
    assertFollows(
      printed.filter((_, i) => i % 2 === 1),
      new Map(law),
    );
  });

  test('gives the same bytes on threads and in shards', () => {
    const { output } = scratch({
      'a.fa': readFileSync(example('markov/ecoli-fragment.fa')),
      'b.fa': '>b\nGATTACA\n',
    });
    const command = 'shuffle -k 3 -nb 5 --seed 1 a.fa b.fa';
    const whole = output(command);
    expect(output(`${command} --threads 2`)).toBe(whole);
    expect(output(`${command} --shard 1/2`) + output(`${command} --shard 2/2`)).toBe(whole);
  });

  test.each([
    ['ACgt-NA', '', 'AACGNT'],
    ['ACgt-NA', ' --keep-case', 'AACNgt'],
    ['ACgt-NA', ' --text', '-AACNgt'],
    ['gattaca', '', 'aaacgtt'],
    ['((..)).', '', '(())...'],
    ['a1c0a1', '', '011aac'],
  ])('reads %s with "%s" as %s', (letters, flag, sorted) => {
    const printed = scratch().output(`shuffle -k 1 --format text -${flag}`, `>s\n${letters}\n`);
    expect([...printed.trim()].sort().join('')).toBe(sorted);
  });

  test('warns of one arrangement, and refuses a missing K or a file of another kind', () => {
    const { run, refusal } = scratch({ 's.fa': '>s\nACGT\n', model: UNIFORM });
    expect(run('shuffle -k 2 s.fa').stderr).toContain('only one arrangement');
    expect(refusal('shuffle s.fa', 2)).toContain('-k');
    expect(refusal('shuffle -k 2 model')).toContain('description');
  });
});

describe('significance', () => {
  const files = { model: UNIFORM, 's.fa': `>a\nAAAAC${'N'.repeat(500)}aacgt\n` };

  test.each([
    ['model', 8 / 16],
    ['--shuffle 1', 4 * (4 / 5) * (3 / 4) + 4 * (2 / 5) * (1 / 4)],
  ])('with %s expects nothing of unknown letters', (background, mean) => {
    const command = `significance ${background} --observed s.fa --motif AA NN -nb 20000 --seed 1 --format jsonl`;
    const [row, constant] = lines(scratch(files).output(command)).map((line) => JSON.parse(line));
    expect(row).toMatchObject({ observed: 4, mean: expect.closeTo(mean, 1) });
    expect(constant).toEqual({ motif: 'NN', observed: 8, mean: 8, sd: 0, z: null, pOver: 1, pUnder: 1 });
  });

  test('prints a table', () => {
    expect(scratch(files).output('significance model --observed s.fa --motif NN')).toBe(
      'motif  observed  mean    sd   z  pOver  pUnder\nNN            8  8.00  0.00  NA   1.00    1.00\n',
    );
  });

  test('takes one null model', () => {
    const { refusal } = scratch(files);
    expect(refusal('significance --observed s.fa --motif AA', 2)).toContain('missing');
    expect(refusal('significance model --shuffle 2 --observed s.fa --motif AA', 2)).toContain(
      'cannot be combined',
    );
  });
});

test('convert goes to MEME and back', () => {
  const { output } = scratch({ model: UNIFORM });
  const background = output('convert model --to meme');
  expect(background).toBe('# order 0\nA 0.25\nC 0.25\nG 0.25\nT 0.25\n');
  expect(output('convert - --to ggd', background)).toContain(
    'ORDER = 0\nSYMBOLS = LETTERS\nFREQUENCIES =\nA 0.25\n',
  );
});
