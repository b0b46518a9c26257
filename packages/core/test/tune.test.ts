import { loadModel, OptionError, Random, Registry, tune } from '@genrgens/core';
import { describe, expect, test } from 'vitest';
import { dice } from './dice.js';
import { allWords, loadList } from './word-list.js';

const DNA = `TYPE = LIST WORDS = ${allWords('ACGT', 3).join(' ')}\n`;

/** The frequency of each letter in the tuned file, read afresh. */
function frequencies(text: string, size: number, targets: string[]) {
  const model = loadList(tune(loadList(text), { size, targets }).text);
  const weighting = model.weighting!();
  const { meanCounts } = weighting.moments(size, weighting.weights);
  return Object.fromEntries(model.symbols.map((symbol, code) => [symbol, meanCounts[code] / size]));
}

const near = (wanted: Record<string, number>, digits = 7) =>
  Object.fromEntries(
    Object.entries(wanted).map(([symbol, value]) => [symbol, expect.closeTo(value, digits)]),
  );

describe('solving', () => {
  test('finds the weight that algebra gives', () => {
    const { weights, frequencies } = tune(loadList(DNA), { size: 3, targets: ['A=0.7'] });
    expect(weights).toEqual(new Map([['A', expect.closeTo(7, 6)]]));
    expect(frequencies).toEqual([{ name: 'A', wanted: 0.7, reached: expect.closeTo(0.7, 8) }]);
  });

  test.each([
    ['a sum and a symbol', '', ['G+C=0.6', 'A = 0.3'], { A: 0.3, C: 0.3, G: 0.3, T: 0.1 }],
    ['overlapping sums', '', ['G+C=0.6', 'A+G=0.7'], { A: 0.28, C: 0.18, G: 0.42, T: 0.12 }],
    ['redundant targets', '', ['A=0.1', 'C=0.2', 'G=0.3', 'T=0.4', 'A+T=0.5'], { A: 0.1, G: 0.3, T: 0.4 }],
    ['a sum that keeps its ratio', 'WEIGHTS = G 2', ['G+C=0.6'], { C: 0.2, G: 0.4 }],
    ['a far start', 'WEIGHTS = A 1e-200 G 1e100 C 1e100', ['G+C=0.5', 'A=0.4'], { A: 0.4, C: 0.25 }],
    ['a weight of 0', 'WEIGHTS = A 0 T 0', ['A=0.5'], { A: 0.5, T: 0 }],
    ['the edges', '', ['A=0', 'G+C=1'], { A: 0, C: 0.5, T: 0 }],
    ['a name after aliases', 'ALIASES = T = A', ['A=0.8'], { A: 0.4, T: 0.4 }],
    ['a name before aliases', 'ALIASES = T = U', ['T=0.4'], { T: 0.4 }],
  ])('meets %s', (_, clauses, targets, wanted) => {
    expect(frequencies(DNA + clauses, 3, targets)).toMatchObject(near(wanted));
  });

  test('forgives targets that were rounded', () => {
    const targets = ['A=0.3333', 'C=0.3333', 'G+T=0.3333'];
    expect(frequencies(DNA, 3, targets)).toMatchObject(near({ A: 1 / 3, C: 1 / 3 }, 5));
  });

  test('crosses a sharp transition', () => {
    const text = `TYPE = LIST WORDS = ${'a'.repeat(2000)} ${'b'.repeat(2000)} WEIGHTS = b 50`;
    expect(frequencies(text, 2000, ['a=0.3'])).toMatchObject(near({ a: 0.3 }, 5));
  });

  test('meets any mixture of the words of random models, faces and corners included', () => {
    for (let seed = 0; seed < 150; seed++) {
      const random = new Random(seed);
      const word = () =>
        Array.from({ length: 12 }, () => 'abcde'[random.below(1 + random.below(5))]).join('');
      const words = ['abcdeabcdeab', ...Array.from({ length: 1 + random.below(8) }, word)];
      const shares = words.map((_, i) => (i === 1 ? 1 : random.below(2) * random.real() ** 4));
      const total = 12 * shares.reduce((a, b) => a + b);
      const mean = (letter: string) =>
        words.reduce((sum, word, i) => sum + (shares[i] * (word.split(letter).length - 1)) / total, 0);
      const wanted = Object.fromEntries(
        [...'abcde'.slice(random.below(5))].map((letter) => [letter, mean(letter)]),
      );
      const targets = Object.entries(wanted).map((target) => target.join('='));
      expect(frequencies(`TYPE = LIST WORDS = ${words.join(' ')}`, 12, targets)).toMatchObject(
        near(wanted, 4),
      );
    }
  });
});

