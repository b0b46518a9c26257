/**
 * Runs the docs. In a scratch folder with a copy of examples/, a page's blocks run in order: `sh` with bash, `js`
 * as a module, and `ggd` through `genrgens check` (`ggd NAME` also saves the file). A `text` block right after one
 * is its standard output. Blocks in other languages, such as `console`, are not run.
 */
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { GENRGENS, scratch } from '../../apps/cli/test/scratch.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const inFolder = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
const pages = [
  'README.md',
  ...inFolder('docs').filter((path) => path.endsWith('.md')),
  ...['packages', 'apps', 'examples'].flatMap(inFolder).map((folder) => `${folder}/README.md`),
].filter((page) => existsSync(join(root, page)));

const BLOCK = /^```(\w*) ?(\S*)\n([^]*?)^```$(?:\n\n```text\n([^]*?)^```$)?/gm;

function reader() {
  const { path, write } = scratch();
  cpSync(join(root, 'examples'), path('examples'), { recursive: true });
  mkdirSync(path('node_modules'));
  symlinkSync(join(root, 'packages'), path('node_modules/@genrgens'));
  for (const name of ['genrgens', 'buildmarkov']) {
    write(`bin/${name}`, `#!/bin/sh\nexec "${process.execPath}" "${dirname(GENRGENS)}/${name}.js" "$@"\n`);
    chmodSync(path(`bin/${name}`), 0o755);
  }
  const env = { ...process.env, PATH: path('bin') + delimiter + process.env.PATH };
  const bash = (script) =>
    spawnSync('bash', ['-e', '-o', 'pipefail', '-c', script], { cwd: path('.'), env, encoding: 'utf8' });
  return (language, name, code) => {
    if (language === 'sh') return bash(code);
    const file = name || (language === 'js' ? 'block.mjs' : 'block.ggd');
    write(file, code);
    return bash(language === 'js' ? `node ${file}` : `genrgens check ${file}`);
  };
}

/** The anchor that GitHub gives a heading. */
const anchor = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

describe.each(pages)('%s', (page) => {
  const text = readFileSync(join(root, page), 'utf8');
  const blocks = [...text.matchAll(BLOCK)].filter(([, language]) => ['sh', 'js', 'ggd'].includes(language));
  const links = [
    ...text
      .replace(BLOCK, '')
      .replace(/`.*?`/g, '')
      .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
  ];

  if (blocks.length > 0) {
    test('runs as it says', () => {
      const run = reader();
      for (const [, language, name, code, expected] of blocks) {
        const { status, stdout, stderr } = run(language, name, code);
        expect(status, `${code}\n${stderr}`).toBe(0);
        if (expected !== undefined) expect(stdout, code).toBe(expected);
      }
    });
  }

  if (links.length > 0) {
    test('links to what exists', () => {
      for (const [link, path, fragment] of links) {
        const target = path ? join(root, dirname(page), path) : join(root, page);
        expect(existsSync(target), link).toBe(true);
        if (fragment)
          expect(
            readFileSync(target, 'utf8')
              .match(/(?<=^#+ ).*/gm)
              .map(anchor),
            link,
          ).toContain(fragment);
      }
    });
  }
});
