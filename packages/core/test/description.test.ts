import { generate, InputError, loadModel, OptionError, quoteSymbol, Registry } from '@genrgens/core';
import { assertFollows, contractTests } from '@genrgens/core/testing';
import { describe, expect, test } from 'vitest';
import { dice } from './dice.js';

const registry = new Registry([dice]);
const load = (text, settings = {}) => loadModel(text, { registry, name: 'd.ggd', ...settings });
const value = (text, name) => {
  const { source, start, end } = load(text).description.require(name);
  return source.text.slice(start, end).trim();
};

describe('the contract', () => {
  const example = { text: 'TYPE = DICE\nFACES = a b "c d"\nWEIGHTS = a 2.5', size: 9, otherSize: 30 };
  for (const { name, run } of contractTests(dice, example)) test(name, run);

  test('catches a sampler that keeps state between draws', () => {
    const stateful = {
      ...dice,
      createModel: (...args) => ({
        ...dice.createModel(...args),
        sampler() {
          let calls = 0;
          return { prepare() {}, draw: (_size, random) => [Uint8Array.of(calls++ % 3, random.below(3))] };
        },
      }),
    };
    const { run } = contractTests(stateful, example).find(({ name }) => name.includes('draws before'));
    expect(run).toThrow('order of draws');
  });
});

describe('clauses', () => {
  test('come in any order, case and spacing', () => {
    const model = load('type=die weight=b 3 Faces=ab symbols=letter');
    assertFollows(generate(model, { size: 1, count: 4000, seed: 1 }), { a: 1, b: 3 });
  });

  test.each([
    ['a#b "#" # c', ['a#b', '#']],
    ['"=" """ "a;b"', ['=', '"', 'a;b']],
    ['“x y”\u00a0b’ 😀', ['x y', "b'", '😀']],
    ['ab\'\'😀"cd" SYMBOLS = LETTERS', ['a', "b''", '😀', 'cd']],
  ])('read the symbols of %s', (faces, symbols) => {
    expect(load(`TYPE = DICE FACES = ${faces}`).symbols).toEqual(symbols);
  });

  test('read back every quoted symbol', () => {
    const symbols = [...'a1"\'#=;:|ε“ ', '12', "C'", 'two words'];
    for (const [spacing, gap] of [
      ['WORDS', ' '],
      ['LETTERS', ''],
    ]) {
      const faces = symbols.map((symbol) => quoteSymbol(symbol, spacing)).join(gap);
      expect(load(`TYPE = DICE SYMBOLS = ${spacing} FACES = ${faces}`).symbols).toEqual(symbols);
    }
  });

  test('keep their inner names, and may need no "="', () => {
    const text = 'TYPE = DICE FACES = a where x : "f" size = 3 y ::= z WEIGHTS = a 1';
    expect(value(text, 'WHERE')).toBe('x : "f" size = 3 y ::= z');
    expect(value('TYPE = DICE FACES = a WHERE = x', 'WHERE')).toBe('x');
  });

  test('keep their places after a table and a wide character', () => {
    const table = Array.from({ length: 500 }, (_, i) => `s${i}😀`).join('\r\n');
    expect(() => load(`TYPE = DICE FACES = 😀 a WEIGHTS = a x`)).toThrow('d.ggd:1:38: expected a weight');
    expect(() => load(`TYPE = DICE FACES =\r${table}\n  WIEGHTS = a 1`)).toThrow(
      /d.ggd:502:3: [^]*Did you mean WEIGHTS/,
    );
    expect(() => load(`TYPE = DICE FACES =\n${table} "a\n${table}`)).toThrow(
      'd.ggd:501:8: this quote is not closed',
    );
  });

  test.each([
    ['', /empty/],
    ['>s\nACGT', /FASTA[^]*buildmarkov/],
    ['FACES = a TYPE = DICE', /1:1: .*starts with its TYPE/],
    ['TYPE = DISE', /1:8: unknown TYPE[^]*Did you mean DICE/],
    ['TYPE = RATEXP', /@genrgens\/rational[^]*--plugin/],
    ['TYPE = DICE', /FACES clause is missing/],
    ['TYPE = DICE a FACES = a', /1:13: expected a new clause/],
    ['TYPE = DICE\nFACES = a\nfaces = b', /3:1: FACES is repeated: it is on line 2/],
    ['TYPE = DICE FACES = a ; = b', /1:25: this "=" has no name/],
    ['TYPE = DICE FACES = a SYMBOLS = WORD', /Did you mean WORDS/],
    ['TYPE = DICE FACES = a WEIGHTS = a 2,5', /Write 2\.5/],
    ['TYPE = DICE FACES = a WEIGHTS = a -2', /negative/],
    ['TYPE = DICE FACES = a WEIGHTS = a 1e-999', /limit/],
    ['TYPE = DICE FACES = a WEIGHTS = a 1 a 2', /another weight/],
    ['TYPE = DICE ALIASES = a = b faces = a', /upper case/],
    ['TYPE = DICE FACES = a ALIASES = a b', /expected "="/],
  ])('%j is refused', (text, message) => {
    expect(() => load(text)).toThrow(message);
  });

  test('an error shows its line, and no control character', () => {
    expect(() => load('TYPE = DICE\nFACES = a\n\tWEIGHTS = a 2,5 \x1b')).toThrow(
      'd.ggd:3:14: expected a weight, but found "2,5"\n  |  WEIGHTS = a 2,5 \ufffd\n  |              ^^^\n  Write 2.5.',
    );
  });
});

