import { generate, loadModel, OptionError } from '@genrgens/core';
import { prositeDescription } from '@genrgens/rational';
import { describe, expect, test } from 'vitest';

const FIRST = `ID   FIRST_SITE; PATTERN.
AC   PS90001;
DE   A made-up site, 5'-end "first" #1.
PA   C-x-
PA   [DE](2).
CC   /TAXO-RANGE=??E??; /SITE=1,zinc;
//
`;
const SECOND = 'ID   SECOND_SITE; PATTERN.\nAC   PS90002;\nPA   W-H.\n//\n';
const PROFILE = "ID   A_PROFILE; MATRIX.\nAC   PS90003;\nMA   /GENERAL_SPEC: ALPHABET='ACD'; LENGTH=2;\n//\n";
const DATABASE = `CC   A heading.\n//\n${FIRST}${SECOND}${PROFILE}`;

const pick = (entry: string) => generate(DATABASE, { size: 2, options: { entry } });

describe('a PROSITE entry', () => {
  test.each([
    ['as it is printed', FIRST],
    ['with CRLF and a byte-order mark', `\ufeff${FIRST.replaceAll('\n', '\r\n')}`],
    ['with CR', FIRST.replaceAll('\n', '\r')],
    ['with tabs and no terminator', FIRST.replaceAll('   ', '\t').replace('//\n', '')],
    ['indented', FIRST.replace(/^/gm, '  ')],
    ['cut down to its pattern', 'PA   C-x-[DE](2).'],
  ])('is its pattern over the standard amino acids, %s', (_, text) => {
    expect(loadModel(text).count!(4)).toBe(80n);
  });

  test('is picked by accession or name', () => {
    expect(pick('PS90002')).toEqual(['WH']);
    expect(pick('second_site')).toEqual(['WH']);
    expect(() => pick('SECOND_SIT')).toThrow('Did you mean SECOND_SITE?');
    expect(() => loadModel(DATABASE)).toThrow(OptionError);
    expect(() => loadModel(DATABASE)).toThrow(/3 PROSITE entries[^]*--entry/);
  });

  test('is refused when it is a profile', () => {
    expect(() => loadModel(PROFILE)).toThrow('profile (MATRIX)');
    expect(() => pick('PS90003')).toThrow('profile (MATRIX)');
  });

  test('keeps its lines and columns in errors', () => {
    expect(() => loadModel(FIRST.replace('[DE]', '[DJ]'), { name: 'e' })).toThrow(/^e:5:8: [^]*PA {3}\[DJ]/);
    expect(() => generate(FIRST, { size: 9, name: 'e' })).toThrow(/^e:4:6: /);
  });

  test('cannot bring clauses', () => {
    expect(() => loadModel('PA   C WEIGHTS = C 2')).toThrow('unexpected character "="');
  });

  test('is not confused with an EMBL record', () => {
    expect(() => loadModel('ID   A; SV 1; 4 BP.\nPA   AB1.1\nSQ   Sequence\n acgt\n//')).toThrow('EMBL');
  });
});

describe('prositeDescription', () => {
  test('is over the standard amino acids', () => {
    expect(loadModel(prositeDescription('x\u00a0-{P}.')).count!(2)).toBe(380n);
  });

  test('later errors point into the pattern, or into the file that holds it', () => {
    const text = prositeDescription(' C-x-C');
    expect(() => generate(text, { name: '--prosite', size: 2 })).toThrow(
      /^--prosite:1:2: .*no word.*\n.* C-x-C\n/,
    );
    expect(() => generate(text, { name: 'saved.ggd', size: 2 })).toThrow('saved.ggd:2:2: ');
  });

  test.each([
    ['C-x(5,2)', 4],
    ['C ALIASES = C = D', 11],
    ['C #', 3],
    ['', 1],
  ])('refuses "%s" at column %i', (pattern, column) => {
    expect(() => prositeDescription(pattern)).toThrow(`--prosite:1:${column}: `);
  });
});
