import { assertFollows } from '@genrgens/core/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { derivations, lawOf, type Rules } from './brute-force.js';
import { draws, letters, motifConstraint, refusal, unfoldedLaw } from './helpers.js';

const side = fc.string({ unit: fc.constantFrom(...'aabbcSAB'), maxLength: 4 });
const sidesOf = (left: string) =>
  fc.array(
    side.map((right) => [left, right] as const),
    { minLength: left === 'S' ? 2 : 1, maxLength: 4 },
  );
const weight = fc.constantFrom(1, 1, 1, 0.3, 2.5, 7, 0);
const cases = fc.record({
  rules: fc.tuple(...[...'SAB'].map(sidesOf)).map((groups): Rules => groups.flat()),
  weights: fc.record({ a: weight, b: weight, c: weight }),
  size: fc.integer({ min: 0, max: 6 }),
});

const load = (rules: Rules, weights: Record<string, number>) =>
  letters(
    rules.map((rule) => rule.join(' -> ')).join(' ;\n'),
    `WEIGHTS = ${Object.entries(weights).flat().join(' ')}`,
  );

/** Grammars that load, with their derivations. */
const sound = cases
  .map((drawn) => ({ ...drawn, all: derivations(drawn.rules, drawn.size) as string[] }))
  .filter(({ all }) => Array.isArray(all) && all.length < 2000)
  .map((drawn) => ({ ...drawn, ...lawOf(drawn.all, drawn.weights) }));

function holds<Case>(cases: fc.Arbitrary<Case>, numRuns: number, check: (each: Case) => void) {
  fc.assert(fc.property(cases, check), { seed: 1, numRuns });
}

function expectSameLaw(found: Map<string, number>, law: Map<string, number>) {
  expect([...found.keys()].sort()).toEqual([...law.keys()].sort());
  for (const [word, probability] of law) expect(found.get(word)! / probability).toBeCloseTo(1, 12);
}

test('a grammar is refused only if it has no word, or endless derivations', () => {
  holds(cases, 400, ({ rules, weights }) => {
    const all = derivations(rules, 0);
    if (Array.isArray(all)) load(rules, weights);
    else expect(refusal(() => load(rules, weights))).toContain(all);
  });
});

test('counts and total weights are those of the derivations', () => {
  holds(sound, 200, ({ rules, weights, size, all, total }) => {
    const model = load(rules, weights);
    expect(model.count!(size)).toBe(BigInt(all.length));
    for (const floatingPoint of [true, false]) {
      const found = Number(model.totalWeight!(size, { options: { floatingPoint } }));
      expect(Math.abs(found - total)).toBeLessThanOrEqual(1e-11 * total);
    }
  });
});

test('the choices multiply to the probability of each word', () => {
  holds(sound, 300, ({ rules, weights, size, law }) => {
    const model = load(rules, weights);
    if (law.size === 0) expect(refusal(() => model.sampler().prepare(size))).toContain('no word');
    else expectSameLaw(unfoldedLaw(model.sampler(), model.symbols, size), law);
  });
});

test.each([true, false])('draws follow the law, with floatingPoint %s', (floatingPoint) => {
  const varied = sound.filter(({ law }) => law.size > 3 && Math.max(...law.values()) < 0.5);
  holds(varied, 25, ({ rules, weights, size, law }) => {
    const model = load(rules, weights);
    assertFollows(draws(model.sampler({ options: { floatingPoint } }), model.symbols, size, 3000), law);
  });
});

test('a motif conditions the law', () => {
  const motif = fc.string({ unit: fc.constantFrom(...'abc'), minLength: 1, maxLength: 3 });
  holds(fc.tuple(sound, motif, fc.boolean()), 300, ([{ rules, weights, size, all }, motif, required]) => {
    const model = load(rules, weights);
    const sampler = model.conditioned!(motifConstraint(model.symbols, motif, required));
    const { law } = lawOf(
      all.filter((word) => word.includes(motif) === required),
      weights,
    );
    if (law.size === 0) expect(refusal(() => sampler.prepare(size))).toContain('no word');
    else expectSameLaw(unfoldedLaw(sampler, model.symbols, size), law);
  });
});

test('moments and best scores are those of the words', () => {
  const scores: Record<string, number> = { a: 2, b: -3, c: -Infinity };
  holds(sound, 200, ({ rules, weights, size, all, law, total }) => {
    const model = load(rules, { a: 0, b: 5 });
    const weighting = model.weighting!();
    const { logTotal, meanCounts } = weighting.moments(
      size,
      model.symbols.map((s) => weights[s as 'a']),
    );
    expect(logTotal).toBeCloseTo(Math.log(total), 10);
    model.symbols.forEach((symbol, code) => {
      const mean = [...law].reduce((sum, [word, p]) => sum + p * (word.split(symbol).length - 1), 0);
      expect(meanCounts[code]).toBeCloseTo(mean, 10);
    });
    const best = Math.max(...all.map((word) => [...word].reduce((sum, symbol) => sum + scores[symbol], 0)));
    expect(
      weighting.bestScore(
        size,
        model.symbols.map((symbol) => scores[symbol]),
      ),
    ).toBe(best);
  });
});

test('a short word with two derivations is found, and has them', () => {
  const ambiguous = sound.filter(({ all }) => new Set(all).size < all.length);
  holds(ambiguous, 30, ({ rules }) => {
    const { value } = load(rules, {})
      .describe()
      .find(({ label }) => label === 'ambiguity')!;
    const [, word = ''] = /^the (?:empty word|word "(.*)") has two/.exec(value)!;
    const all = derivations(rules, word.length) as string[];
    expect(all.filter((other) => other === word).length).toBeGreaterThan(1);
  });
});
