import { createRun, drawText, generate, loadModel, OptionError, Registry } from '@genrgens/core';
import { recordIds } from '@genrgens/core/internal';
import { assertFollows } from '@genrgens/core/testing';
import { describe, expect, test } from 'vitest';
import { dice } from './dice.js';
import { allWords, loadList } from './word-list.js';

const loadDice = (clauses: string) => loadModel(`TYPE = DICE ${clauses}`, { registry: new Registry([dice]) });
const dna = loadDice('SYMBOLS = LETTERS FACES = ACGT');

describe('like', () => {
  const like = [
    { id: 'p1', length: 30 },
    { id: 'p2', length: 0 },
    { id: 'p3', length: 30 },
  ];

  test('gives each record its own sequences, whatever the count', () => {
    const three = generate(dna, { like, count: 3, seed: 1 });
    expect(three.map(({ length }) => length)).toEqual([30, 30, 30, 0, 0, 0, 30, 30, 30]);
    expect(new Set(three).size).toBe(7);
    expect(generate(dna, { like, seed: 1 })).toEqual([three[0], three[3], three[6]]);
  });

  test('keeps ids apart when records share one, lack one, or look numbered', () => {
    const records = ['a', 'a_1', 'a', '', 'seq', 'a note'].map((id) => ({ id }));
    const id = recordIds(records, 2);
    expect(Array.from({ length: 12 }, (_, index) => id(index)).join(' ')).toBe(
      'a_1 a_2 a_1_1 a_1_2 a_3 a_4 seq_1 seq_2 seq_3 seq_4 a_5 a_6',
    );
  });

  test('names the record whose length has no word', () => {
    const model = loadList('TYPE = LIST WORDS = ab');
    expect(() =>
      createRun(model, {
        like: [
          { id: 'ok', length: 2 },
          { id: 'odd', length: 3 },
        ],
      }),
    ).toThrow(/size 3.*"odd"/);
  });

  test('cannot be combined with a size', () => {
    expect(() => createRun(dna, { like, size: 3 })).toThrow(OptionError);
  });
});

/** The law of the ordered lists of `count` words, drawn one after another without replacement. */
function successive(weights: Record<string, number>, count: number): [string, number][] {
  if (count === 0) return [['', 1]];
  const total = Object.values(weights).reduce((a, b) => a + b);
  return Object.entries(weights).flatMap(([word, weight]) => {
    const others = Object.fromEntries(Object.entries(weights).filter(([other]) => other !== word));
    return successive(others, count - 1).map(([rest, p]): [string, number] => [
      `${word} ${rest}`.trim(),
      (p * weight) / total,
    ]);
  });
}

describe('unique', () => {
  const lists = (model: ReturnType<typeof loadList>, size: number, count: number) =>
    Array.from({ length: 2000 }, (_, seed) => generate(model, { size, count, seed, unique: true }).join(' '));

  test('follows the law of successive draws by rejection', () => {
    const model = loadList('TYPE = LIST WORDS = aa ab bb bb bc WEIGHTS = a 3');
    assertFollows(lists(model, 2, 3), new Map(successive({ aa: 9, ab: 3, bb: 2, bc: 1 }, 3)));
  });

  describe.each(['unfold', 'conditioned'] as const)('through %s', (capability) => {
    test.each([100, 1e30])(
      'follows that law when one word has weight %d, with ambiguity and aliases',
      (heavy) => {
        const text = `TYPE = LIST WORDS = ha ha ab cb bb ba WEIGHTS = h ${heavy} a 2 ALIASES = c = a`;
        const law = successive({ ha: 4 * heavy, ab: 3, bb: 1, ba: 2 }, 3);
        assertFollows(lists(loadList(text, [capability]), 2, 3), new Map(law));
      },
    );

    test('finds every word when weights span thousands of orders of magnitude, and then counts them', () => {
      const words = allWords('ab', 5);
      const model = loadList(`TYPE = LIST WORDS = ${words.join(' ')} WEIGHTS = a 1e300`, [capability]);
      const found = generate(model, { size: 5, count: 32, seed: 1, unique: true });
      const lightness = (word: string) => word.replaceAll('a', '').length;
      expect(found.toSorted()).toEqual(words);
      expect(found.map(lightness)).toEqual(words.map(lightness).sort());
      expect(generate(model, { size: 5, count: 9, seed: 1, unique: true })).toEqual(found.slice(0, 9));
      for (const count of [33, 1e15]) {
        expect(() => createRun(model, { size: 5, count, unique: true })).toThrow('only 32 distinct words');
      }
    });

    test('takes words that print the same for one, however they are cut', () => {
      const model = loadList('TYPE = LIST WORDS = xc ay zw ca ALIASES = x = ab y = bc z = abc w = ""', [
        capability,
      ]);
      expect(() => createRun(model, { size: 2, count: 3, unique: true })).toThrow('only 2 distinct words');
    });
  });

  test('tells words apart by their spaces', () => {
    const model = loadDice('FACES = a aa');
    expect(generate(model, { size: 2, count: 4, unique: true }).sort()).toEqual([
      'a a',
      'a aa',
      'aa a',
      'aa aa',
    ]);
  });

  test('gives up on a model that can only be drawn from', () => {
    expect(() => createRun(dna, { size: 1, count: 5, unique: true })).toThrow(/only 4 of 5.*limit/);
  });

  test('holds across records, in any order of asking, whatever the count', () => {
    const like = ['a', 'b'].map((id) => ({ id, length: 6 }));
    const run = createRun(dna, { like, count: 2048, seed: 1, unique: true });
    const all = Array.from({ length: 4096 }, (_, index) => drawText(run, 4095 - index)).reverse();
    expect(new Set(all).size).toBe(4096);
    expect(generate(dna, { like, seed: 1, unique: true })).toEqual([all[0], all[2048]]);
  });

  test('refuses what memory cannot hold', () => {
    expect(() => createRun(dna, { size: 1e6, count: 1e6, unique: true })).toThrow('limit');
    expect(() => createRun(dna, { size: 3e9, unique: true })).toThrow('limit');
  });

  test('only rejects, where a model names parts that it could not find again', () => {
    const model = { ...loadList('TYPE = LIST WORDS = a b WEIGHTS = a 1e30', ['unfold']), annotates: true };
    expect(() => createRun(model, { size: 1, count: 2, unique: true })).toThrow('only 1 of 2');
  });

  test('trusts a large count as a bound', () => {
    const counted = { ...dna, count: (size: number) => 4n ** BigInt(size) };
    expect(() => createRun(counted, { size: 12, count: 2e7, unique: true })).toThrow('at most 16777216');
  });
});
