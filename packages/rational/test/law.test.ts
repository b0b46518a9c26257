import { type Context, generate, type Model, Random, type Sampler } from '@genrgens/core';
import { assertFollows } from '@genrgens/core/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ANY_SIZE, bruteForce, noDouble, prosite, range, rational, total } from './oracle.js';

function draws({ symbols }: Model, sampler: Sampler, size: number, count: number) {
  sampler.prepare(size);
  return range(1, count).map((index) =>
    Array.from(sampler.draw(size, new Random(1, index)), (codes) =>
      Array.from(codes, (code) => symbols[code]).join(''),
    ).join(''),
  );
}

/** The probability of each word, by following every alternative of `unfold`. */
function unfolded({ symbols }: Model, sampler: Sampler, size: number) {
  sampler.prepare(size);
  const law = new Map<string, number>();
  const pending: number[][] = [[]];
  for (const answers of pending) {
    const given: number[] = [];
    let probability = 1;
    const codes = sampler.unfold!(size, (logWeights) => {
      const weights = Array.from(logWeights, Math.exp);
      const [first, ...others] = [...weights.keys()].filter((index) => weights[index] > 0);
      if (given.length >= answers.length) pending.push(...others.map((other) => [...given, other]));
      given.push(answers[given.length] ?? first);
      probability *= weights[given.at(-1)!] / weights.reduce((a, b) => a + b);
      return given.at(-1)!;
    });
    const word = Array.from(codes, (code) => symbols[code]).join('');
    expect(law.has(word)).toBe(false);
    law.set(word, probability);
  }
  return law;
}

/** Expressions that read the same here and in JavaScript. */
const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.constantFrom('a', 'b', 'c', '(a|b)', '(a|b|c)', '()'),
    fc.array(tie('expression'), { minLength: 2, maxLength: 3 }).map((parts) => parts.join('')),
    fc.tuple(tie('expression'), tie('expression')).map(([left, right]) => `(${left}|${right})`),
    fc
      .tuple(tie('expression'), fc.constantFrom('*', '+', '?', '{2}', '{0,2}', '{2,3}', '{2,}', '{0}'))
      .map(([body, suffix]) => `(${body})${suffix}`),
  ),
}));

/** Adds no short word, but no deterministic automaton fits it: the words before it are read nondeterministically. */
const EXPLOSIVE = '|(a|b)*a(a|b){40}a(a|b)*';
const WEIGHTS = { a: 2, b: 0.5 };
const CLAUSE = 'WEIGHTS = a 2 b 0.5';

describe.each([
  ['as it is', '', 100],
  ['beside an explosive one', EXPLOSIVE, 15],
])('a random expression, %s,', (_, tail, numRuns) => {
  test('has the words and the weights that enumeration finds', () => {
    fc.assert(
      fc.property(expression, (text) => {
        const model = rational(text + tail, CLAUSE);
        for (const size of range(0, 5)) {
          const law = bruteForce(text, 'abc', [size], WEIGHTS);
          expect(model.count!(size)).toBe(BigInt(law.size));
          expect(Number(model.totalWeight!(size))).toBeCloseTo(total(law), 8);
          if (law.size === 0) expect(() => generate(model, { size })).toThrow('no word');
          else {
            const found = unfolded(model, model.sampler(), size);
            expect(found.size).toBe(law.size);
            for (const [word, weight] of law) expect(found.get(word)).toBeCloseTo(weight / total(law), 10);
          }
        }
      }),
      { seed: 1, numRuns },
    );
  });

  test('is drawn by its weights', () => {
    fc.assert(
      fc.property(expression, (text) => {
        const law = bruteForce(text, 'abc', [4], WEIGHTS);
        fc.pre(law.size > 1);
        assertFollows(generate(rational(text + tail, CLAUSE), { size: 4, count: 2000, seed: 1 }), law);
      }),
      { seed: 2, numRuns: 15 },
    );
  });
});

function isAmbiguous(model: Model) {
  return model.describe!().some(({ value }) => value.includes('several paths'));
}

