import { expect, test } from 'vitest';
import { example, letters, MOTZKIN, refusal } from './helpers.js';

const exact = { options: { floatingPoint: false } };

/** (n + 2) M(n) = (2n + 1) M(n − 1) + 3 (n − 1) M(n − 2) */
function motzkin(size: number) {
  let [before, last] = [1n, 1n];
  for (let n = 2n; n <= size; n++)
    [before, last] = [last, ((2n * n + 1n) * last + 3n * (n - 1n) * before) / (n + 2n)];
  return last;
}

test.each([0, 1, 6, 200, 1200])('Motzkin paths of size %i', (size) => {
  expect(example('motzkin').count!(size)).toBe(motzkin(size));
});

test('the example of RNA structures has the counts of its recurrence', () => {
  // The last base is unpaired, or pairs with one that has k ≥ 3 bases between them.
  const counts = [1n];
  for (let n = 1; n <= 60; n++) {
    counts[n] = counts[n - 1];
    for (let k = 3; k <= n - 2; k++) counts[n] += counts[k] * counts[n - 2 - k];
  }
  const model = example('rna-structure');
  expect(counts.map((_, size) => model.count!(size))).toEqual(counts);
});

test('long words of a linear grammar', () => {
  expect(letters('S -> NS | ε ; N -> a | c | g | u').count!(20_000)).toBe(4n ** 20_000n);
});

test('a size with no word counts 0', () => {
  expect(letters('S -> aSbS | cSdS | ε').count!(1201)).toBe(0n);
  expect(letters('S -> ab').count!(1e12)).toBe(0n);
  expect(letters('S -> aaS | ε').totalWeight!(5)).toBe('0');
});

test('a weight of 0 leaves the count as it is', () => {
  const model = letters('S -> aS | bS | ε', 'WEIGHTS = a 0');
  expect([model.count!(3), model.totalWeight!(3)]).toEqual([8n, '1']);
});

test.each([
  ['10', 6, '1000000', '1000000'],
  ['0.1', 3, '0.001', '0.001'],
  ['2.50', 2, '6.25', '6.25'],
  ['2e-200', 10, '1.024e-1997', '1.024e-1997'],
  ['1e30', 2, `1${'0'.repeat(60)}`, `1${'0'.repeat(60)}`],
  ['1e30', 20, '1e+600', `1${'0'.repeat(600)}`],
  ['1e-300', 1000, '1e-300000', '1e-300000'],
  ['3', 628, `${3n ** 628n}`, `${3n ** 628n}`],
  ['3', 1000, '1.32207081948e+477', `${3n ** 1000n}`],
  [
    '1.0000000000000000001',
    2,
    '1.00000000000000000020000000000000000001',
    '1.00000000000000000020000000000000000001',
  ],
])('%s to the power %i', (weight, size, byDefault, whole) => {
  const model = letters('S -> aS | ε', `WEIGHTS = a ${weight}`);
  expect([model.totalWeight!(size), model.totalWeight!(size, exact)]).toEqual([byDefault, whole]);
});

test('without weights, the total weight is the count', () => {
  const model = letters(MOTZKIN);
  expect(model.totalWeight!(300)).toBe(`${model.count!(300)}`);
});

test('a count past the limit is refused', () => {
  expect(refusal(() => letters(MOTZKIN).count!(100_000))).toMatch(/limit[^]*--weighted/);
  expect(refusal(() => letters(MOTZKIN).totalWeight!(1e9))).toContain('limit');
});
