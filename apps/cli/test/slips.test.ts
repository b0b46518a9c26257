/** Ordinary slips, and requests that do not fit their model, must not pass in silence. */
import { describe, expect, test } from 'vitest';
import { scratch } from './scratch.js';

const chain = (counts, spacing = 'LETTERS') =>
  `TYPE = MARKOV ORDER = 0 SYMBOLS = ${spacing} FREQUENCIES = ${counts}`;
const UNIFORM = chain('A 1 C 1 G 1 T 1');
const expression = (text) => `TYPE = RATIONAL LANGUAGE = RATIONAL SYMBOLS = WORDS EXPRESSION = ${text}`;

describe('--like', () => {
  test.each([
    ['the dots of a structure', chain('"(" 1 ")" 1 "." 1'), '((...))..', 9],
    ['digits', chain('0 1 1 1'), '0101100', 7],
    ['no gap of an alignment', UNIFORM, 'AC--GT..A', 5],
    ['the bases of codons', chain('ATG 1 CCG 1', 'WORDS'), 'ACGACGACGACG', 12],
  ])('counts %s', (_name, model, record, length) => {
    const { stdout, stderr } = scratch({ model, 's.fa': `>s\n${record}\n` }).run('model --like s.fa');
    expect([stdout.replace(/\s/g, '').length, stderr]).toEqual([length, '']);
  });

  test('warns once when the size is not the length', () => {
    const { stderr } = scratch({ model: expression('(A|T)* GGG'), 's.fa': '>s\nACGT\n>t\nACGTA\n' }).run(
      'model --like s.fa -nb 3',
    );
    expect(stderr.match(/warning.*\n.*/g)).toEqual([expect.stringMatching(/4 letters of "s".* printed 6/)]);
  });

  test.each([
    ['chr1\t248956422\nchr2\t242193529\n', /list of lengths/],
    ['100\n200\n', /no letter/],
  ])('refuses %j', (lengths, message) => {
    expect(scratch({ model: UNIFORM, lengths }).refusal('model --like lengths')).toMatch(message);
  });
});

describe('significance', () => {
  const row = (model, record, motif) => {
    const { stdout, stderr } = scratch({ model, 's.fa': `>s\n${record}\n` }).run(
      `significance model --observed s.fa --motif ${motif} --seed 1 --format jsonl`,
    );
    return { ...JSON.parse(stdout), stderr };
  };

  test.each([
    [chain('A 1 C 1 G 1 T 1 N 0.001'), `ACGTACGT${'N'.repeat(30)}`, 'CG', 7 / 16],
    ['TYPE = RATIONAL LANGUAGE = PROSITE EXPRESSION = x(1,99)', `MKWEFLQPIE${'X'.repeat(40)}`, 'K', 10 / 23],
  ])('passes over ambiguity codes that %s prints too', (model, record, motif, mean) => {
    expect(Math.abs(row(model, record, motif).mean - mean)).toBeLessThan(0.09);
  });

  test('keeps the case of words', () => {
    expect(row(chain('Ala 1 Gly 1', 'WORDS'), 'AlaGlyAlaGlyAlaGly', 'Ala').observed).toBe(3);
  });

  test('warns when it cuts the random sequences', () => {
    expect(row(expression('(A|T)* GGG'), 'ATATATATAGGG', 'GGG').stderr).toMatch(/longer than the record/);
  });
});

test.each([
  [`${UNIFORM} ALIASES = T=U, A=X`, /comma/],
  [`${expression('(A|C)*')}\nWEIGHTS A 200`, /2:1: warning: WEIGHTS has no "="/],
  [chain('A 1 2 3 C 4 5 6'), /add PHASE/],
  ['TYPE = GRAMMAR RULES = S -> aSb | c', /SYMBOLS = LETTERS/],
  ['TYPE = GRAMMAR RULES = S -> a S | ϵ', /empty word/],
  ['TYPE = GRAMMAR RULES = S -> a S b|c', /needs blanks/],
  ['TYPE = GRAMMAR RULES = S –> a S | b', /1:26: "–>" is not an arrow/],
  [chain('A=25 C=25'), /takes no "="/],
  ['TYPE = MARKOV ORDER = 1 FREQUENCIES = AA 1 AC 1', /add SYMBOLS = LETTERS/],
])('check says what is wrong with %s', (model, message) => {
  expect(scratch({ model }).run('check model').stderr).toMatch(message);
});

test.each([
  ['model -size 5 -seed 3', /Did you mean --seed/],
  ['model -size 5 -n 3', /Did you mean -nb/],
  ['model 100', /-size/],
  ['model -size 5 --avoid AC GT', /'GT'[^]*its own --avoid/],
  ['model -size 5 --output x.fa.bz2', /\.gz/],
  ['model -size 5 --output x.fq', /FASTQ/],
])('%s is bad usage', (args, message) => {
  expect(scratch({ model: UNIFORM }).refusal(args, 2)).toMatch(message);
});

test('tune points out the other letter case, and a sum with no plus', () => {
  const { run } = scratch({ model: expression('(G|C|g|A)*') });
  expect(run('tune model -size 9 --target G+C=0.4').stderr).toMatch(/warning: "g"/);
  expect(run('tune model -size 9 --target GC=0.4').stderr).toMatch(/write G\+C/);
});
