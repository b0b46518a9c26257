import { constrain } from '@genrgens/automata';
import { createRun, drawText, generate, loadModel, Random } from '@genrgens/core';
import { assertFollows } from '@genrgens/core/testing';
import '@genrgens/markov';
import { describe, expect, it } from 'vitest';

/** A word's counts, by phase. */
type Table = Record<string, number[]>;

interface Example {
  readonly moves: Table;
  readonly start?: Table;
  readonly emissions?: Record<string, Table>;
}

const written = (table: Table) =>
  Object.entries(table)
    .map(([word, counts]) => `${word} ${counts.join(' ')}`)
    .join(' ');

function load({ moves, start, emissions }: Example) {
  const [[word, counts]] = Object.entries(moves);
  const states = Object.entries(emissions ?? {}).map(([state, table]) => `; ${state} : ${written(table)}`);
  return loadModel(
    `TYPE = MARKOV SYMBOLS = LETTERS ORDER = ${word.length - 1} PHASE = ${counts.length} ` +
      (start ? `START = ${written(start)} ` : '') +
      `${emissions ? 'HMM' : ''}FREQUENCIES = ${written(moves)} ${states.join(' ')}`,
  );
}

/** The probability of each symbol, among the table's words that have `context` just before their last symbol. */
function exits(table: Table, context: string, position: number): [string, number][] {
  const found = Object.entries(table)
    .filter(([word]) => word.slice(0, -1).endsWith(context))
    .map(([word, counts]): [string, number] => [word.at(-1)!, counts[position % counts.length]])
    .filter(([, count]) => count > 0);
  const total = found.reduce((sum, [, count]) => sum + count, 0);
  return found.map(([symbol, count]) => [symbol, count / total]);
}

/** Every path and word with its weight, straight from the definitions. They stop at dead ends. */
function enumerate({ moves, start, emissions }: Example, size: number): [string, string, number][] {
  const order = Object.keys(moves)[0].length - 1;
  const grow = (path: string, weight: number): [string, number][] => {
    const next = path.length < size ? exits(moves, path.slice(path.length - order), path.length) : [];
    return next.length > 0
      ? next.flatMap(([symbol, share]) => grow(path + symbol, weight * share))
      : [[path.slice(0, size), weight]];
  };
  const emit = (path: string, word: string, weight: number): [string, string, number][] => {
    if (!emissions || word.length === path.length) return [[path, emissions ? word : path, weight]];
    const table = emissions[path[word.length]];
    const choices = Array.from({ length: word.length + 1 }, (_, from) =>
      exits(table, word.slice(from), word.length),
    );
    return choices
      .find((found) => found.length > 0)!
      .flatMap(([symbol, share]) => emit(path, word + symbol, weight * share));
  };
  const prefixes: [string, number][] = start
    ? Object.entries(start).map(([word, [count]]) => [word, count])
    : Object.entries(moves).map(([word, counts]) => [word.slice(0, -1), counts[order % counts.length]]);
  return prefixes
    .flatMap(([prefix, weight]) => grow(prefix, weight))
    .flatMap(([path, weight]) => emit(path, '', weight));
}

function lawOf(example: Example, size: number, passes: RegExp, key = (_: string, word: string) => word) {
  const law = new Map<string, number>();
  for (const [path, word, weight] of enumerate(example, size)) {
    if (passes.test(word)) law.set(key(path, word), (law.get(key(path, word)) ?? 0) + weight);
  }
  return law;
}

const PHASED: Example = {
  moves: {
    xxx: [1, 4],
    xxy: [3, 1],
    xyx: [2, 0],
    xyy: [1, 2],
    yxx: [5, 1],
    yxy: [1, 1],
    yyx: [1, 3],
    yyy: [0, 1],
  },
};
const STARTED: Example = { ...PHASED, start: { xyxx: [3], xyyx: [1], yxyx: [2], yyyy: [1] } };
const ENDING: Example = { moves: { xx: [1], xy: [2], yx: [1], yy: [1], yz: [2] } };
const HIDDEN: Example = {
  moves: { PP: [3, 1], PQ: [1, 1], QP: [1, 2], QQ: [2, 1] },
  start: { PQ: [3], QQ: [1] },
  emissions: {
    P: { xxy: [1, 2], xyx: [6, 0], yxx: [3, 1], yxy: [1, 0], zyy: [2, 2] },
    Q: { y: [1, 3], z: [2, 1], x: [1, 0] },
  },
};
const HIDDEN_ENDING: Example = {
  moves: { PP: [2], PQ: [1] },
  emissions: { P: { xx: [1], xy: [2], yx: [3] }, Q: { x: [1], y: [3] } },
};

