import { generate, loadModel } from '@genrgens/core';
import { assertFollows } from '@genrgens/core/testing';
import '@genrgens/markov';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const load = (clauses) => loadModel(`TYPE = MARKOV ${clauses}`, { name: 'm.ggd' });
const draw = (clauses, size, options = {}) =>
  generate(load(clauses), { size, count: 3000, seed: 1, options });

describe('tables', () => {
  test('give the same sequences in any order of entries', () => {
    const entries = ['aa 1', 'ab 2', 'ba 3', 'bb 4'];
    const clauses = (list) => `ORDER = 1 SYMBOLS = LETTERS FREQUENCIES = ${list.join(' ')}`;
    expect(draw(clauses(entries.toReversed()), 9)).toEqual(draw(clauses(entries), 9));
  });

  test.each([
    ['ORDER = 0 PHASE = 0 FREQUENCIES = 1 2.5 2 75e-1', 1, { 1: 1, 2: 3 }],
    [
      'ORDER = 1 START = "1" 1 FREQUENCIES = 1 2 00 1 3 1 1 4 5000000000 1 5 5e9 ;',
      2,
      { '1 3': 1, '1 4': 5e9, '1 5': 5e9 },
    ],
    [
      'ORDER = 1 SYMBOLS = LETTERS START = a 1 FREQUENCIES = aa\' 1 a"#" 2 a b 3 a’a 1',
      2,
      { "aa'": 1, 'a#': 2, ab: 3 },
    ],
    ['ORDER = 0 START = x y 1 y x 3 FREQUENCIES = a 1', 3, { 'x y a': 1, 'y x a': 3 }],
    ['ORDER = 1 START = x y 1 y x 3 FREQUENCIES = a a 1', 1, { x: 1, y: 3 }],
    [
      'ORDER = 0 FREQUENCIES = __proto__ 1 constructor 1',
      1,
      new Map([
        ['__proto__', 1],
        ['constructor', 1],
      ]),
    ],
    [
      'ORDER = 0 PHASE = 2 HMMFREQUENCIES = P 1 0 Q 0 1 ; P: a 1 0 b 1 0; Q: c 0 1',
      2,
      { 'a c': 1, 'b c': 1 },
    ],
  ])('%s', (clauses, size, law) => assertFollows(draw(clauses, size), law));

  test('read the same as LETTERS, through the fast path, and as WORDS', () => {
    const count = fc.constantFrom(
      '0',
      '7',
      '00',
      '2.5',
      '3.',
      '.5',
      '25e-1',
      '1E1',
      '+2',
      '0.0',
      '12345678901234567e-16',
      '0000000000000000003',
    );
    const entry = fc.tuple(
      fc.array(fc.constantFrom(...'ab1é'), { minLength: 2, maxLength: 2 }),
      count,
      count,
      fc.constantFrom(' ', '\n', '\r\n\t'),
    );
    const property = fc.property(
      fc.array(entry, { minLength: 20, maxLength: 60 }),
      fc.constantFrom('', ';', 'ALIAS = a = x'),
      (entries, tail) => {
        const sequences = (spacing, gap) => {
          const table = entries
            .map(([word, first, second, end]) => `${word.join(gap)} ${first} ${second}${end}`)
            .join('');
          const model = load(
            `ORDER = 1 PHASE = 2 SYMBOLS = ${spacing} FREQUENCIES = ${`${table}${tail}`.trimEnd()}`,
          );
          return generate(model, { size: 50, count: 9, seed: 1, options: { deadEnds: 'stop' } })
            .join()
            .replaceAll(' ', '');
        };
        expect(sequences('LETTERS', '')).toBe(sequences('WORDS', ' '));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test.each(['1e-999', '1e999', '1.2.3', '1-2', '2,5', '1e'])(
    'refuse the count %s deep in a table',
    (count) => {
      expect(() =>
        load(`ORDER = 0 SYMBOLS = LETTERS FREQUENCIES = a 1 a 1 a 1 a 1\na ${count} a 1 `),
      ).toThrow('m.ggd:2:3');
    },
  );

  test('add up repeated entries, with one warning', () => {
    const clauses = 'ORDER = 0 FREQUENCIES =\na 0 b 2\nb 1 a 1 a 2';
    assertFollows(draw(clauses, 1), { a: 1, b: 1 });
    expect(load(clauses).warnings).toMatchObject([
      { location: { line: 3, column: 1 }, message: expect.stringContaining('2 more') },
    ]);
  });

  test('warn of a state that never comes', () => {
    expect(load('ORDER = 0 HMMFREQUENCIES = P 1; P: a 1; Q: b 1;').warnings).toMatchObject([
      { message: expect.stringContaining('"Q"') },
    ]);
  });

  test.each([
    ['FREQUENCIES = a 1', /ORDER clause is missing/],
    ['ORDER = 0', /FREQUENCIES clause is missing/],
    ['ORDER = -1 FREQUENCIES = a 1', /1:23: expected a whole number/],
    ['ORDER = 99999999999 FREQUENCIES = a 1', /limit/],
    ['ORDER = 0 PHASE = 99999999999 FREQUENCIES = a 1', /limit/],
    ['ORDER = 0 FREQUENCIES =', /no count above 0/],
    ['ORDER = 0 FREQUENCIES = a 0', /no count above 0/],
    ['ORDER = 1 FREQUENCIES =\na 1 b 2', /2:5: expected a count[^]*ORDER = 1/],
    ['ORDER = 1 SYMBOLS = LETTERS FREQUENCIES =\naa 1 abc 2', /2:6: the word "abc" has 3 symbols/],
    ['ORDER = 1 SYMBOLS = LETTERS FREQUENCIES =\na 1 2', /2:1: the word "a" has 1 symbol/],
    ['ORDER = 0 PHASE = 2 FREQUENCIES =\na 1 b 2', /2:5: expected a count[^]*2 numbers/],
    ['ORDER = 1 PHASE = 2 FREQUENCIES = a a 1 0', /no sequence can start/],
    ['ORDER = 2 START = a 1 FREQUENCIES = a a a 1', /at least 2 symbols/],
    ['ORDER = 0 START = a 1 b b 1 FREQUENCIES = a 1', /Every word here has 1 symbol/],
    ['ORDER = 0 START = a 2,5 FREQUENCIES = a 1', /Write 2.5/],
    ['ORDER = 0 START = 7 1 FREQUENCIES = 7 1', /quotes/],
    ['ORDER = 0 START = a 0 FREQUENCIES = a 1', /START has no count/],
    ['ORDER = 0 FREQUENCIES = a 1 HMMFREQUENCIES = a 1', /not both/],
    ['ORDER = 0 FREQUENCIES = P 1 ; P : a 1 ;', /HMMFREQUENCIES/],
    ['ORDER = 0 HMMFREQUENCIES = P 1 Q 1; P: a 1;', /"Q" has no table/],
    ['ORDER = 0 HMMFREQUENCIES = P 1; P: a 0;', /"P" has no count/],
    ['ORDER = 0 HMMFREQUENCIES = P 1; P: a 1; P: a 1;', /has a table already/],
    ['ORDER = 0 HMMFREQUENCIES = P 1 Q 1; P: a 1\nQ: a 1;', /2:2: [^]*missing ";"/],
    ['ORDER = 0 HMMFREQUENCIES = P 1\nP: a 1;', /2:2: [^]*missing ";"/],
  ])('%s is refused', (clauses, message) => expect(() => load(clauses)).toThrow(message));
});

describe('dead ends', () => {
  const clauses = 'ORDER = 1 START = a 1 FREQUENCIES = a a 1 a b 1 b c 1 z y 1';

  test('are refused from the first size that can meet one', () => {
    assertFollows(draw(clauses, 3), { 'a a a': 1, 'a a b': 1, 'a b c': 2 });
    expect(() => draw(clauses, 4)).toThrow(/"c" has no exit, and can be reached after 3 symbols[^]*-m F/);
  });

  test('stop the sequence with -m F', () => {
    assertFollows(draw(clauses, 4, { deadEnds: 'F' }), {
      'a a a a': 1,
      'a a a b': 1,
      'a a b c': 2,
      'a b c': 4,
    });
  });

  test('are among the facts and warnings of a check', () => {
    const warnings = [];
    expect(load(clauses).describe({ warn: (warning) => warnings.push(warning) })).toContainEqual({
      label: 'dead ends',
      value: 'from size 4',
    });
    expect(warnings).toHaveLength(1);
  });
});
