import { Composition } from '@genrgens/sequences';
import { expect, test } from 'vitest';

const compose = (text) => new Composition().add(Buffer.from(text));

test.each([
  ['dna', 'ACGTTGCA'],
  ['dna', 'acgtRYKMacgt--12'],
  ['dna', `${'N'.repeat(100_000)}ACGT`],
  ['dna', `${'ACGT'.repeat(10)}?*`],
  ['dna', 'NNNN'],
  ['rna', 'GGCUAGCUUAGC'],
  ['protein', 'MKTAYIAKQRQISFVKSHFSRQ*'],
  ['protein', 'MKNNGHDSVRAWY'],
  ['protein', `${'N'.repeat(100_000)}MKLE`],
  ['text', 'the quick brown fox jumps over the lazy dog'],
  ['text', '((..((...))..))'],
  ['text', '0110100'],
  ['text', 'αβγ'],
])('%s, case %#', (name, text) => expect(compose(text).alphabet.name).toBe(name));

test('counts are exact over long stretches, in either case', () => {
  const composition = compose(`${'AaCGtUN'.repeat(50_000)}é-7${'Rg'.repeat(3000)}`).add(compose('A'));
  expect([...'ACGTUNR'].map((letter) => composition.count(letter))).toEqual([
    100_001, 50_000, 53_000, 50_000, 50_000, 50_000, 3000,
  ]);
  expect([composition.positions, composition.fillers]).toEqual([356_002, 2]);
});
