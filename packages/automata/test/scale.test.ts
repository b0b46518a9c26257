import { InputError, Random } from '@genrgens/core';
import { assertFollows } from '@genrgens/core/testing';
import { anySizeSampler } from '@genrgens/automata';
import { describe, expect, it } from 'vitest';
import { type Arc, automaton, drawWords, lawOf, samplerOf, spell } from './automata.js';

const QUARTERS = { 0: 1, 1: 1, 2: 1, 3: 1 };

/** a* (b a*)ⁿ, in which the places of the b are a uniform set. */
function separators(count: number) {
  const arcs = Array.from({ length: count }, (_, state): Arc[] => [
    [state, 'a', state],
    [state, 'b', state + 1],
  ]).flat();
  return automaton([...arcs, [count, 'a', count]], [...new Array<number>(count).fill(0), 1]);
}

function quartersOfB(words: string[]): string[] {
  return words.flatMap((word) =>
    Array.from(word.matchAll(/b/g), ({ index }) => `${Math.floor((4 * index) / word.length)}`),
  );
}

describe('long words', () => {
  it('are shared among loops whose weights grow only as a polynomial', () => {
    const words = drawWords(samplerOf(separators(6)), 70_000, 30);
    expect(new Set(words.map((word) => word.length))).toEqual(new Set([70_000]));
    assertFollows(quartersOfB(words), QUARTERS);
  });

  it('keep their law where layers are recomputed from checkpoints', () => {
    // So many loops never settle, and their layers outgrow the memory that is kept for them.
    const quarters = quartersOfB(drawWords(samplerOf(separators(200)), 40_000, 2));
    expect(quarters).toHaveLength(400);
    assertFollows(quarters, QUARTERS);
  });

  it('do not depend on the sizes that were prepared before', () => {
    const weighted = automaton(
      [
        [0, 'ac', 0],
        [0, 'b', 1],
        [1, 'a', 0],
        [1, 'd', 2],
        [2, 'abc', 2],
      ],
      [0, 0, 1],
    );
    const used = samplerOf(weighted);
    used.prepare(1e9);
    for (const size of [2, 9, 30, 55, 400])
      expect(drawWords(used, size, 5)).toEqual(drawWords(samplerOf(weighted), size, 5));
  });

  it('take tables only for the states that their size can reach', () => {
    const arcs = Array.from({ length: 50_000 }, (_, state): Arc => [state, 'ab', state + 1]);
    const sampler = samplerOf(automaton(arcs, new Array<number>(50_001).fill(1), [1, 3, 1, 1]));
    const [word] = drawWords(sampler, 30_000, 1);
    expect(word).toHaveLength(30_000);
    assertFollows([...word], { a: 1, b: 3 });
    expect(() => sampler.prepare(60_000)).toThrow(': 50000, undefined');
  });
});

describe('extreme weights', () => {
  it.each([1e-320, 1e308])('change nothing when all are %d', (weight) => {
    const arcs: Arc[] = [
      [0, 'ac', 0],
      [0, 'b', 1],
      [1, 'a', 0],
    ];
    const heavy = automaton(
      arcs.map(([from, letters, to]) => [from, letters, to, weight]),
      [weight, 0],
      [weight, weight, weight, 1],
    );
    assertFollows(drawWords(samplerOf(heavy), 5, 3000), lawOf(automaton(arcs, [1, 0]), 5));
  });

  it('leave a slow part its law beside one that grows 10^600 times as fast', () => {
    // Only words of even size can take the fast part.
    const weighted = automaton(
      [
        [0, 'd', 1],
        [1, 'd', 0],
        [2, 'ab', 2],
      ],
      [1, 0, 1],
      [1e-300, 3e-300, 1, 1e300],
      [1, 0, 1],
    );
    const sampler = samplerOf(weighted);
    assertFollows([...drawWords(sampler, 20_001, 1)[0]], { a: 1, b: 3 });
    expect(drawWords(sampler, 20_000, 1)).toEqual(['d'.repeat(20_000)]);
  });

  it('give a rare arc its share of single steps', () => {
    const arcs = Array.from({ length: 500 }, (_, state): Arc[] => [
      [state, 'a', state + 1],
      [state, 'b', state + 1, 2.5e-5],
    ]).flat();
    const sampler = samplerOf(automaton(arcs, new Array<number>(501).fill(1)));
    let rare = 0;
    sampler.prepare(500);
    for (let index = 0; index < 8000; index++) {
      for (const codes of sampler.draw(500, new Random(1, index)))
        for (let at = 0; at < codes.length; at++) rare += codes[at];
    }
    expect(Math.abs(rare - 100)).toBeLessThan(35);
  });
});

it.each([300, 70_000])('draws from a loop over an alphabet of %i symbols', (symbols) => {
  const sampler = samplerOf({
    ...automaton([[0, 'a', 0]], [1]),
    symbolWeights: Array.from({ length: symbols }, (_, code) => code),
    classes: [[symbols >> 1, symbols - 1]],
  });
  sampler.prepare(5001);
  const codes = Array.from(sampler.draw(5001, new Random(1)), (chunk) => Array.from(chunk, String)).flat();
  expect(codes).toHaveLength(5001);
  assertFollows(codes, { [symbols >> 1]: symbols >> 1, [symbols - 1]: symbols - 1 });
});

it('draws among the words of all sizes of an automaton with no cycle', () => {
  const weighted = automaton(
    [
      [0, 'ab', 1],
      [0, 'a', 2],
      [1, 'bc', 2, 2],
      [2, 'd', 3],
    ],
    [1, 0.5, 0, 3],
    [1, 2, 1, 1],
  );
  const law = new Map([0, 1, 2, 3].flatMap((size) => [...lawOf(weighted, size)]));
  const sampler = anySizeSampler(weighted, { noWord: () => new InputError('no word') });
  assertFollows(drawWords(sampler, 0, 3000), law);
  const random = new Random(1);
  const unfolded = () => spell(sampler.unfold!(0, (logs) => random.pick(Array.from(logs, Math.exp))));
  assertFollows(Array.from({ length: 2000 }, unfolded), law);
});
