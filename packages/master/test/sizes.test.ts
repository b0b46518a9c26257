import type { Diagnostic } from '@genrgens/core';
import { assertFollows } from '@genrgens/core/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { logarithm, power } from '../src/sizes/portable-math.js';
import { cycle, lines, load, master } from './fixtures.js';

const sized = (formula: string) => master(`A : "t" SIZE = ${formula}`);
const sizes = (formula: string, count = 1) =>
  lines(sized(formula), {}, { count }).map(({ length }) => length);
const drawn = (formula: string, count: number) => sizes(formula, count).map(String);

describe('formulas', () => {
  test.each([
    ['2 + 4 * 3', 14],
    ['(2 + 4) * 3', 18],
    ['30 - 7 - 2', 21],
    ['48 / 4 / 3', 4],
    ['2 ^ 2 ^ 3', 256],
    ['20 + -3 ^ 2', 11],
    ['(-3) ^ 2', 9],
    ['64 * 2 ^ -2 ^ 2', 4],
    ['- - 4 + +1', 5],
    ['9 − 2 ∗ 2ˆ2', 1],
    ['Pow(5, 2) + POW(4)', 41],
    ['log(32) + log(3, 81)', 9],
    ['floor(log(10, 1000)) + ceil(log(5, 125))', 6],
    ['floor(125 ^ (1 / 3)) + ceil(49 ^ 0.5)', 12],
    ['12.25 ^ .5', 4],
    ['floor(3.9) + 10 * ceil(1.1) + 100 * round(0.5)', 123],
    ['5 + round(-1.5)', 4],
    ['min(4, 7) + 10 * max(4, 7)', 74],
    ['min(1 / 0, 6)', 6],
    ['0.5', 1],
    ['0.49999999999999994', 0],
    ['1.2e1 + 3. + 00', 15],
    ['normal(7, 0) + uniform(2.5, 3.5)', 10],
    ['X + var(X, 2.25) * X * 16', 81],
    ['var(ω, 2) + var(x, 3) * var(X, 4) + x', 17],
  ])('%s is %i', (formula, value) => expect(sizes(formula)).toEqual([value]));

  test('a long formula takes no stack', () => {
    expect(sizes(`1${'+1'.repeat(9_999)}`)).toEqual([10_000]);
    expect(sizes(`2${'^1'.repeat(9_999)}`)).toEqual([2]);
    expect(sizes(`${'-'.repeat(10_000)}3`)).toEqual([3]);
    expect(sizes(`${'ceil('.repeat(200)}3${')'.repeat(200)}`)).toEqual([3]);
  });

  test('powers and logarithms agree with the platform', () => {
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(between(1e-3, 1e3), between(-4, 4), between(1e-300, 1e300), (base, exponent, x) => {
        expect(Math.abs(power(base, exponent) / base ** exponent - 1)).toBeLessThan(6e-14);
        const expected = Math.log(x) / Math.log(base + 1);
        expect(Math.abs(logarithm(base + 1, x) - expected)).toBeLessThanOrEqual(6e-14 * Math.abs(expected));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  test('whole roots and logarithms are exact', () => {
    for (let base = 2; base <= 300; base++) {
      for (let exponent = 1, x = base; x < 2 ** 53; exponent++, x *= base) {
        expect([power(base, exponent), logarithm(base, x), power(x, 1 / exponent)]).toEqual([
          x,
          exponent,
          base,
        ]);
      }
    }
  });
});

describe('laws', () => {
  test.each([
    ['uniform(2, 6)', { 2: 1, 3: 1, 4: 1, 5: 1 }],
    ['Random(2)', { 0: 1, 1: 1 }],
    ['3 + uniform(-2.5, 0.5)', { 1: 1, 2: 1, 3: 1 }],
    ['uniform(2) + uniform(2)', { 0: 1, 1: 2, 2: 1 }],
    ['var(X, uniform(2)) + X', { 0: 1, 2: 1 }],
  ])('%s', (formula, law) => assertFollows(drawn(formula, 4000), law));

  test('normal sizes follow the integral of the density', () => {
    const law = (sd: number) => {
      const cells = new Map<string, number>();
      for (let x = -0.4995; x < 60.5; x += 0.001) {
        const size = String(Math.abs(Math.round(x)));
        cells.set(size, (cells.get(size) ?? 0) + Math.exp(-(((x - 30) / sd) ** 2) / 2));
      }
      return cells;
    };
    const samples = drawn('normal(30, 5)', 100_000);
    assertFollows(samples, law(5));
    expect(() => assertFollows(samples, law(5.15))).toThrow('wrong distribution');
  });
});

describe('the scope', () => {
  test('variables follow the sequence, from 0 in each', () => {
    const text = master('B : "u" SIZE Total\nA : "t" size = var(Total, Total + 1)');
    expect(lines(text, { main: cycle('B A') }, { size: 5, count: 2 })).toEqual(['tuttuu', 'tuttuu']);
  });

  test('a nested master has variables and a length of its own', () => {
    const inner = master('A : "u" SIZE = var(X, X + N)');
    expect(lines(master('A : "inner" SIZE = var(X, X + 1)'), { inner }, { size: 2 })).toEqual([
      'u'.repeat(7),
    ]);
  });

  test('length is that of the main sequence, also where it ends early', () => {
    const text = sized('Length + SIZE + n');
    expect(lines(text, {}, { size: 2 })[0]).toHaveLength(2 * 6);
    expect(lines(text, { main: cycle('A STOP = 3') }, { size: 9 })[0]).toHaveLength(3 * 9);
  });

  test('measuring a long main sequence does not change it', () => {
    const files = { main: cycle('A m PICK = T') };
    const [measured] = lines(sized('length - 69999'), files, { size: 70_000 });
    expect(measured).toBe(lines(sized('1'), files, { size: 70_000 })[0]);
  });

  test('negative sizes give 0 and one warning', () => {
    const warnings: Diagnostic[] = [];
    const text = master('A : "t" SIZE = -1\nB : "inner" SIZE = 1');
    const files = { main: cycle('A m B'), inner: master('A : "u" SIZE = -5') };
    const warn = (warning: Diagnostic) => warnings.push(warning);
    expect(lines(text, files, { size: 3, count: 2, warn })).toEqual(['m', 'm']);
    expect(warnings).toMatchObject([
      { message: expect.stringMatching(/negative/), location: { file: 'top', line: 5, column: 16 } },
    ]);
  });
});

describe('mistakes', () => {
  test.each([
    ['', /top:5:15: expected a number.*end of the clause/],
    ['2 +* 3', /top:5:19: expected a number/],
    ['2 3', /top:5:18: expected an operator/],
    ['2 % 3', /top:5:18: expected an operator/],
    ['2,5', /top:5:17:.*Write 2\.5/s],
    ['(2 + 3', /top:5:16: this "\(" is not closed/],
    ['2)', /top:5:17: this "\)" closes nothing/],
    ['nromal(1, 2)', /unknown function "nromal".*Did you mean normal/s],
    ['constructor(1)', /unknown function/],
    ['normal(1)', /normal takes 2 arguments, not 1/],
    ['log()', /log takes 1 or 2 arguments, not 0/],
    ['floor(1, 2)', /floor takes 1 argument, not 2/],
    ['var(Gap, 1) + gap', /top:5:30: no var declares "gap".*Did you mean Gap/s],
    ['__proto__', /no var declares/],
    ['var(1, 2)', /var takes a name and a value/],
    ['var(X + 1, 2)', /var takes a name and a value/],
    ['var(N, 2)', /"N" is the length of the main sequence/],
    [`${'('.repeat(201)}1${')'.repeat(201)}`, /top:5:216:.*limit/],
    ['1+'.repeat(500_000), /top:4:1:.*limit/],
  ])('at loading, case %#', (formula, message) => expect(() => load(sized(formula))).toThrow(message));

  test.each([
    ['1 / 0', /top:5:16: cannot expand "A" from t at size Infinity/],
    ['log(0)', /size -Infinity: the size is not a finite number/],
    ['(-8) ^ 0.5', /size NaN/],
    ['1e13', /top:5:16:.*limit/],
    ['1 + uniform(4, 4)', /top:5:20: uniform\(4, 4\) has no whole number/],
    ['uniform(1e30)', /limit/],
    ['normal(9, -1)', /negative standard deviation/],
  ])('at drawing, %s', (formula, message) => expect(() => sizes(formula)).toThrow(message));
});
