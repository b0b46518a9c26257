import { AliasTable, Random } from '@genrgens/core';
import { assertFollows } from '@genrgens/core/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { philox } from '../src/random/philox.js';
import { xoshiro } from '../src/random/xoshiro.js';

const samples = (count, draw) => Array.from({ length: count }, (_, index) => String(draw(index)));
/** A stream that gives these words, then zeros. */
const scripted = (...words) => Object.assign(new Random(0), { int32: () => (words.shift() ?? 0) | 0 });

describe('reference values', () => {
  test('xoshiro128++ from the state 1, 2, 3, 4', () => {
    const state = Int32Array.of(1, 2, 3, 4);
    expect(Array.from({ length: 6 }, () => xoshiro(state) >>> 0)).toEqual([
      641, 1573767, 3222811527, 3517856514, 836907274, 4247214768,
    ]);
    for (let step = 6; step < 102400; step++) xoshiro(state);
    expect(xoshiro(state) >>> 0).toBe(0x2c873cfa);
  });

  test.each([
    [
      [0, 0, 0, 0],
      [0, 0],
      [0x6627e8d5, 0xe169c58d, 0xbc57ac4c, 0x9b00dbd8],
    ],
    [
      [-1, -1, -1, -1],
      [-1, -1],
      [0x408f276d, 0x41c83b0e, 0xa20bc7c6, 0x6d5451fd],
    ],
    [
      [0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344],
      [0xa4093822, 0x299f31d0],
      [0xd16cfe09, 0x94fdcceb, 0x5001e420, 0x24126ea1],
    ],
  ])('Philox4x32-10, known answer %#', (counter, key, answer) => {
    const block = Int32Array.from(counter);
    philox(block, ...key);
    expect(block).toEqual(Int32Array.from(answer));
  });
});

describe('Random', () => {
  test('neighbouring seeds, indices and records share nothing', () => {
    const uniform = Object.fromEntries(samples(16, (i) => i).map((key) => [key, 1]));
    for (const start of [
      (i) => new Random(i),
      (i) => new Random(i * 2 ** 32),
      (i) => new Random(0, i * 2 ** 32),
      (i) => new Random(0, 0, i),
    ]) {
      assertFollows(
        samples(8000, (i) => start(2 * i).below(4) * 4 + start(2 * i + 1).below(4)),
        uniform,
      );
    }
  });

  test('below is uniform where a remainder would not be', () => {
    const random = new Random(1);
    assertFollows(
      samples(9000, () => random.below(3)),
      { 0: 1, 1: 1, 2: 1 },
    );
    assertFollows(
      samples(9000, () => Math.floor(random.below(3 * 2 ** 51) / 2 ** 51)),
      { 0: 1, 1: 1, 2: 1 },
    );
    expect(scripted(0, 2 ** 31).below(3)).toBe(1);
  });

  test('bernoulli reads as many bits as it takes', () => {
    expect(scripted().bernoulli(Number.MIN_VALUE)).toBe(true);
    expect(scripted().bernoulli(0)).toBe(false);
    expect(scripted(-1).bernoulli(1)).toBe(true);
    expect(scripted(0, 0, 15).bernoulli(2 ** -92)).toBe(true);
    expect(scripted(0, 0, 16).bernoulli(2 ** -92)).toBe(false);
  });

  test('pick follows its weights, and can reach the lightest', () => {
    const random = new Random(1);
    const weights = [5000, 0, 1, 2500, 1.5, 0.5];
    assertFollows(
      samples(400_000, () => random.pick(weights)),
      { ...weights },
    );
    expect(scripted().pick([1e300, 1, 0, 1e-300])).toBe(3);
    expect(random.pick(new Array(10_000).fill(1))).toBeGreaterThanOrEqual(0);
  });
});

describe('AliasTable', () => {
  test('its cells add up to each probability', () => {
    const weight = fc.oneof(fc.nat(5), fc.double({ min: 1e-100, max: 1e100, noNaN: true }));
    const rows = fc.array(weight, { minLength: 1, maxLength: 40 }).filter((row) => row.some(Boolean));
    const property = fc.property(rows, (weights) => {
      const { keep, alias } = new AliasTable(weights);
      const total = weights.reduce((sum, each) => sum + each);
      const mass = [...keep];
      keep.forEach((kept, cell) => (mass[alias[cell]] += 1 - kept));
      mass.forEach((found, column) => {
        const due = ((weights[column] ?? 0) / total) * keep.length;
        expect(Math.abs(found - due)).toBeLessThanOrEqual(due * keep.length * 2 ** -50);
      });
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('draws each row by its own weights', () => {
    const random = new Random(1);
    const table = new AliasTable([7, 1, 0, 2, 4, 1e308, 1e308], [0, 1, 1, 5, 7]);
    expect(table.draw(random, 0)).toBe(0);
    assertFollows(
      samples(20_000, () => table.draw(random, 2)),
      { 0: 1, 2: 2, 3: 4 },
    );
    assertFollows(
      samples(2000, () => table.draw(random, 3)),
      { 0: 1, 1: 1 },
    );
  });

  test('a tiny probability stays possible, and zero stays impossible', () => {
    expect(new AliasTable([1e-300, 1e300]).draw(scripted())).toBe(0);
    expect(new AliasTable([0, 1]).draw(scripted())).toBe(1);
  });
});

test('assertFollows fails on a slight bias and on an impossible outcome', () => {
  const random = new Random(1);
  const biased = samples(40_000, () => random.bernoulli(0.52));
  expect(() => assertFollows(biased, { true: 1, false: 1 })).toThrow('wrong distribution');
  expect(() => assertFollows(biased, { true: 1 })).toThrow('impossible');
});
