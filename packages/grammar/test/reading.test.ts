import { generate, loadModel, type Model } from '@genrgens/core';
import { describe, expect, test } from 'vitest';
import { letters, refusal, words } from './helpers.js';

const language = (model: Model, size: number) =>
  [...new Set(generate(model, { size, count: 200, seed: 1 }))].sort();

describe('rules', () => {
  test.each(['S -> x S ; S -> ;', 'S->x S | ε', 'S::=x S;S::=', 'S→x ε S |;;', 'S -> "x" S | ""'])(
    '%s',
    (rules) => expect(language(words(rules), 3)).toEqual(['x x x']),
  );

  test('under WORDS a bar parts alternatives only where it stands alone', () => {
    expect(language(words('S -> a|b | || | |c | "|" | "d"|"e"'), 1)).toEqual([
      'a|b',
      'd',
      'e',
      '|',
      '|c',
      '||',
    ]);
  });

  test('dashes, brackets and dots are symbols', () => {
    expect(language(words("5'-end->( a-b - . > --"), 6)).toEqual(['( a-b - . > --']);
    expect(language(letters('S-><S>|-|[.]'), 3)).toEqual(['<->', '[.]']);
  });

  test('under LETTERS a symbol is a character with its primes, or is quoted', () => {
    const model = letters(`S -> S'a’😀"go;" ; S' -> "ε" "->"`);
    expect(model.symbols).toEqual(["a'", '😀', 'go;', 'ε', '->']);
    expect(language(model, 5)).toEqual(["ε->a'😀go;"]);
  });

  test('any name is a symbol', () => {
    const model = words('__proto__ -> constructor Start 12 ; Start ::= RULES ; TYPE ::= x', 'WEIGHTS = 12 3');
    expect(language(model, 3)).toEqual(['constructor RULES 12']);
  });

  test('START names the axiom, wherever it stands', () => {
    expect(language(words('S -> a ; T -> b', 'start = T'), 1)).toEqual(['b']);
  });

  test('a cycle that no word uses is accepted', () => {
    expect(language(words('S -> a | D ; D -> D ; U -> U | b'), 1)).toEqual(['a']);
  });

  test('a weight for an unknown symbol is a warning', () => {
    expect(words('S -> a', 'WEIGHT = z 2').warnings[0].message).toContain('"z"');
  });
});

describe('grammars written by programs', () => {
  const range = (count: number) => [...Array(count).keys()];

  test('a chain of 20,000 unit rules', () => {
    const model = words(
      `${range(20_000)
        .map((i) => `N${i} -> N${i + 1} ;`)
        .join('\n')} N20000 -> a N0 | b`,
    );
    expect(language(model, 3)).toEqual(['a a b']);
  });

  test('a rule of 5,000 non-terminals', () => {
    const model = words(`S -> ${'A '.repeat(5000)} ; A -> a | ε`);
    expect(model.count!(3)).toBe((5000n * 4999n * 4998n) / 6n);
  });

  test('70,000 terminals', () => {
    const model = words(`S -> ${range(70_000).join(' ')}`);
    expect(generate(model, { size: 70_000 })).toEqual([range(70_000).join(' ')]);
  });

  test('an empty word whose derivation has 2^200 steps', () => {
    const doubling = range(200)
      .map((i) => `E${i} -> E${i + 1} E${i + 1} ;`)
      .join('\n');
    expect(language(words(`S -> a E0 b ; ${doubling} E200 ->`), 2)).toEqual(['a b']);
    expect(refusal(() => language(words(`S -> a E0 ; ${doubling} E200 -> |`), 1))).toContain('limit');
  });

  test('an error far down has its own line', () => {
    expect(refusal(() => words(`${'S -> a b c ;\n'.repeat(3000)}S b ;`))).toContain('model:3003:5');
  });
});

test.each([
  ['S -> a S\nT-1 -> b ;', '', /^model:4:1: a ";" is missing/],
  ['S -> a ; T b ;', '', /^model:3:14: expected an arrow, but found ";"/],
  ['S -> a ; T', '', /expected an arrow, but found the end/],
  ['S -> a ; | b', '', /^model:3:10: expected an arrow, but found "\|"/],
  ['S -> a ; -> b', '', /^model:3:10: this arrow has no symbol/],
  ['S -> a : b', '', /^model:3:8: unexpected ":"[^]*in quotes/],
  ['My stem -> a', '', /^model:3:1: the left side .* holds 2/],
  ['', '', /^model:2:1: the RULES clause has no rule/],
  ['Stem -> a', 'START = Stme', /^model:4:9: the axiom "Stme" has no rule[^]*Did you mean Stem/],
  ['S -> a', 'START = S T', /^model:4:11: .*after the axiom/],
  ['S -> a S', '', /^model:3:1: the grammar has no word/],
  ['S -> a S |', 'WEIGHTS = a 1 S 2', /^model:4:15: "S" is a non-terminal/],
  ['S -> a A ;\nA -> B O | a ; B -> O A ; O -> | o', '', /^model:4:1: .*endlessly .* A → B → A/],
])('the error for %j %s', (rules, more, expected) => {
  expect(refusal(() => words(rules, more))).toMatch(expected);
});

test('a long name under LETTERS is explained', () => {
  expect(refusal(() => letters('Stem -> a'))).toContain('one character');
});

test('RULES is required', () => {
  expect(refusal(() => loadModel('TYPE = GRAMMAR'))).toContain('RULES clause is missing');
});

test('rules past the limit are refused', () => {
  expect(refusal(() => letters(`S -> ${'a'.repeat(1_000_000)}`))).toContain('limit');
});
