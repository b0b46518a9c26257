import { join } from 'node:path';
import { expect, test } from 'vitest';
import { example, scratch } from './scratch.js';

const JASPAR = example('plugin-jaspar');

const plugin = (letter: string) => `{
  types: ['SAME'],
  clauses: [],
  createModel: () => ({
    symbols: ['${letter}'],
    spacing: 'LETTERS',
    sampler: () => ({ prepare() {}, draw: (size) => [new Uint8Array(size)] }),
  }),
}`;

const FILES = {
  'same.ggd': 'TYPE = SAME',
  'a #1 é.mjs': `export default ${plugin('a')}`,
  'compiled.cjs': `exports.default = ${plugin('b')}`,
  'folder/package.json': '{ "main": "lib.js" }',
  'folder/lib.js': `module.exports = ${plugin('c')}`,
  'node_modules/@lab/esm/package.json': '{ "exports": { ".": { "import": "./main.mjs" } } }',
  'node_modules/@lab/esm/main.mjs': `export default ${plugin('d')}`,
  'node_modules/old/index.js': `module.exports = ${plugin('e')}`,
  'old/notes.txt': 'This folder is no module.',
  'nameless.mjs': 'export const plugin = {}',
  'partial.mjs': "export default { types: ['X'], clauses: [] }",
  'broken.mjs': 'export default {',
  'needy.mjs': "import 'absent-package'",
  'taken.mjs': `export default { ...${plugin('f')}, types: ['MASTER'] }`,
};

test.each([
  ['a #1 é.mjs', 'a'],
  ['./compiled.cjs', 'b'],
  ['folder', 'c'],
  ['@lab/esm', 'd'],
  ['old', 'e'],
])('--plugin %s', (module, letter) => {
  const { stdout, stderr } = scratch(FILES).run([
    'same.ggd',
    '-size',
    3,
    '--plugin',
    module,
    '--plugin',
    module,
  ]);
  expect({ stdout, stderr }).toEqual({ stdout: `${letter.repeat(3)}\n`, stderr: '' });
});

test.each([
  ['./absent.js', 'no such file'],
  ['absent', "Cannot find package 'absent'"],
  ['./old', 'no package.json'],
  ['nameless.mjs', 'no default export'],
  ['partial.mjs', 'no createModel'],
  ['broken.mjs', 'SyntaxError'],
  ['needy.mjs', "Cannot find package 'absent-package'"],
  ['taken.mjs', 'TYPE = MASTER already'],
])('--plugin %s is refused', (module, cause) => {
  const stderr = scratch(FILES).refusal(['same.ggd', '-size', 3, '--plugin', module]);
  expect(stderr).toContain(`cannot load the plugin ${module}: `);
  expect(stderr).toContain(cause);
});

test('the JASPAR example is a sub-model on any number of threads, and gets its option', () => {
  const request = ['--plugin', JASPAR, join(JASPAR, 'models/enhancer.ggd'), '-size', '3', '-nb', '50'];
  const [one, two] = ['1', '2'].map((threads) =>
    scratch().output([...request, '--seed', 1, '--strand', 'reverse', '--threads', threads]),
  );
  expect(one).toMatch(/^([ACGT]{3}TC[ACGT][acgt]{4,12}[ACGT]{3}TC[ACGT]\n){50}$/);
  expect(two).toBe(one);
});
