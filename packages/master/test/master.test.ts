import { createRun, defaultRegistry, type Diagnostic, drawText, formatDiagnostic } from '@genrgens/core';
import { assertFollows, contractTests } from '@genrgens/core/testing';
import { masterPlugin } from '@genrgens/master';
import { describe, expect, test } from 'vitest';
import { cycle, FILES, lines, load, loaderOf, master, parts, samplersMade, toy } from './fixtures.js';

const EXAMPLE = master(
  'A : "coin" SIZE = var(X, 2 + uniform(0, 3))\nB : "u" SIZE max(0, normal(4, 2) - X + log(N) ^ 0.5)',
);
const EXAMPLE_FILES = { ...FILES, main: cycle('A B m PICK = T') };

/** `depth` masters, each made by `level` from the name of the next. The last name is that of a plain model. */
function tower(depth: number, level: (next: string) => string) {
  const files = Array.from({ length: depth }, (_, at) => [`m${at}`, level(`m${at + 1}`)]);
  return Object.fromEntries([...files, [`m${depth}`, cycle('A')]]);
}

describe('the contract', () => {
  const example = { text: EXAMPLE, size: 6, otherSize: 9, loader: loaderOf(EXAMPLE_FILES), plugins: [toy] };
  for (const { name, run } of contractTests(masterPlugin, example)) test(name, run);

  test('importing registers it', () => expect(defaultRegistry.find('master')).toBe(masterPlugin));
  test('seeded output is pinned', () => {
    expect(lines(EXAMPLE, EXAMPLE_FILES, { size: 8, count: 4 })).toMatchSnapshot();
  });
});

describe('expansion', () => {
  test('the main sequence, the sizes and the parts are independent', () => {
    const one = { m: 4, h: 1, t: 1, hh: 0.5, ht: 0.5, th: 0.5, tt: 0.5 };
    const law = new Map<string, number>();
    for (const [left, p] of Object.entries(one)) {
      for (const [right, q] of Object.entries(one))
        law.set(left + right, (law.get(left + right) ?? 0) + p * q);
    }
    const files = { main: cycle('A m PICK = T') };
    assertFollows(lines(master('A : "coin" SIZE = uniform(1, 3)'), files, { size: 2, count: 20_000 }), law);
  });

  test('each file applies its aliases once, and the master sets the spacing', () => {
    const files = {
      main: cycle('a b c gone ALIASES = a = A b = A gone = ""'),
      part: cycle('x y z ALIASES = x = A y = ""'),
    };
    const text = 'TYPE = MASTER WHERE A : "part" SIZE = 3 MAINFILE = main ALIASES = z = Z';
    expect(lines(text, files, { size: 4 })).toEqual(['A Z A Z c']);
  });

  test.each(["5'UTR", '-35', '(', 'size', 'N', '12', 'α', '__proto__', '"a b"', '":"', '"""', 'exon.1'])(
    'the symbol %s can be expanded',
    (symbol) => {
      const text = master(`A:"t"SIZE=(1) ${symbol}:"u"SIZE 2;`);
      expect(lines(text, { main: cycle(`A ${symbol}`) }, { size: 2 })).toEqual(['tuu']);
    },
  );

  test('more than 256 symbols keep their codes', () => {
    const words = Array.from({ length: 300 }, (_, index) => `w${index}`);
    expect(lines(master('A : "wide" SIZE = 300'), { wide: cycle(words.join(' ')) })).toEqual([
      words.join(''),
    ]);
  });

  test('a long part streams', () => {
    const run = createRun(load(master('A : "t" SIZE = 1e11')), { size: 1 });
    const [first, second] = run.draw(0);
    expect([first.length, second.length]).toEqual([32_768, 32_768]);
  });

  test('the chunks of sub-models change nothing', () => {
    const [small, large] = [7, 100_000].map((chunk) => {
      const files = {
        main: cycle(`A m PICK = T CHUNK = ${chunk}`),
        coin: cycle(`h t PICK = T CHUNK = ${chunk}`),
      };
      return lines(master('A : "coin" SIZE = uniform(12)'), files, { size: 40_000 });
    });
    expect(small).toEqual(large);
  });

  test('options reach every level', () => {
    const files = { main: cycle('A m'), inner: master('A : "t" SIZE = 50') };
    const request = { size: undefined, options: { whole: 'T' } };
    expect(lines(master('A : "inner" SIZE = 50'), files, request)).toEqual(['tmm']);
  });
});

