import { generate, Random } from '@genrgens/core';
import { assertFollows } from '@genrgens/core/testing';
import { expect, test } from 'vitest';
import { draws, letters, MOTZKIN, refusal } from './helpers.js';

const exact = { options: { floatingPoint: false } };
const occurrences = (word: string, symbol: string) => word.split(symbol).length - 1;

/** A decimal as a mantissa in [1, 10) and an exponent. */
function scientific(text: string) {
  const [number, power = '0'] = text.split('e');
  const [whole, fraction = ''] = number.split('.');
  const digits = String(BigInt(whole + fraction));
  return [Number(`${digits[0]}.${digits.slice(1, 20)}`), digits.length - 1 - fraction.length + Number(power)];
}

test.each([
  [MOTZKIN, 'f 1', 1500],
  [MOTZKIN, 'f 0.1 u 37.5', 400],
  [MOTZKIN, 'f 3e300 u 7e-300', 41],
  [MOTZKIN, 'f 3e-300 u 7e-300 d 1e-307', 60],
  ['S -> ES | O ; E -> aaE | aa ; O -> bbO | b', 'a 1e-9 b 3e7', 301],
  ['S -> EE | cOO ; E -> aaE | ε ; O -> xxO | yyO | ε', 'a 1000 x 0.001 y 0.001', 501],
])('floating point agrees with exact arithmetic: %s, %s', (rules, weights, size) => {
  const model = letters(rules, `WEIGHTS = ${weights}`);
  const [mantissa, exponent] = scientific(model.totalWeight!(size));
  const [exactMantissa, exactExponent] = scientific(model.totalWeight!(size, exact));
  expect((mantissa / exactMantissa) * 10 ** (exponent - exactExponent)).toBeCloseTo(1, 10);
});

test('a probability is within the error bound of the exact one', () => {
  // Of the M(n) Motzkin paths of size n, the first alternatives lead to the flat one.
  const size = 600;
  const model = letters(MOTZKIN);
  const sampler = model.sampler();
  sampler.prepare(size);
  let inverse = 1;
  sampler.unfold!(size, (logWeights) => {
    inverse /= Math.exp(logWeights[0]);
    return 0;
  });
  expect(Math.abs(inverse / Number(model.count!(size)) - 1)).toBeLessThan(size * 2 ** -50);
});

// A word with k of a weighs a^k, and 3 times that if it ends in c. Size 2,100 is past the alias tables.
test.each([
  { floatingPoint: true, size: 2100, a: 1.001 },
  { floatingPoint: false, size: 70, a: 1.03 },
])('splits and rules of long words follow their law: %o', ({ floatingPoint, size, a }) => {
  const model = letters('S -> ABc | ABd ; A -> aA | ε ; B -> bB | ε', `WEIGHTS = a ${a} c 3`);
  const outcome = (k: number, last: string) => `${Math.floor((7 * k) / size)}${last}`;
  const law = new Map<string, number>();
  for (let k = 0; k < size; k++) {
    for (const [last, weight] of Object.entries({ c: 3, d: 1 })) {
      law.set(outcome(k, last), (law.get(outcome(k, last)) ?? 0) + weight * a ** k);
    }
  }
  const drawn = draws(model.sampler({ options: { floatingPoint } }), model.symbols, size, 1500);
  assertFollows(
    drawn.map((word) => outcome(occurrences(word, 'a'), word.at(-1)!)),
    law,
  );
});

test.each([10, 3000])('a word of probability 10^-300n can be drawn, at size %i', (size) => {
  class Zeros extends Random {
    override int32 = () => 0;
  }
  const sampler = letters('S -> A | B ; A -> aA | a ; B -> bB | b', 'WEIGHTS = a 1e-300').sampler();
  sampler.prepare(size);
  expect([...sampler.draw(size, new Zeros(0))]).toEqual([new Uint8Array(size)]);
  expect([...sampler.draw(size, new Random(0))]).toEqual([new Uint8Array(size).fill(1)]);
});

test('the slow part of a grammar keeps its own law beside a fast one', () => {
  const model = letters('S -> EE | cOO ; E -> aaE | ε ; O -> xxO | yyO | ε', 'WEIGHTS = a 1e9 x 1e-9 y 2e-9');
  const [word] = generate(model, { size: 4001, seed: 1 });
  // 2,000 pairs, each xx one time in five: the standard deviation is 18.
  expect(Math.abs(occurrences(word, 'xx') - 400)).toBeLessThan(72);
  expect(generate(model, { size: 4000, seed: 1 })).toEqual(['a'.repeat(4000)]);
});

test('long paths have a third of flat steps', () => {
  const [word] = generate(letters(MOTZKIN), { size: 10_000, seed: 1 });
  expect(occurrences(word, 'u')).toBe(occurrences(word, 'd'));
  expect(Math.abs(occurrences(word, 'f') - 10_000 / 3)).toBeLessThan(4 * 47);
});

test.each(['S -> aSb | ε', 'S -> ASB | ε ; A -> a ; B -> b'])('%s nests 100,000 deep', (rules) => {
  const [word] = generate(letters(rules), { size: 200_000 });
  expect(word === 'a'.repeat(100_000) + 'b'.repeat(100_000)).toBe(true);
});

test('a table built in stages gives the same words', () => {
  const model = letters(MOTZKIN, 'WEIGHTS = f 1000');
  const staged = model.sampler();
  for (let size = 0; size < 2500; size += 7) staged.prepare(size);
  expect(draws(staged, model.symbols, 2500, 3)).toEqual(draws(model.sampler(), model.symbols, 2500, 3));
});

test('building reports progress, and can be cancelled and resumed', () => {
  const model = letters(MOTZKIN);
  const shares: number[] = [];
  const sampler = model.sampler({
    progress(_task, done, total) {
      if (total > 1e6 && shares.push(done / total) === 5) throw new Error('cancelled');
    },
  });
  expect(() => sampler.prepare(5000)).toThrow('cancelled');
  expect(draws(sampler, model.symbols, 5000, 1)).toEqual(draws(model.sampler(), model.symbols, 5000, 1));
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

test.each([
  [MOTZKIN, 1e12, true],
  [MOTZKIN, 2e6, true],
  ['S -> aS | ε', 2e8, true],
  [MOTZKIN, 1e5, false],
  ['S -> aS | bS | ε', 1e6, false],
])('%s at size %i is past the limit, with floatingPoint %s', (rules, size, floatingPoint) => {
  expect(refusal(() => generate(letters(rules), { size, options: { floatingPoint } }))).toMatch(
    /limit.* \d+/,
  );
});
