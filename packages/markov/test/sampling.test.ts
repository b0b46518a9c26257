import { createRun, drawText, generate, loadModel, Random } from '@genrgens/core';
import { assertFollows, contractTests } from '@genrgens/core/testing';
import { markovPlugin } from '@genrgens/markov';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { xoshiro } from '../../core/src/random/xoshiro.js';
import kernelBytes from '../src/generated/walk.js';
import { chainLaw, emissions, hiddenLaw, written } from './exact-law.js';

const stop = { deadEnds: 'stop' };

function describeChain(counts, rest = '', clause = 'FREQUENCIES') {
  const [word, row] = Object.entries(counts)[0];
  return `TYPE = MARKOV ORDER = ${word.length - 1} PHASE = ${row.length} SYMBOLS = LETTERS\n${clause} =\n${written(counts)}\n${rest}`;
}

function describeHidden(moves, states) {
  const tables = Object.entries(states).map(([state, counts]) => `${state} : ${written(counts)} ;`);
  return describeChain(moves, `; ${tables.join('\n')}`, 'HMMFREQUENCIES');
}

function allWords(letters, length) {
  return length === 0
    ? ['']
    : allWords(letters, length - 1).flatMap((word) => [...letters].map((letter) => word + letter));
}

/** Counts from `least` to 9 for every word. */
function randomCounts(letters, order, phases, seed, least = 1) {
  const random = new Random(seed);
  const row = () => Array.from({ length: phases }, () => least + random.below(10 - least));
  return Object.fromEntries(allWords(letters, order + 1).map((word) => [word, row()]));
}

/**
 * Holds each step of a long sequence against its law. Through the cumulative law and a uniform number of its own,
 * a right step lands in each twentieth of [0, 1) equally often, whatever came before.
 */
function expectSteps(sequence, from, lawAt) {
  const random = new Random(99);
  const bins = [];
  for (let at = from; at < sequence.length; at++) {
    const exits = lawAt(at);
    const index = exits.findIndex(([symbol, p]) => symbol === sequence[at] && p > 0);
    if (index < 0) throw new Error(`impossible symbol at ${at}`);
    const below = exits.slice(0, index).reduce((sum, [, p]) => sum + p, 0);
    bins.push(String(Math.floor(20 * (below + random.real() * exits[index][1]))));
  }
  assertFollows(bins, { ...new Array(20).fill(1) });
}

function exitsOf(counts, letters, sequence) {
  const [word, { length: phases }] = Object.entries(counts)[0];
  return (at) => {
    const row = [...letters].map((letter) => [
      letter,
      counts[sequence.slice(at - word.length + 1, at) + letter]?.[at % phases] ?? 0,
    ]);
    const total = row.reduce((sum, [, count]) => sum + count, 0);
    return row.map(([letter, count]) => [letter, count / total]);
  };
}

const DENSE = describeChain(randomCounts('ACGT', 2, 3, 1));
const SPARSE = 'TYPE = MARKOV ORDER = 1\nFREQUENCIES = go go 30 go on 20 on go 9 on on 4 on end 1';
const HIDDEN = describeHidden(
  { XX: [3], XY: [1], YX: [1], YY: [2] },
  { X: randomCounts('ab', 2, 1, 2), Y: { b: [1], c: [2] } },
);

describe.each([
  ['uniform bases', describeChain({ A: [1], C: [1], G: [1], T: [1] })],
  ['independent residues', describeChain(randomCounts('ACDEFGHIKLMNPQRSTVWY', 0, 1, 1))],
  ['a dense chain', DENSE],
  ['a sparse chain', SPARSE],
  ['a hidden Markov model', HIDDEN],
  [
    'a hidden Markov model with a dead end',
    describeHidden({ XX: [30], XY: [1] }, { X: randomCounts('ab', 2, 1, 2), Y: { c: [1] } }),
  ],
])('%s', (_name, text) => {
  for (const { name, run } of contractTests(markovPlugin, { text, size: 40, otherSize: 7, options: stop }))
    test(name, run);

  test('keeps its seeded output', () => {
    const long = generate(text, { size: 120_000, seed: 2 ** 53 - 1, options: stop })[0];
    expect([
      ...generate(text, { size: 30, count: 3, seed: 1, options: stop }),
      long.slice(-30),
    ]).toMatchSnapshot();
  });
});

