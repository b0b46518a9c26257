import { automatonWeighting, countPaths, totalWeight } from '@genrgens/automata';
import { describe, expect, it } from 'vitest';
import { automaton, lawOf, LETTERS, randomAutomaton } from './automata.js';

const fibonacci = (weights?: number[]) =>
  automaton(
    [
      [0, 'a', 0],
      [0, 'b', 1],
      [1, 'a', 0],
    ],
    [1, 0],
    weights,
  );

describe('counts', () => {
  it.each([0, 1, 90, 20_000])('are exact at size %i', (size) => {
    let [count, next] = [1n, 1n];
    for (let step = 0; step < size; step++) [count, next] = [next, count + next];
    expect(countPaths(fibonacci([0, 7, 1, 1]), size)).toBe(count);
  });

  it('are quick at a huge size while they stay small, and refused otherwise', () => {
    expect(
      countPaths(
        automaton(
          [
            [0, 'a', 0],
            [0, 'b', 1],
            [1, 'b', 1],
          ],
          [1, 1],
        ),
        1e12,
      ),
    ).toBe(10n ** 12n + 1n);
    expect(() => countPaths(fibonacci(), 1e12)).toThrow('limit');
  });

  it('read weights as decimals, of any magnitude', () => {
    expect(totalWeight(fibonacci([0.1, 0.2, 1, 1]), 3)).toBe('0.005');
    expect(totalWeight(fibonacci([1e300, 0, 1, 1]), 4)).toBe(`1${'0'.repeat(1200)}`);
  });
});

it.each([...Array(25).keys()])(
  'totals, moments and best scores agree with the words of automaton %i',
  (seed) => {
    const weighted = randomAutomaton(seed);
    const law = [...lawOf(weighted, 6)];
    const total = law.reduce((sum, [, weight]) => sum + weight, 0);
    expect(Number(totalWeight(weighted, 6))).toBe(total);

    const weighting = automatonWeighting(weighted);
    const { logTotal, meanCounts } = weighting.moments(6, weighting.weights);
    expect(logTotal).toBeCloseTo(Math.log(total), 10);
    [...LETTERS].forEach((letter, code) => {
      const mean = law.reduce(
        (sum, [word, weight]) => sum + ((word.split(letter).length - 1) * weight) / total,
        0,
      );
      expect(meanCounts[code]).toBeCloseTo(mean, 10);
    });

    const scores = [-1, 2, -Infinity, 0];
    const scoreOf = (word: string) =>
      [...word].reduce((sum, letter) => sum + scores[LETTERS.indexOf(letter)], 0);
    expect(weighting.bestScore(6, scores)).toBe(Math.max(...law.map(([word]) => scoreOf(word))));
  },
);
