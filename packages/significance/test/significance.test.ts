import {
  createCodes,
  drawText,
  loadModel,
  type ModelPlugin,
  OptionError,
  Registry,
  type Run,
  Scanner,
  createRun,
} from '@genrgens/core';
import { assertFollows } from '@genrgens/core/testing';
import { type Resample, significance, type SignificanceOptions } from '@genrgens/significance';
import { describe, expect, test } from 'vitest';

/** Independent uniform symbols, in chunks of two, so that motifs and masks cross their ends. */
const uniform: ModelPlugin = {
  types: ['UNIFORM'],
  clauses: [{ name: 'OVER' }],
  createModel(description) {
    const symbols: string[] = [];
    for (const scanner = new Scanner(description.require('OVER')); !scanner.done;)
      symbols.push(scanner.readSymbol('WORDS'));
    return {
      symbols,
      spacing: 'WORDS',
      sampler: () => ({
        prepare() {},
        *draw(size, random) {
          for (let done = 0; done < size; done += 2) {
            yield createCodes(symbols.length, Math.min(2, size - done)).map(() =>
              random.below(symbols.length),
            );
          }
        },
      }),
    };
  },
};

const over = (symbols: string) =>
  loadModel(`TYPE = UNIFORM OVER = ${symbols}`, { registry: new Registry([uniform]) });
const records = (...texts: string[]) => texts.map((letters, i) => ({ id: `r${i}`, letters }));
const test1 = (texts: string[], motif: string, rest: Partial<SignificanceOptions> = {}) =>
  significance({
    observed: records(...texts),
    motifs: [motif],
    nullModel: over('A C G T'),
    count: 20,
    seed: 1,
    ...rest,
  })[0];
const occurrences = (text: string, motif: string) => text.match(new RegExp(`(?=${motif})`, 'g'))?.length ?? 0;

describe('observed counts', () => {
  test.each([
    ['overlap', ['AAAAC', 'AAA'], 'AAA', false, 3],
    ['stay inside records', ['CAA', '', 'AC'], 'AAA', false, 0],
    ['take IUPAC codes, any case and U', ['uagTAAtac'], 'uAr', false, 2],
    ['skip windows with an unknown letter', ['ANAACARA'], 'ANA', false, 1],
    ['take the other strand', ['GGATTCC'], 'GGA', true, 2],
    ['take a palindrome once', ['GATC'], 'GATC', true, 1],
  ])('%s', (_, texts, motif, bothStrands, count) => {
    expect(test1(texts, motif, { bothStrands }).observed).toBe(count);
  });
});

describe('random sets', () => {
  test('follow the exact law of the count, over the windows that could match', () => {
    const law = new Map<string, number>();
    for (let bits = 0; bits < 2 ** 10; bits++) {
      const text = bits.toString(2).padStart(10, '0');
      const count = String(occurrences(`${text.slice(0, 3)} ${text.slice(3, 7)} ${text.slice(7)}`, '00'));
      law.set(count, (law.get(count) ?? 0) + 1);
    }
    const { nullCounts } = test1(['NACANNNCCAC', 'AAC'], 'AA', { nullModel: over('A C'), count: 5000 });
    assertFollows(Array.from(nullCounts, String), law);
  });

  test('are the sequences of a run with the same lengths and seed, and give every figure', () => {
    const run = createRun(over('A C G T'), { like: [{ id: 'r', length: 40 }], count: 20, seed: 1 });
    const counts = Array.from({ length: 20 }, (_, i) => occurrences(drawText(run, i), 'A C'));
    const mean = counts.reduce((a, b) => a + b) / 20;
    const sd = Math.sqrt(counts.reduce((sum, count) => sum + (count - mean) ** 2, 0) / 19);
    expect(test1(['ACAC'.padEnd(40, 'G')], 'AC')).toEqual({
      motif: 'AC',
      observed: 2,
      mean,
      sd,
      z: (2 - mean) / sd,
      pOver: (1 + counts.filter((count) => count >= 2).length) / 21,
      pUnder: (1 + counts.filter((count) => count <= 2).length) / 21,
      nullCounts: Float64Array.from(counts),
    });
  });

  test('have as many letters as the record under a model of codons, and no z when they do not vary', () => {
    expect(test1(['ACGTACGTAC'], 'NN', { nullModel: over('ACG TTT') })).toMatchObject({
      observed: 9,
      mean: 9,
      sd: 0,
      z: null,
      pOver: 1,
      pUnder: 1,
    });
  });

  test('are resampled from the stretches between unknown letters', () => {
    let stretches: string[] = [];
    const nullModel: Resample = (given, request): Run => {
      stretches = given.map(({ letters }) => new TextDecoder().decode(letters as Uint8Array));
      return createRun(over('A'), {
        ...request,
        like: given.map(({ id, letters }) => ({ id, length: letters.length })),
      });
    };
    expect(test1(['NacgTNNNAAC', 'NN'], 'AA', { nullModel })).toMatchObject({ observed: 1, mean: 5 });
    expect(stretches).toEqual(['ACGT', 'AAC']);
  });

  test('report progress, unknown letters, and sequences that come out short', () => {
    const heard: string[] = [];
    test1(['ACNACACA'], 'AC', {
      nullModel: over('A C x ALIASES = x = ""'),
      warn: ({ message }) => heard.push(message),
      progress: (_, done, total) => heard.push(`${done}/${total}`),
    });
    expect(heard).toEqual([
      expect.stringContaining('1 of the 8'),
      '0/160',
      expect.stringContaining('shorter'),
    ]);
  });
});

test('bad requests are refused', () => {
  expect(() => test1(['ACGT'], 'AE')).toThrow('outside the alphabet');
  expect(() => test1(['NNNN'], 'AC')).toThrow('no known letter');
  expect(() => test1(['ACGT'], 'AC', { count: 0 })).toThrow(OptionError);
  expect(() => test1(['ACGT'], 'AC', { motifs: [] })).toThrow(OptionError);
  expect(() => test1(['ACGT'], 'AC', { count: 1e12 })).toThrow('limit');
});
