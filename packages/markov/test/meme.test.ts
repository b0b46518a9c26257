import { generate, InputError, loadModel, Random } from '@genrgens/core';
import { assertFollows, mutate } from '@genrgens/core/testing';
import { fromMeme, toMeme } from '@genrgens/markov';
import { describe, expect, test } from 'vitest';

const BACKGROUND = '# order 0\nA 0.4\nC 0.6\n# order 1\nAA 0.1\nAC 0.3\nCA 0.3\nCC 0.3\n';
const chain = (clauses: string) => loadModel(`TYPE = MARKOV SYMBOLS = LETTERS ${clauses}`);

describe('to MEME', () => {
  test('gives shares for the longest words and their sums for the shorter', () => {
    expect(toMeme(chain('ORDER = 1 FREQUENCIES = cc 3 aa 1 ac 3 ca 3'))).toBe(BACKGROUND);
  });

  test('applies aliases', () => {
    expect(toMeme(chain('ORDER = 0 FREQUENCIES = x 1 y 1 A 2 ALIASES = x = C y = C'))).toBe(
      '# order 0\nA 0.5\nC 0.5\n',
    );
  });

  test('lists absent words, and warns of what MEME loses or forbids', () => {
    const heard: string[] = [];
    const model = chain('ORDER = 1 START = A 1 FREQUENCIES = AC 3 CA 1');
    expect(toMeme(model, { warn: ({ message }) => heard.push(message) })).toContain(
      'A 0.75\nC 0.25\n# order 1\nAA 0\n',
    );
    expect(heard.join()).toMatch(/START.*"AA" has probability 0.*long sequence/);
  });

  test.each([
    ['ORDER = 0 PHASE = 2 FREQUENCIES = A 1 2', 'phases'],
    ['ORDER = 0 FREQUENCIES = "Ala" 1', 'symbol "Ala"'],
    ['ORDER = 0 FREQUENCIES = A 1 C 1 ALIASES = C = ""', 'symbol ""'],
    ['ORDER = 1 FREQUENCIES = AC 1 CA 1 ALIASES = C = A', 'print the same'],
    [`ORDER = 30 FREQUENCIES = ${'A'.repeat(30)}C 1`, 'limit'],
    ['ORDER = 0 HMMFREQUENCIES = s 1 ; s : A 1 ;', 'hidden'],
  ])('refuses %s', (clauses, cause) => {
    const model = chain(clauses);
    expect(() => toMeme(model)).toThrow(cause);
  });
});

describe('from MEME', () => {
  test('gives the chain of the longest words', () => {
    const law = {
      AAA: 0.025,
      AAC: 0.075,
      ACA: 0.15,
      ACC: 0.15,
      CAA: 0.075,
      CAC: 0.225,
      CCA: 0.15,
      CCC: 0.15,
    };
    assertFollows(generate(fromMeme(BACKGROUND), { size: 3, count: 5000, seed: 1 }), law);
  });

  test('takes any case, blanks, comments, line ends and rough sums', () => {
    const rough = '\ufeffc\t6.1e-01 # c\r\n a 0.4\r\n\r\naa 1.000e-01\rAc 0.3#\nca .3\ncc 0.3';
    expect(fromMeme(rough)).toBe(fromMeme(BACKGROUND));
  });

  test.each([BACKGROUND, '# order 0\n* 0.25\nA 0.25\na 0.5\n'])('round-trips %j', (text) => {
    expect(toMeme(loadModel(fromMeme(text)))).toBe(text);
  });

  test.each([
    ['# nothing\n', /:1:1: .*no word/],
    ['AA 1', /:1:1: .*length 1, not 2/],
    ['A 1\nAA 1\nA 1', /:3:1: .*length 2 or 3/],
    ['A 0.5\nA 0.5', /:2:1: .*already/],
    ['A 1\nAC 1', /:2:1: .*"C"/],
    ['A 0,5', /:1:3: .*probability/],
    ['A 25', /:1:3: .*probability/],
    ['A 0.2\nC 0.2', /sum to 0.4/],
    [BACKGROUND.replace('CC 0.3\n', ''), /"CC" has no line/],
    ['TYPE = MARKOV', /description file already/],
  ])('refuses %j', (text, cause) => {
    expect(() => fromMeme(text)).toThrow(cause);
  });

  test('turns a damaged file into a model or a located error', () => {
    for (let index = 0; index < 500; index++) {
      const mutant = mutate(BACKGROUND, new Random(1, index));
      let text: string;
      try {
        text = fromMeme(mutant);
      } catch (error) {
        expect(error instanceof InputError && error.diagnostic.location, mutant).toBeTruthy();
        continue;
      }
      expect(loadModel(text).symbols.length, mutant).toBeGreaterThan(0);
    }
  });
});
