import { generate, InputError, loadModel, type Model } from '@genrgens/core';
import { describe, expect, test } from 'vitest';
import { ANY_SIZE, prosite, rational } from './oracle.js';

const STANDARD = 'ACDEFGHIKLMNPQRSTVWY';

function wordsOf(model: Model) {
  const count = Number(model.count!(0, ANY_SIZE));
  return generate(model, { count, unique: true, seed: 1, ...ANY_SIZE }).sort();
}

function diagnosticOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError) return error.diagnostic;
    throw error;
  }
  throw new Error('it was not refused');
}

function inWords(expression: string, clauses = '') {
  return loadModel(`TYPE = RATEXP LANGUAGE = RATIONAL ${clauses} EXPRESSION = ${expression}`);
}

describe('LANGUAGE = RATIONAL', () => {
  test.each([
    ['a|b.c', ['a', 'bc']],
    ['(a|b) c', ['ac', 'bc']],
    ['ab{2}', ['abb']],
    ['(ab){ 1 , 2 }', ['ab', 'abab']],
    ['a{2}{0,2}', ['', 'aa', 'aaaa']],
    ['aεb()', ['ab']],
    ['(a|ε)"ε"', ['aε', 'ε']],
    ['C’{2}C', ["C'C'C"]],
    ['"|""*"?1,', ['|*1,', '|1,']],
    ['😀{2}', ['😀😀']],
    ['()', ['']],
  ])('%s', (expression, words) => expect(wordsOf(rational(expression))).toEqual(words));

  test('symbols are words by default, and aliases apply', () => {
    expect(wordsOf(inWords('Start.(exon|__proto__){1} end', 'ALIASES = end = stop'))).toEqual([
      'Start __proto__ stop',
      'Start exon stop',
    ]);
  });

  test('a run of bases warns, unless SYMBOLS says what is meant', () => {
    expect(inWords('ATG.A*').warnings).toMatchObject([{ message: '"ATG" counts as one symbol' }]);
    expect(inWords('ATG.A*', 'SYMBOLS = WORDS').warnings).toEqual([]);
    expect(inWords("A.C'.exon").warnings).toEqual([]);
  });

  test('a class in square brackets warns', () => {
    expect(rational('A[CG]').warnings[0].message).toContain('not a class');
  });

  test.each([
    ['a||b', 3, 'expected a symbol'],
    ['a.', 3, 'the end of the expression'],
    ['*a', 1, 'expected a symbol'],
    ['(a|)', 4, 'expected a symbol'],
    ['a(b|c', 2, 'not closed'],
    ['ab)', 3, 'closes nothing'],
    ['a{x}', 2, 'unexpected "{"'],
    ['a{5,2}', 2, 'greater than its maximum'],
    ['😀;', 3, 'unexpected ";"'],
  ])('%s is refused at column %i', (expression, column, cause) => {
    const { message, location } = diagnosticOf(() => rational(expression));
    expect(message).toContain(cause);
    expect(location).toMatchObject({ line: 2, column });
  });
});

describe('LANGUAGE = PROSITE', () => {
  test.each([
    ['<M-[ST](2)-\n [G>].', ['MSS', 'MSSG', 'MST', 'MSTG', 'MTS', 'MTSG', 'MTT', 'MTTG']],
    ['[<M]-K>', ['K', 'MK']],
    ['AC(2)D', ['ACCD']],
    ['(A-[CD])(2)', ['ACAC', 'ACAD', 'ADAC', 'ADAD']],
    ['a–c(0,1)', ['A', 'AC']],
    ['[CU]-B', ['CB', 'UB']],
    ['X', [...`${STANDARD}BZX`].sort()],
    ['{PG}', [...`${STANDARD}BZ`.replace(/[PG]/g, '')].sort()],
  ])('%s', (pattern, words) => expect(wordsOf(prosite(pattern))).toEqual(words));

  test('ALPHABET = STANDARD keeps x and {…} to the 20', () => {
    expect(wordsOf(prosite('x', 'ALPHABET = standard')).join('')).toBe(STANDARD);
    expect(wordsOf(prosite('{A}', 'ALPHABET = STANDARD')).join('')).toBe(STANDARD.slice(1));
  });

  test.each([
    ['C-J-C', 3, 'not an amino acid'],
    ['C-[AJ]', 5, 'not an amino acid'],
    ['C-x(5,2)', 4, 'greater than its maximum'],
    ['C--C', 3, 'unexpected "-"'],
    ['C-[AG-C', 3, 'not closed'],
    ['C-[]', 4, 'unexpected "]"'],
    ['C-x(2,)', 7, 'unexpected ")"'],
    ['C-<A', 3, 'unexpected "<"'],
    ['C.A', 3, 'unexpected "A"'],
    ['C-', 3, 'ends too soon'],
    ['C-x*', 4, 'unexpected character'],
    [`{${STANDARD}BZ}`, 1, 'excludes every amino acid'],
  ])('%s is refused at column %i', (pattern, column, cause) => {
    const { message, location } = diagnosticOf(() => prosite(pattern));
    expect(message).toContain(cause);
    expect(location).toMatchObject({ line: 2, column });
  });
});

describe('requests', () => {
  test('a size with no word names the nearest that have one', () => {
    expect(() => generate(rational('(abc)+'), { size: 100 })).toThrow(/99 and 102/);
    expect(() => generate(prosite('C-x(2,4)-C'), { size: 10 ** 12 })).toThrow(/has one is 6/);
    expect(() => generate(prosite('C-x(2,4)-C'), { size: 0 })).toThrow(/has one is 4/);
  });

  test('an infinite language needs a size', () => {
    expect(() => generate(rational('ab*'), ANY_SIZE)).toThrow('infinite');
    expect(() => rational('ab*').count!(0, ANY_SIZE)).toThrow('infinite');
    expect(generate(rational('a()*'), ANY_SIZE)).toEqual(['a']);
  });

  test('ALPHABET is for PROSITE alone', () => {
    expect(() => rational('a', 'ALPHABET = STANDARD')).toThrow('LANGUAGE = PROSITE');
  });
});

describe('limits', () => {
  test.each([
    ['nesting', () => rational(`${'('.repeat(501)}a${')'.repeat(501)}`)],
    ['a repeat', () => prosite('x(2000000000)')],
    ['repeats of repeats', () => rational('((ab){1000}c){1000}')],
    ['many repeats', () => rational('a{999999}b{999999}')],
    ['length', () => rational('a.'.repeat(500_000) + 'a')],
    ['tokens', () => prosite('A'.repeat(250_001))],
    ['optional parts', () => rational('a?b?'.repeat(2500))],
  ])('refuse %s', (_, load) => expect(() => generate(load(), { size: 1 })).toThrow('limit'));

  test('a repeat of optional parts is not quadratic', () => {
    expect(rational('(a?b?){5000}').count!(10)).toBe(1024n);
  });

  test('the deepest nesting fits the stack', () => {
    const model = rational(`${'(a|b'.repeat(500)}${')?'.repeat(500)}`);
    expect(model.count!(400)).toBe(2n);
  });

  test('a long flat expression fits the stack', () => {
    const word = 'abc'.repeat(10_000);
    expect(generate(rational([...word].join('.')), { size: word.length })).toEqual([word]);
    const names = Array.from({ length: 10_000 }, (_, index) => `w${index}`);
    expect(inWords(names.map((name) => `${name} ${name}`).join('|')).count!(2)).toBe(10_000n);
  });
});
