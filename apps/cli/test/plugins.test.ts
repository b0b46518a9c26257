import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';

const COMMAND = fileURLToPath(new URL('../dist/genrgens.js', import.meta.url));
const JASPAR = fileURLToPath(new URL('../../../examples/plugin-jaspar', import.meta.url));

const plugin = (letter: string) => `{
  types: ['SAME'],
  clauses: [],
  createModel: () => ({
    symbols: ['${letter}'],
    spacing: 'LETTERS',
    sampler: () => ({ prepare() {}, draw: (size) => [new Uint8Array(size)] }),
  }),
}`;

const project = mkdtempSync(join(tmpdir(), 'genrgens-plugins-'));
afterAll(() => rmSync(project, { recursive: true }));
for (const [name, text] of Object.entries({
  'models/same.ggd': 'TYPE = SAME',
  'models/a #1 é.mjs': `export default ${plugin('a')}`,
  'models/compiled.cjs': `exports.default = ${plugin('b')}`,
  'models/folder/package.json': '{ "main": "lib.js" }',
  'models/folder/lib.js': `module.exports = ${plugin('c')}`,
  'node_modules/@lab/esm/package.json': '{ "exports": { ".": { "import": "./main.mjs" } } }',
  'node_modules/@lab/esm/main.mjs': `export default ${plugin('d')}`,
  'node_modules/old/index.js': `module.exports = ${plugin('e')}`,
  'models/old/notes.txt': 'This folder is no module.',
  'models/nameless.mjs': 'export const plugin = {}',
  'models/partial.mjs': "export default { types: ['X'], clauses: [] }",
  'models/broken.mjs': 'export default {',
  'models/needy.mjs': "import 'absent-package'",
  'models/taken.mjs': `export default { ...${plugin('f')}, types: ['MASTER'] }`,
})) {
  mkdirSync(dirname(join(project, name)), { recursive: true });
  writeFileSync(join(project, name), text);
}

function genrgens(...args: string[]) {
  return spawnSync(process.execPath, [COMMAND, ...args], { cwd: join(project, 'models'), encoding: 'utf8' });
}

test.each([
  ['a #1 é.mjs', 'a'],
  ['./compiled.cjs', 'b'],
  ['folder', 'c'],
  ['@lab/esm', 'd'],
  ['old', 'e'],
])('--plugin %s', (module, letter) => {
  const { stdout, stderr } = genrgens('same.ggd', '-size', '3', '--plugin', module, '--plugin', module);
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
  const { status, stderr } = genrgens('same.ggd', '-size', '3', '--plugin', module);
  expect(status).toBe(1);
  expect(stderr).toContain(`cannot load the plugin ${module}: `);
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('the JASPAR example is a sub-model on any number of threads, and gets its option', () => {
  const request = ['--plugin', JASPAR, join(JASPAR, 'models/enhancer.ggd'), '-size', '3', '-nb', '50'];
  const [one, two] = ['1', '2'].map(
    (threads) => genrgens(...request, '--seed', '1', '--strand', 'reverse', '--threads', threads).stdout,
  );
  expect(one).toMatch(/^([ACGT]{3}TC[ACGT][acgt]{4,12}[ACGT]{3}TC[ACGT]\n){50}$/);
  expect(two).toBe(one);
});