describe('samplers', () => {
  test('one serves each file, across sizes, roles and nested masters', () => {
    const inner = master('A : "t" SIZE = uniform(9)\nB : "main" SIZE = 3');
    samplersMade.length = 0;
    const text = master('A : "inner" SIZE = uniform(9)\nB : "t" SIZE = uniform(9)');
    lines(text, { main: cycle('A B'), inner }, { size: 6, count: 20 });
    expect(samplersMade).toEqual(['main', 't']);
  });

  test('a file gives parts in the middle of its own long sequence', () => {
    samplersMade.length = 0;
    const run = createRun(load(master('A : "main" SIZE = 2'), { main: cycle('A b c') }), { size: 90_000 });
    for (let unfinished = 0; unfinished < 3; unfinished++) run.draw(0)[Symbol.iterator]().next();
    expect(drawText(run, 0)).toBe('Abbc'.repeat(30_000));
    expect(samplersMade).toEqual(['main', 'main']);
  });

  test('a master may be the main model and a part at once', () => {
    const files = { main: cycle('A m'), inner: master('A : "main" SIZE = 3') };
    expect(lines(master('m : "inner" SIZE = 1', 'inner'), files, { size: 2 })).toEqual(['AAmAAAmA']);
  });
});

describe('parts', () => {
  test('lie where they are printed, nested and empty ones too', () => {
    const files = {
      main: cycle('m gone A B ALIASES = gone = ""'),
      inner: master('C : "runs" SIZE = 3', 'pair'),
      pair: cycle('x C'),
      runs: cycle('r RUN = 2'),
    };
    expect(parts(master('A : "inner" SIZE = 2\nB : "t" SIZE = 0'), files, 4).sort()).toEqual([
      'A 1-5',
      'B 5-5',
      'C 2-5',
      'run 2-4',
      'run 4-5',
    ]);
  });

  test('of the main model grow with their symbols', () => {
    const files = { main: cycle('A m gone m A RUN = 2 ALIASES = gone = ""') };
    expect(parts(master('A : "t" SIZE = N - 2'), files, 5).sort()).toEqual([
      'A 0-3',
      'A 5-8',
      'run 0-4',
      'run 4-5',
      'run 5-8',
    ]);
  });

  test('of a sub-model shrink with the symbols that it drops', () => {
    const files = { main: cycle('m A'), runs: cycle('r gone RUN = 3 ALIASES = gone = ""') };
    expect(parts(master('A : "runs" SIZE = 6'), files, 2).sort()).toEqual(['A 1-4', 'run 1-3', 'run 3-4']);
  });
});