describe('refusals', () => {
  const attempt =
    (text: string, size: number, ...targets: string[]) =>
    () =>
      tune(loadList(text), { size, targets });

  test('an unreachable target gives the range', () => {
    expect(attempt('TYPE = LIST WORDS = abbb aabb', 4, 'a=0.7')).toThrow('range of a is 0.25 to 0.5');
  });

  test('targets that clash give the nearest frequencies', () => {
    expect(attempt(DNA, 3, 'A=0.7', 'C=0.5')).toThrow(/together[^]*A=0\.(6|59).* C=0\.(4|39).*A 0 to 1/);
    expect(attempt(DNA, 3, 'A=0.2', 'A=0.201')).toThrow('together');
    expect(attempt(DNA, 3, 'A+C=0', 'G+T=0')).toThrow('together');
  });

  test.each(['A', 'A=', '=0.5', 'A=half', 'A=60', 'A=-0.1', '+=0.5'])(
    'the target %s is bad usage',
    (target) => {
      expect(attempt(DNA, 3, target)).toThrow(OptionError);
    },
  );

  test('an unknown symbol, a size with no word and a type with no weights are named', () => {
    expect(attempt(DNA, 3, 'G+U=0.5')).toThrow('no symbol "U"');
    expect(attempt(DNA, 4, 'A=0.5')).toThrow('size 4 is not in the list');
    const model = loadModel('TYPE = DICE FACES = a b', { registry: new Registry([dice]) });
    expect(() => tune(model, { size: 3, targets: ['a=0.5'] })).toThrow('DICE model has no weights');
  });
});

describe('the text', () => {
  test.each([
    ['WORDS = a b # end', 'WORDS = a b # end\nWEIGHTS = a 3\n'],
    ['WORDS = a b\r\n# end\r\n', 'WORDS = a b\r\nWEIGHTS = a 3\r\n# end\r\n'],
    [
      'WORDS = a b # two\n# names\nALIASES = b = x\n',
      'WORDS = a b # two\nWEIGHTS = a 3\n# names\nALIASES = b = x\n',
    ],
    ['WORDS = a b ALIASES = b = x', 'WORDS = a b \nWEIGHTS = a 3\nALIASES = b = x'],
    ['weight = b 1.0 # b\n "a"  9 # a 9\nWORDS = a b', 'weight = b 1.0 # b\n "a"  3 # a 9\nWORDS = a b'],
    ['WEIGHTS = b 1 # b\nWORDS = a b', 'WEIGHTS = b 1 a 3 # b\nWORDS = a b'],
    ['WEIGHTS =WORDS = a b', 'WEIGHTS = a 3 WORDS = a b'],
  ])('%j changes in its weights alone', (before, after) => {
    const { text } = tune(loadList(`TYPE = LIST ${before}`), { size: 1, targets: ['a=0.75'] });
    expect(text.replace(/[23]\.\d{4,}/, '3')).toBe(`TYPE = LIST ${after}`);
  });

  test('quotes symbols that need it', () => {
    const text = 'TYPE = LIST WORDS = + "#" "=" a';
    expect(frequencies(text, 1, ['"+"+#=0.2', '==0.5'])).toMatchObject(
      near({ '+': 0.1, '#': 0.1, '=': 0.5 }),
    );
  });
});