describe('a model under motifs', () => {
  it.each<[string, Example, number, string]>([
    ['order 0 with phases', { moves: { x: [1, 2, 5], y: [3, 2, 1] } }, 7, 'refuse'],
    ['order 2 with phases', PHASED, 7, 'refuse'],
    ['a START longer than the order', STARTED, 8, 'refuse'],
    ['a START that is cut', STARTED, 3, 'refuse'],
    ['dead ends that stop', ENDING, 6, 'stop'],
    ['dead ends that are avoided', ENDING, 6, 'avoid'],
    ['hidden states that back off', HIDDEN, 5, 'refuse'],
    [
      'hidden states of order 0',
      { ...HIDDEN, moves: { P: [1, 2], Q: [2, 1] }, start: undefined },
      5,
      'refuse',
    ],
    ['hidden states that stop', HIDDEN_ENDING, 6, 'stop'],
    ['hidden states that must not stop', HIDDEN_ENDING, 6, 'avoid'],
  ])('follows its conditional law: %s', (_, example, size, deadEnds) => {
    const model = constrain(load(example), { avoid: ['yyy'], require: ['xy'] });
    const passes = new RegExp(`^(?!.*yyy)(?=.*xy)${deadEnds === 'avoid' ? `.{${size}}` : ''}`);
    assertFollows(
      generate(model, { size, count: 6000, seed: 1, options: { deadEnds } }),
      lawOf(example, size, passes),
    );
  });

  it('annotates hidden states by their law given the word', () => {
    const run = createRun(constrain(load(HIDDEN), { avoid: ['zy'] }), { size: 4, count: 8000, seed: 1 });
    const drawn = Array.from({ length: run.count }, (_, index) => {
      let path = '';
      Array.from(run.draw(index, (start, end, state) => (path += state.repeat(end - start))));
      return path + drawText(run, index);
    });
    assertFollows(
      drawn,
      lawOf(HIDDEN, 4, /^(?!.*zy)/, (path, word) => path + word),
    );
  });

  it('annotates a unique word that plain draws would not find', () => {
    const rare: Example = {
      moves: { PP: [3], PQ: [1], QP: [1], QQ: [2] },
      emissions: { P: { x: [1e9], y: [1] }, Q: { x: [1e9], y: [4] } },
    };
    const model = load(rare);
    const drawn = Array.from({ length: 1500 }, (_, seed) => {
      const run = createRun(model, { size: 2, count: 2, seed, unique: true });
      let path = '';
      const chunks = run.draw(1, (start, end, state) => (path += state.repeat(end - start)));
      const word = Array.from(chunks, (codes) =>
        Array.from(codes, (code) => run.printed[code]).join(''),
      ).join('');
      expect(word).toBe(drawText(run, 1));
      return path + word;
    });
    assertFollows(
      drawn,
      lawOf(rare, 2, /y/, (path, word) => path + word),
    );
  });

  it('marks a size with no word, also under motifs on motifs', () => {
    const model = constrain(constrain(load(PHASED), { avoid: ['yy'] }), { require: ['xxxx'] });
    const diagnostic = { code: 'no-word', message: expect.stringMatching(/size 3 .*"yy".*"xxxx"/) };
    expect(() => generate(model, { size: 3 })).toThrow(
      expect.objectContaining({ diagnostic: expect.objectContaining(diagnostic) }),
    );
  });

  it('counts the unique words when the motifs allow no other at any size', () => {
    const { sampler, ...rest } = constrain(load(PHASED), { avoid: ['y', 'xxxx'], require: ['xxx'] });
    const withoutUnfold = { ...rest, sampler: () => ({ ...sampler(), unfold: undefined }) };
    expect(() => generate(withoutUnfold, { size: 3, count: 2, unique: true })).toThrow(
      'only 1 distinct word',
    );
  });

  it('still refuses a dead end, even one that the motifs forbid', () => {
    expect(() => generate(constrain(load(ENDING), { avoid: ['z'] }), { size: 6 })).toThrow('dead end');
  });

  it('has the frequencies of the conditioned chain in a long sequence', () => {
    // Without yy, the leading eigenvalue of [[1/4, 3/4], [1/4, 0]] is (1 + √13)/8, and y follows x with 1 − 1/4λ.
    const leaves = 1 - 2 / (1 + Math.sqrt(13));
    const model = constrain(load({ moves: { x: [1], y: [3] } }), {
      avoid: ['yy'],
      require: ['x'.repeat(60)],
    });
    const [word] = generate(model, { size: 300_000, seed: 1 });
    expect([word.length, word.includes('yy'), word.includes('x'.repeat(60))]).toEqual([300_000, false, true]);
    expect(word.replaceAll('x', '').length / word.length).toBeCloseTo(leaves / (1 + leaves), 2);
  });
});

describe('avoiding dead ends', () => {
  const options = { deadEnds: 'avoid' };

  it.each([1, 2, 3, 6])('is conditioning on size %i', (size) => {
    assertFollows(
      generate(load(ENDING), { size, count: 4000, seed: 1, options }),
      lawOf(ENDING, size, new RegExp(`.{${size}}`)),
    );
  });

  it('names the longest size when every path ends', () => {
    const model = load({ moves: { xy: [1], yz: [1] } });
    expect(() => generate(model, { size: 9, options })).toThrow(/no word of size 9[^]*is 3/);
  });
});

describe('unfolding', () => {
  it.each([
    ['a chain', ENDING],
    ['a hidden model', HIDDEN_ENDING],
  ])('follows the law of %s that stops', (_, example) => {
    const model = load(example);
    const sampler = model.sampler({ options: { deadEnds: 'stop' } });
    const random = new Random(1);
    sampler.prepare(5);
    const words = Array.from({ length: 3000 }, () =>
      Array.from(
        sampler.unfold!(5, (logs) => random.pick(Array.from(logs, Math.exp))),
        (code) => model.symbols[code],
      ).join(''),
    );
    assertFollows(words, lawOf(example, 5, /^/));
  });
});
