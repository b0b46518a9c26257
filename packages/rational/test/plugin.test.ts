import { readFileSync } from 'node:fs';
import { generate, loadModel, type Model } from '@genrgens/core';
import { contractTests } from '@genrgens/core/testing';
import { prositeDescription, rationalPlugin } from '@genrgens/rational';
import { describe, expect, test } from 'vitest';
import { ANY_SIZE, prosite, range } from './oracle.js';

const example = (name: string) =>
  readFileSync(new URL(`../../../examples/rational/${name}`, import.meta.url), 'utf8');

const TWO_GAPS = 'C-x(1,3)-H-x(4,40)-[LIVM]-x-C-x(1,4)-[FYW]-x(4,40)-C-x(2)-C';

describe.each([
  ['an expression', { text: example('orf.ggd'), size: 30, otherSize: 300 }],
  ['a pattern', { text: example('zinc-finger.ggd'), size: 23, otherSize: 25 }],
  ['a pattern of any size', { text: example('zinc-finger.ggd'), size: 0, otherSize: 0, ...ANY_SIZE }],
  ['an ambiguous pattern', { text: prositeDescription(TWO_GAPS), size: 50, otherSize: 70 }],
])('the contract, for %s', (_, sample) => {
  for (const { name, run } of contractTests(rationalPlugin, sample)) test(name, run, 30_000);
});

test('seeded output is pinned', () => {
  const request = { count: 2, seed: 1 };
  expect({
    orf: generate(example('orf.ggd'), { size: 60, ...request }),
    anySize: generate(example('zinc-finger.ggd'), { ...ANY_SIZE, ...request }),
    corrected: generate(prosite(TWO_GAPS), { size: 60, ...request }),
    steep: generate(prosite(TWO_GAPS, 'WEIGHTS = C 1e4 L 1e4 F 1e4'), { size: 60, ...request }),
  }).toMatchSnapshot();
});

test('the open reading frame has 61 codons and 3 stops', () => {
  const model = loadModel(example('orf.ggd'));
  expect(model.count!(36)).toBe(3n * 61n ** 10n);
  for (const word of generate(model, { size: 300, count: 50, seed: 1 })) {
    expect(word).toMatch(/^ATG((?!TAA|TAG|TGA)...){98}(TAA|TAG|TGA)$/);
  }
});

test.each([
  ['', TWO_GAPS],
  ['WEIGHTS = C 1e6', 'C-x(2,12)-C-x(3,9)-C-x(2,10)-C-x(9,16)-C-x(0,8)-C'],
  ['', 'x(0,30)-[AC](0,30)-{P}(0,30)-x(0,30)-W'],
  ['', 'x(10,115)-[DE]-[ST]-{P}-[LIVMF]-V'],
])(
  'every size of a pattern with wide gaps has matching words: %s %s',
  (clauses, pattern) => {
    const model = prosite(pattern, clauses);
    const source = pattern.replace(/{(\w+)}/g, '[^$1]').replace(/\(([\d,]+)\)/g, '{$1}');
    const regex = new RegExp(`^${source.replaceAll('-', '').replaceAll('x', '.')}$`);
    const sizes = range(0, 125).filter((size) => size % 7 === 0 && model.count!(size) > 0n);
    expect(sizes.length).toBeGreaterThan(4);
    for (const size of sizes) {
      const [word] = generate(model, { size, seed: 1 });
      expect(word).toMatch(regex);
      expect(word).toHaveLength(size);
    }
    expect(generate(model, { seed: 1, ...ANY_SIZE })[0]).toMatch(regex);
  },
  30_000,
);

test('describe gives the sizes and the automaton', () => {
  const facts = (model: Model) =>
    Object.fromEntries(model.describe!().map(({ label, value }) => [label, value]));
  expect(facts(loadModel(example('orf.ggd')))).toMatchSnapshot();
  expect(facts(prosite(TWO_GAPS))).toMatchSnapshot();
});