// Each a is a match of its own. Few of them are corrected by rejection, and many by determinising for the size.
describe.each([
  ['few matches a word', { a: 0.5, b: 2 }],
  ['many matches a word', { a: 6, b: 1 }],
])('an ambiguous automaton with %s', (_, weights) => {
  const text = '(a|b){0,30}a(a|b){0,30}c?';
  const model = rational(text, `WEIGHTS = a ${weights.a} b ${weights.b}`);
  const law = bruteForce(text, 'abc', [6], weights);

  test('has no small deterministic form', () => expect(isAmbiguous(model)).toBe(true));

  test('draws words, not matches', () => {
    assertFollows(generate(model, { size: 6, count: 10_000, seed: 1 }), law);
  });

  test('keeps its law under a constraint', () => {
    const allowed = new Map([...law].filter(([word]) => !word.includes('aa')));
    assertFollows(draws(model, model.conditioned!(noDouble(model, 'a')), 6, 10_000), allowed);
  });

  test('has the mean counts of its words', () => {
    const weighting = model.weighting!();
    const { logTotal, meanCounts } = weighting.moments(6, weighting.weights);
    const mean =
      [...law].reduce((sum, [word, weight]) => sum + (word.split('a').length - 1) * weight, 0) / total(law);
    expect(logTotal).toBeCloseTo(Math.log(total(law)), 10);
    expect(meanCounts[model.symbols.indexOf('a')]).toBeCloseTo(mean, 10);
  });
});

// The gaps of y and z weigh nothing, and only keep the automaton from being determinised.
describe.each([
  ['a small automaton', '', false],
  ['an ambiguous automaton', '((y|z){0,20}z(y|z){0,20})?', true],
])('ignoring the size, with %s,', (_, tail, ambiguous) => {
  const text = '(a|b){0,3}a?(a|c){0,2}';
  const model = rational(text + tail, `${CLAUSE} y 0 z 0`);
  const law = bruteForce(text, 'abc', range(0, 6), WEIGHTS);
  const context: Partial<Context> = ANY_SIZE;

  test('draws among all words', () => {
    expect(isAmbiguous(model)).toBe(ambiguous);
    assertFollows(generate(model, { count: 10_000, seed: 1, ...context }), law);
  });

  test('keeps its law under a constraint', () => {
    const allowed = new Map([...law].filter(([word]) => !word.includes('aa')));
    assertFollows(draws(model, model.conditioned!(noDouble(model, 'a'), context), 0, 10_000), allowed);
  });

  test('weighs and unfolds all words', () => {
    expect(Number(model.totalWeight!(0, context))).toBeCloseTo(total(law), 8);
    const found = unfolded(model, model.sampler(context), 0);
    expect(found.size).toBe(law.size);
    for (const [word, weight] of law) expect(found.get(word)).toBeCloseTo(weight / total(law), 10);
  });
});

test('counts with wide gaps agree with inclusion and exclusion', () => {
  const model = prosite('x(0,40)-C-x(0,40)', 'ALPHABET = STANDARD');
  // The C must lie among the middle min(n, 82 - n) letters.
  const words = (size: number) => {
    const window = BigInt(Math.min(size, 82 - size));
    return (20n ** window - 19n ** window) * 20n ** (BigInt(size) - window);
  };
  for (const size of [1, 30, 41, 60, 81]) expect(model.count!(size)).toBe(words(size));
  expect(model.count!(10 ** 12)).toBe(0n);
  expect(model.count!(0, ANY_SIZE)).toBe(range(1, 81).reduce((sum, size) => sum + words(size), 0n));
});

test('a word with a vast number of matches is no likelier than another', () => {
  const words = generate(rational('(a|b|ab|aa)*a(a|b){40}'), { size: 2000, count: 50, seed: 1 });
  expect(words.every((word) => word.at(-41) === 'a')).toBe(true);
  assertFollows(
    words.flatMap((word) => word.slice(0, 1800).match(/../g)!),
    { aa: 1, ab: 1, ba: 1, bb: 1 },
  );
});

test('weights far from 1 neither overflow nor underflow', () => {
  const model = rational('(a|b)*c|d*', 'WEIGHTS = a 1e-300 b 3e-300 c 1e300 d 1e-301');
  const [word] = generate(model, { size: 20_000, seed: 1 });
  expect(word.at(-1)).toBe('c');
  assertFollows([...word.slice(0, -1)], { a: 1, b: 3 });
});
