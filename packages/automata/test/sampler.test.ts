import { Random } from '@genrgens/core';
import { assertFollows } from '@genrgens/core/testing';
import { describe, expect, it } from 'vitest';
import {
  type Arc,
  automaton,
  drawWords,
  expectLaw,
  lawOf,
  randomAutomaton,
  samplerOf,
  spell,
} from './automata.js';

const SEEDS = [...Array(40).keys()];

/** The letters at a few places, and the number of `c`, up to 3. */
function summarise(size: number) {
  const places = [0, size >> 1, size - 1];
  const extend = (summary: string, letter: string, position: number) =>
    Math.min(3, Number(summary[0] ?? 0) + Number(letter === 'c')) +
    summary.slice(1) +
    (places.includes(position) ? letter : '');
  return { extend, of: (word: string) => [...word].reduce(extend, '') };
}

describe('the law of words', () => {
  it.each(SEEDS)('is that of the weights, in random automaton %i', (seed) => {
    const weighted = randomAutomaton(seed);
    const sampler = samplerOf(weighted);
    for (const size of [0, 1, 3, 7]) {
      const law = lawOf(weighted, size);
      if (law.size === 0) expect(() => sampler.prepare(size)).toThrow('no word');
      else expectLaw(drawWords(sampler, size, 2000), law);
    }
  });

  it.each(SEEDS)('holds once the tables have settled, in random automaton %i', (seed) => {
    const weighted = randomAutomaton(seed);
    const { extend, of } = summarise(150);
    const law = lawOf(weighted, 150, extend);
    if (law.size === 0) expect(() => samplerOf(weighted).prepare(150)).toThrow('no word');
    else expectLaw(drawWords(samplerOf(weighted), 150, 1000).map(of), law);
  });

  it('is told from that of other weights', () => {
    const arcs: Arc[] = [
      [0, 'a', 0],
      [0, 'b', 1],
      [1, 'a', 0],
    ];
    const words = drawWords(samplerOf(automaton(arcs, [1, 0], [1, 1.2, 1, 1])), 8, 5000);
    expect(() => assertFollows(words, lawOf(automaton(arcs, [1, 0]), 8))).toThrow('wrong distribution');
  });

  it('shares a word among loops that grow at the same rate', () => {
    const weighted = automaton(
      [
        [0, 'a', 0],
        [0, 'b', 1],
        [1, 'b', 1],
        [1, 'c', 2],
        [2, 'c', 2],
        [2, 'd', 3],
        [3, 'd', 3],
      ],
      [1, 1, 1, 1],
    );
    assertFollows(drawWords(samplerOf(weighted), 13, 20000), lawOf(weighted, 13));
  });

  it('joins loops of different periods', () => {
    const weighted = automaton(
      [
        [0, 'a', 1],
        [1, 'a', 0],
        [0, 'b', 2],
        [2, 'c', 3],
        [3, 'c', 4],
        [4, 'c', 2, 1.1],
        [2, 'd', 5],
        [5, 'd', 5],
      ],
      [0, 0, 1, 0, 0, 1],
    );
    assertFollows(drawWords(samplerOf(weighted), 41, 10000), lawOf(weighted, 41));
  });

  it('gives silent arcs a step and no symbol', () => {
    const weighted = automaton(
      [
        [0, 'ab', 0, 0.3],
        [0, 'c', 1, 0.4],
        [1, '', 1],
      ],
      [1, 1],
    );
    assertFollows(drawWords(samplerOf(weighted), 9, 5000), lawOf(weighted, 9));
    expect(drawWords(samplerOf(weighted), 1e12, 1)[0]).toMatch(/^[ab]*c$/);
  });
});

describe('unfold', () => {
  it.each(SEEDS)(
    'makes each word one series of choices, of its exact probability, in automaton %i',
    (seed) => {
      const weighted = randomAutomaton(seed);
      const law = lawOf(weighted, 5);
      const total = [...law.values()].reduce((sum, weight) => sum + weight, 0);
      const sampler = samplerOf(weighted);
      const found: string[] = [];
      for (const pending: number[][] = law.size > 0 ? [[]] : []; pending.length > 0;) {
        const answers = pending.pop()!;
        let asked = 0;
        let probability = 1;
        sampler.prepare(5);
        const word = spell(
          sampler.unfold!(5, (logWeights) => {
            const weights = Array.from(logWeights, Math.exp);
            if (asked === answers.length) {
              for (let other = 1; other < weights.length; other++) pending.push([...answers, other]);
              answers.push(0);
            }
            probability *= weights[answers[asked]] / weights.reduce((sum, weight) => sum + weight);
            return answers[asked++];
          }),
        );
        expect(probability).toBeCloseTo(law.get(word)! / total, 12);
        found.push(word);
      }
      expect(found.sort()).toEqual([...law.keys()].sort());
    },
  );

  it('keeps its law once the tables have settled', () => {
    const weighted = automaton(
      [
        [0, 'ac', 1],
        [1, 'b', 0],
        [1, 'ab', 2, 2],
        [2, 'a', 1],
      ],
      [1, 1, 1],
    );
    const sampler = samplerOf(weighted);
    const { extend, of } = summarise(61);
    const random = new Random(1);
    sampler.prepare(61);
    const words = Array.from({ length: 1000 }, () =>
      spell(sampler.unfold!(61, (logs) => random.pick(Array.from(logs, Math.exp)))),
    );
    assertFollows(words.map(of), lawOf(weighted, 61, extend));
  });
});

describe('a size with no word', () => {
  const codons = automaton(
    [
      [0, 'a', 1],
      [1, 'ab', 2],
      [2, 'ab', 3],
      [3, 'c', 1],
    ],
    [0, 0, 0, 1],
  );
  it.each([
    [0, 'undefined, 3.'],
    [100, '99, 102.'],
    [3e12 + 2, '3000000000000, 3000000000003.'],
  ])('%i names its neighbours', (size, nearest) => {
    expect(() => samplerOf(codons).prepare(size)).toThrow(nearest);
  });

  it('has none above a finite language, and none at all in an empty one', () => {
    expect(() => samplerOf(automaton([[0, 'a', 1]], [0, 1])).prepare(1e12)).toThrow(': 1, undefined.');
    expect(() => samplerOf(automaton([[0, 'a', 0]], [0])).prepare(4)).toThrow('undefined, undefined');
    expect(() => samplerOf(automaton([[0, 'a', 0]], [1], [0, 1, 1, 1])).prepare(4)).toThrow(': 0, undefined');
  });
});
