import { defaultRegistry, generate } from '@genrgens/core';
import { contractTests } from '@genrgens/core/testing';
import plugin, { grammarPlugin } from '@genrgens/grammar';
import { describe, expect, test } from 'vitest';
import { draws, example, letters, motifConstraint, MOTZKIN, refusal } from './helpers.js';

const text = `TYPE = GRAMMAR
START = Tree
RULES =
  Tree -> leaf | ( Forest Tree ) ;
  Forest ::= Forest Tree Gap | ε ;
  Gap -> | "#"
WEIGHTS = leaf 2.5`;

test('importing the package registers it', () => {
  expect(plugin).toBe(grammarPlugin);
  expect(defaultRegistry.plugins).toContain(plugin);
});

describe.each([true, false])('with floatingPoint %s', (floatingPoint) => {
  const options = { floatingPoint };
  for (const { name, run } of contractTests(plugin, { text, size: 14, otherSize: 300, options }))
    test(name, run);

  test('seeded output never changes', () => {
    const words = [
      ...generate(example('rna-structure'), { size: 60, count: 2, seed: 1, options }),
      ...generate(example('cloverleaf'), { size: 76, count: 2, seed: 1, options }),
      generate(letters('S -> aSu | uSa | L ; L -> cL | ε'), { size: 3000, seed: 1, options })[0].slice(0, 60),
    ];
    expect(words).toMatchSnapshot();
  });
});

test('a long word avoids a motif that rejection could not', () => {
  const model = letters(MOTZKIN);
  const [word] = draws(
    model.conditioned!(motifConstraint(model.symbols, 'ud', false)),
    model.symbols,
    1000,
    1,
  );
  expect(word).toMatch(/^[udf]{1000}$/);
  expect(word).not.toContain('ud');
});

test('a product past the limit is refused', () => {
  const model = letters('S -> aS | bS | cSS | ε');
  const states = 150;
  const next = Int32Array.from({ length: 3 * states }, (_, i) => (Math.floor(i / 3) + (i % 3)) % states);
  expect(refusal(() => model.conditioned!({ next, accepting: new Uint8Array(states).fill(1) }))).toContain(
    'limit',
  );
});
