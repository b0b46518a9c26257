import type { Diagnostic, Model } from '@genrgens/core';
import { expect, test } from 'vitest';
import { example, letters, refusal } from './helpers.js';

const facts = (model: Model, wanted: string) =>
  model.describe().flatMap(({ label, value }) => (label === wanted ? [value] : []));

test('useless non-terminals are named, with the reason', () => {
  const model = letters('S -> a | DE ; D -> dD ; E -> e ; U -> u');
  expect(facts(model, 'useless')).toEqual(['D (unproductive: no word)', 'E U (unreachable from the axiom)']);
  expect(facts(letters('S -> a'), 'useless')).toEqual([]);
});

test.each([
  ['S -> aS | aaa', 'every size from 3'],
  ['S -> aaS | ε', '0, 2, 4, … (with period 2)'],
  ['S -> aaaS | T ; T -> bbbbbT | ε', '0, 3, 5, 6, then every size from 8'],
  ['S -> A | B ; A -> aaA | aa ; B -> bbbB | bbb', '2 to 4, 6, 8 to 10, 12, 14 to 16, 18, … (with period 6)'],
  ['S -> a | bb | ccc | ddddd', '1 to 3, 5'],
  [
    `S -> aaS | ε | ${'b'.repeat(41)}`,
    `0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, then every size from 40`,
  ],
])('the sizes of %s', (rules, sizes) => {
  expect(facts(letters(rules), 'sizes')).toEqual([sizes]);
});

test.each([
  ['S -> aSbS | ε', 7, 'are 6 and 8'],
  ['S -> aSbS | ε', 999_999, 'are 999998 and 1000000'],
  ['S -> aS | aaaa', 1, 'is 4'],
  ['S -> a | aaa', 1e12, 'is 3'],
  [`S -> a | ${'b'.repeat(3000)}`, 2, 'are 1 and 3000'],
])('%s has no word of size %i', (rules, size, nearest) => {
  expect(refusal(() => letters(rules).sampler().prepare(size))).toMatch(
    new RegExp(`no word of size ${size}[^]*${nearest}\\.`),
  );
});

test('weights of 0 can leave no size', () => {
  const model = letters('S -> aS | a', 'WEIGHTS = a 0');
  expect(facts(model, 'sizes')[0]).toContain('weight 0');
  expect(refusal(() => model.sampler().prepare(2))).toContain('no word');
});

test.each([
  ['S -> SpS | x', 'the word "xpxpx"'],
  ['S -> AA ; A -> ε | B ; B -> ε', 'the empty word'],
  ['S -> LxL ; L -> aL | ε | xL', 'the word "xx"'],
  ['S -> NNNNNNNNNNNN(A) ; N -> n | m | o | p ; A -> q | B ; B -> q', /^the word "[m-p]{12}\(q\)"/],
  ['S -> NNNNNNNNNNNNAA ; N -> n | m | o | p ; A -> NNNNNNNNNN | NNNNNNNNNNN', /^the word "[m-p]{33}"/],
])('%s is ambiguous', (rules, word) => {
  const warnings: Diagnostic[] = [];
  const found = letters(rules).describe({ warn: (warning) => warnings.push(warning) });
  expect(found.at(-1)!.value).toMatch(word);
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('ambiguous')]);
});

test('a finite grammar can be cleared', () => {
  expect(facts(letters('S -> AA ; A -> a | bb'), 'ambiguity')).toEqual(['none']);
});

test.each(['rna-structure', 'cloverleaf', 'motzkin'])('no ambiguity is found in %s', (name) => {
  expect(facts(example(name), 'ambiguity')[0]).toMatch(/^none found/);
});