describe('mistakes', () => {
  test.each([
    ['', /top:4:6: expected a symbol/],
    ['A "t" SIZE = 1', /top:5:1: expected a symbol and ":"/],
    ['A : t.ggd SIZE = 1', /top:5:5: expected a path in double quotes, but found "t.ggd"/],
    ['A : "t" 1', /top:5:9: expected SIZE/],
    ['A : "" SIZE = 1', /top:5:5: the path is empty/],
    ['A : "absent" SIZE = 1', /top:5:5: cannot find "absent"/],
    ['Exno : "t" SIZE = 1', /top:5:1: the main model main prints no symbol "Exno".*Did you mean "Exon"/s],
    ['a : "t" SIZE = 1', /its alias is "A"/],
    ['A : "t" SIZE = 1\nA : "u" SIZE = 1', /top:6:1: "A" is expanded on line 5 already/],
  ])('%s', (where, message) => {
    expect(() => load(master(where), { main: cycle('a Exon ALIASES = a = A') })).toThrow(message);
  });

  const OUTER = master('A : "inner" SIZE = 1');
  const CHAIN = 'used by inner:5:5\n  used by top:5:5';

  test('an error at loading shows the chain of files', () => {
    const files = { inner: master('A : "bad" SIZE = 1'), bad: 'TYPE = TOY' };
    expect(() => load(OUTER, files)).toThrow(new RegExp(`^bad:1:1:.*${CHAIN}`, 's'));
  });

  test('a size with no word names the symbol, the file and the size, with the chain', () => {
    const files = { inner: master('A : "seven" SIZE = 8'), seven: cycle('x ONLY = 7') };
    const message = `^seven:1:19: cannot expand "A" from seven at size 8: .*${CHAIN}\n  The nearest size.* 7`;
    expect(() => lines(OUTER, files)).toThrow(new RegExp(message, 's'));
  });

  test('a warning from a shared sampler shows the chain that it came by', () => {
    const warnings: string[] = [];
    const warn = (warning: Diagnostic) => warnings.push(formatDiagnostic(warning));
    const files = { main: cycle('A B'), inner: master('A : "t" SIZE = 5') };
    const text = master('A : "inner" SIZE = 1\nB : "t" SIZE = 6');
    lines(text, files, { size: 2, options: { noisy: true }, warn });
    expect(warnings.find((text) => text.includes('size 5'))).toMatch(new RegExp(`\\^\n  ${CHAIN}$`));
    expect(warnings.find((text) => text.includes('size 6'))).toMatch(/\^\n {2}used by top:6:5$/);
  });

  test('a cycle is named', () => {
    const files = { inner: master('A : "other" SIZE = 1'), other: master('A : "t" SIZE = 1', 'inner') };
    expect(() => load(OUTER, files)).toThrow('inner → other → inner');
  });

  test('describing checks each file once, with its chain', () => {
    const warnings: string[] = [];
    const model = load(OUTER, { inner: master('A : "t" SIZE = N') });
    model.describe!({
      options: { noisy: true },
      warn: (warning) => warnings.push(formatDiagnostic(warning)),
    });
    expect(warnings.filter((text) => text.includes('checked'))).toEqual([
      expect.stringMatching(/^main:.*used by top:3:12$/s),
      expect.stringMatching(new RegExp(`^t:.*${CHAIN}$`, 's')),
    ]);
  });

  test('describing warns of a constant size that has no word', () => {
    const warnings: Diagnostic[] = [];
    const files = { main: cycle('A B m'), seven: cycle('x ONLY = 7') };
    const model = load(master('A : "seven" SIZE = 2 * 4\nB : "seven" SIZE = var(X,\n 7)'), files);
    expect(model.describe!({ warn: (warning) => warnings.push(warning) })).toEqual([
      { label: 'main model', value: 'main (TOY)' },
      { label: 'part A', value: 'seven (TOY), size 2 * 4' },
      { label: 'part B', value: 'seven (TOY), size var(X, 7)' },
      { label: 'not expanded', value: 'm' },
      { label: 'variables', value: 'X' },
    ]);
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('"A" from seven at size 8'),
    ]);
  });
});

describe('limits', () => {
  const TOP = master('A : "m0" SIZE = 1');

  test('masters nest 100 files deep, and no deeper', () => {
    const level = (next: string) => master(`A : "${next}" SIZE = 1\nB : "t" SIZE = 1`, 'pair');
    const files = { pair: cycle('A B') };
    expect(lines(TOP, { ...files, ...tower(99, level) })).toEqual(['A']);
    expect(() => load(TOP, { ...files, ...tower(100, level) })).toThrow(/limit of 100/);
  });

  test('files that are loaded already count towards the depth', () => {
    const files = tower(150, (next) => master(`A : "${next}" SIZE = 1`));
    const text = master('A : "m75" SIZE = 1\nB : "m0" SIZE = 1', 'pair');
    expect(() => load(text, { ...files, pair: cycle('A B') })).toThrow(/limit of 100/);
  });

  test.each([
    ['parts', (next: string) => master(`A : "${next}" SIZE = 2`)],
    ['main models', (next: string) => master(`A : "${next}" SIZE = 1`, next)],
  ])('%s that double at each level are refused at once', (_name, level) => {
    expect(() => lines(TOP, tower(60, level))).toThrow(/more parts than the limit/);
    expect(lines(TOP, tower(8, level))[0]).toMatch(/^A+$/);
  });
});