describe('short sequences follow the exact law', () => {
  test('of random chains, with phases, zeros, prefixes and dead ends', () => {
    const shape = fc.tuple(
      fc.constantFrom('ab', 'abc', 'ACGT'),
      fc.nat(2),
      fc.integer({ min: 1, max: 3 }),
      fc.nat(),
      fc.integer({ min: 1, max: 6 }),
      fc.boolean(),
    );
    const property = fc.property(shape, ([letters, order, phases, seed, size, started]) => {
      const counts = randomCounts(letters, order, phases, seed, 0);
      const start = started
        ? { [letters[0].repeat(order + 1)]: 1, [letters[1].repeat(order + 1)]: 3 }
        : undefined;
      const text = describeChain(counts, start ? `START = ${written(start)}` : '');
      assertFollows(
        generate(text, { size, count: 6000, seed: 1, options: stop }),
        chainLaw(counts, size, start),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('of a chain whose dead ends depend on the phase', () => {
    const counts = { aa: [1, 2], ab: [3, 1], ba: [0, 1], bc: [0, 2] };
    assertFollows(
      generate(describeChain(counts), { size: 6, count: 20_000, seed: 1, options: stop }),
      chainLaw(counts, 6),
    );
  });

  test('of hidden states with phases, their own orders and contexts that have no exit', () => {
    const moves = randomCounts('XY', 2, 2, 3);
    const states = {
      X: { aab: [1, 0], aba: [2, 5], bab: [0, 3], cbb: [4, 1] },
      Y: { ba: [1, 1], bc: [2, 0], cc: [0, 1] },
    };
    assertFollows(
      generate(describeHidden(moves, states), { size: 6, count: 40_000, seed: 1 }),
      hiddenLaw(chainLaw(moves, 6), states),
    );
  });

  test('of random hidden Markov models, with and without dead ends', () => {
    const small = (min) => fc.integer({ min, max: 2 });
    const property = fc.property(
      small(0),
      small(0),
      small(0),
      small(1),
      fc.nat(),
      fc.boolean(),
      (order, x, y, phases, seed, ends) => {
        const moves = randomCounts('XY', order, phases, seed);
        if (ends) moves[`${'X'.repeat(order)}Z`] = new Array(phases).fill(4);
        const states = {
          X: randomCounts('ab', x, phases, seed + 1),
          Y: randomCounts('abc', y, phases, seed + 2),
          Z: { z: new Array(phases).fill(1) },
        };
        const drawn = generate(describeHidden(moves, states), {
          size: 4,
          count: 6000,
          seed: 1,
          options: stop,
        });
        assertFollows(drawn, hiddenLaw(chainLaw(moves, 4), states));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test('and a sampler with one count a tenth off does not', () => {
    const drawn = generate(describeChain({ a: [11], b: [10] }), { size: 4, count: 20_000, seed: 1 });
    expect(() => assertFollows(drawn, chainLaw({ a: [10], b: [10] }, 4))).toThrow('wrong distribution');
  });
});

describe('long sequences follow the law at every step', () => {
  const PROTEIN = 'ACDEFGHIKLMNPQRSTVWY';
  test.each([
    ['ACGT', 0, 1],
    ['ACGT', 0, 7],
    ['ACGT', 1, 5],
    ['ACGT', 6, 1],
    ['ACGT', 7, 1],
    ['ACGTN', 2, 3],
    [PROTEIN, 1, 1],
    [PROTEIN, 0, 2],
  ])('over %s, at order %i with %i phases', (letters, order, phases) => {
    const counts = randomCounts(letters, order, phases, 4);
    // A fifth of the words are impossible, which shows any slip of context or phase between chunks.
    Object.entries(counts).forEach(
      ([word, row], index) => word.at(-1) !== 'A' && index % 5 === 1 && (row[index % phases] = 0),
    );
    const [sequence] = generate(describeChain(counts), { size: 160_001, seed: 1 });
    expect(sequence).toHaveLength(160_001);
    expectSteps(sequence, order, exitsOf(counts, letters, sequence));
  });

  test.each([
    ['uniform bases', { A: [2], C: [2], G: [2], T: [2] }, 'ACGT'],
    // A segment that starts from a wrong guess never joins the true path of a periodic chain.
    [
      'a chain of period 3',
      { ab: [1], ac: [2], bd: [1], cd: [3], ce: [1], be: [1], da: [1], ea: [1] },
      'abcde',
    ],
    ['a chain that rarely leaves its letter', { aa: [999], ab: [1], ba: [1], bb: [1999] }, 'ab'],
  ])('of %s', (_name, counts, letters) => {
    const [sequence] = generate(describeChain(counts), { size: 230_003, seed: 1 });
    expectSteps(sequence, 1, exitsOf(counts, letters, sequence));
  });

  test('at order 40, from a few entries', () => {
    const [a, b] = ['a'.repeat(40), 'b'.repeat(40)];
    const counts = { [`${a}a`]: [2], [`${b}b`]: [1] };
    for (let i = 0; i < 80; i++) counts[(a + b + a).slice(i, i + 41)] = [1];
    const [sequence] = generate(describeChain(counts), { size: 120_000, seed: 1 });
    expectSteps(sequence, 40, exitsOf(counts, 'ab', sequence));
  });

  test('over 70,000 words', () => {
    const entries = Array.from(
      { length: 70_000 },
      (_, i) => `w${i} w${(i + 1) % 70_000} 3 w${i} w${(i + 7) % 70_000} 1`,
    );
    const words = generate(`TYPE = MARKOV ORDER = 1 FREQUENCIES = ${entries.join('\n')}`, {
      size: 60_000,
      seed: 1,
    })[0].split(' ');
    assertFollows(
      words.slice(1).map((word, i) => String((word.slice(1) - words[i].slice(1) + 70_000) % 70_000)),
      { 1: 3, 7: 1 },
    );
  });

  test.each([2, 21])('for hidden states up to order %i, whose runs are annotated', (order) => {
    const states = {
      X: {
        [`${'a'.repeat(order)}b`]: [1, 0, 1],
        [`${'b'.repeat(order)}a`]: [2, 1, 3],
        [`b${'a'.repeat(order)}`]: [1, 5, 0],
      },
      Y: randomCounts('ab', 1, 3, 5),
    };
    const moves = randomCounts('XY', 1, 3, 6);
    const run = createRun(loadModel(describeHidden(moves, states)), { size: 110_000, seed: 1 });
    let path = '';
    for (const chunk of run.draw(
      0,
      (start, end, state) => (path += start === path.length ? state.repeat(end - start) : '?'),
    ))
      void chunk;
    const sequence = drawText(run, 0);
    expect(path).toHaveLength(110_000);
    expectSteps(path, 1, exitsOf(moves, 'XY', path));
    expectSteps(sequence, 0, (at) => {
      // The last 24 to 26 symbols, cut so that their length keeps the phase.
      const exits = emissions(states[path[at]], sequence.slice(Math.max(0, at - 24 - (at % 3)), at));
      return [...'ab'].map((letter) => [
        letter,
        exits.reduce((sum, [symbol, p]) => sum + (symbol === letter ? p : 0), 0),
      ]);
    });
  });
});

describe('rare symbols', () => {
  test('far below the resolution of a cell keep their probability', () => {
    const run = createRun(loadModel(describeChain({ A: [999_997], C: [1], G: [2] })), {
      size: 100_000_000,
      seed: 1,
    });
    const found = [0, 0, 0];
    for (const codes of run.draw(0))
      for (const code of [1, 2]) for (let at = -1; (at = codes.indexOf(code, at + 1)) >= 0;) found[code]++;
    expect(Math.abs(found[1] - 100)).toBeLessThan(4 * 10);
    expect(Math.abs(found[2] - 200)).toBeLessThan(4 * 14.2);
  });

  test('stay possible at any scale, and huge counts do not overflow', () => {
    const sampler = loadModel(describeChain({ a: [1e-300], b: [1.7e308], c: [1.7e308] })).sampler();
    sampler.prepare(8);
    const zeros = Object.assign(new Random(0), { int32: () => 0 });
    expect([...[...sampler.draw(8, zeros)][0]]).toEqual(new Array(8).fill(0));
    assertFollows(
      Array.from({ length: 2000 }, (_, i) => String([...sampler.draw(1, new Random(1, i))][0][0])),
      { 1: 1, 2: 1 },
    );
  });
});

test('each lane of the kernel is xoshiro128++', () => {
  const { memory, fillRandom } = new WebAssembly.Instance(new WebAssembly.Module(kernelBytes), {
    walk: { keeps: () => 0 },
  }).exports;
  memory.grow(1);
  const words = new Int32Array(memory.buffer);
  const random = new Random(1);
  for (let i = 0; i < 16; i++) words[i] = random.int32();
  const lanes = [0, 1, 2, 3].map((lane) => Int32Array.from([0, 4, 8, 12], (word) => words[word + lane]));
  for (let batch = 0; batch < 2; batch++) {
    fillRandom(2048, 160);
    expect([...words.subarray(512, 552)]).toEqual(
      Array.from({ length: 40 }, (_, i) => xoshiro(lanes[i % 4])),
    );
  }
});