describe('aliases', () => {
  test('apply once, may drop a symbol, and end only at an upper-case clause', () => {
    const model = load('TYPE = DICE FACES = a b faces c ALIAS = a=b b = a faces = f c = "" WEIGHTS = a 1');
    expect(model.printed).toEqual(['b', 'a', 'f', '']);
    expect(generate(model, { size: 50, seed: 1 })[0]).toMatch(/^[abf]( [abf]){20,45}$/);
  });

  test('warn of a symbol that the model lacks, as weights do', () => {
    const { warnings } = load('TYPE = DICE FACES = a WEIGHTS = x 1 ALIASES = y = z');
    expect(warnings.map(({ location }) => location.column)).toEqual([33, 47]);
  });
});

describe('sub-models', () => {
  const files = {
    a: 'TYPE = DICE FACES = a INCLUDE = "b" "b"',
    b: 'TYPE = DICE FACES = b ALIASES = b = B',
    broken: 'TYPE = DICE FACES = a\nINCLUDE = "worse"',
    worse: 'TYPE = DICE',
    loop: 'TYPE = DICE FACES = a INCLUDE = "loop"',
  };
  const reads = [];
  const loader = (name) => (name in files ? [{ name, read: () => (reads.push(name), files[name]) }] : []);
  const including = (name) => load(`TYPE = DICE FACES = x INCLUDE = "${name}"`, { loader });

  test('are read once', () => {
    expect(including('a').symbols).toEqual(['x', 'a', 'B']);
    expect(reads).toEqual(['a', 'b']);
  });

  test('show the chain of files in an error', () => {
    expect(() => including('broken')).toThrow(/^worse:1:1[^]*used by broken:2:11\n {2}used by d.ggd:1:33/);
    expect(() => including('loop')).toThrow('loop → loop');
    expect(() => including('absent')).toThrow('d.ggd:1:33: cannot find "absent"');
  });
});

describe('requests', () => {
  const model = load('TYPE = DICE FACES = a b');

  test('take options as values or as text', () => {
    for (const loaded of [true, 't'])
      expect(generate(model, { size: 30, options: { loaded } })[0]).not.toContain('b');
  });

  test.each([
    {},
    { size: 1.5 },
    { size: 1, seed: 2 ** 53 },
    { size: 1, count: -1 },
    { size: 1, options: { loaded: 2 } },
  ])('%j is an OptionError', (request) => expect(() => generate(model, request)).toThrow(OptionError));

  test('an OptionError is an InputError, and not the other way round', () => {
    expect(new OptionError('x')).toBeInstanceOf(InputError);
    expect(new InputError('x')).not.toBeInstanceOf(OptionError);
  });

  test('a second plugin for a taken name is an error', () => {
    expect(() => new Registry([dice, dice])).not.toThrow();
    expect(() => new Registry([dice, { ...dice, types: ['die'] }])).toThrow('already');
  });
});
