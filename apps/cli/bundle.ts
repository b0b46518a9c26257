/** Bundles the command, with every package it uses, so that it needs nothing installed and starts quickly. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { notices } from '../../tools/notices.js';
import { build, type BuildOptions, type Plugin } from 'esbuild';

const COMMON = {
  bundle: true,
  write: false,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  conditions: ['@genrgens/source'],
} satisfies BuildOptions;

/** Work that libraries do on import, for features that we do not use: ANTLR's XPath, and commander's subprocesses. */
const UNUSED: readonly (readonly [file: RegExp, code: RegExp])[] = [
  [/antlr4ng.dist.index\.mjs$/, /static decisionsToDFA = _XPathLexer[^]*?\}\);/],
  [/commander.lib.command\.js$/, /const childProcess = require\('node:child_process'\);/],
];

const dropUnused: Plugin = {
  name: 'drop-unused',
  setup({ onLoad }) {
    for (const [filter, code] of UNUSED) {
      onLoad({ filter }, ({ path }) => ({ contents: readFileSync(path, 'utf8').replace(code, '') }));
    }
  },
};

/** The program, and the files that went into it. */
async function bundleProgram(): Promise<{ code: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    ...COMMON,
    metafile: true,
    entryPoints: ['src/main.ts'],
    plugins: [dropUnused],
    // A script from the code cache has no import(), so Node's own modules come by require.
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    minifySyntax: true,
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: '(function (require, bundleUrl, importModule) { "use strict"; const module = {};' },
    footer: { js: 'return module.exports; })' },
  });
  // The launcher reads one byte a character. esbuild has escaped all others, but for those in regular expressions.
  const code = outputFiles[0].text.replace(
    /[^\0-\x7f]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return { code, inputs: Object.keys(metafile.inputs) };
}

/** Writes a script that uses src/launcher.ts. */
async function writeEntry(name: string, code: string): Promise<void> {
  const contents = `import { load } from './src/launcher.ts';\n${code}`;
  const { outputFiles } = await build({ ...COMMON, stdin: { contents, resolveDir: '.' } });
  writeFileSync(`dist/${name}.js`, `#!/usr/bin/env node\n${outputFiles[0].text}`, { mode: 0o755 });
}

/** The cache holds the functions that have run, so each rehearsal adds those of one kind of job. */
async function fillCodeCache(): Promise<void> {
  writeFileSync('dist/program.cache', '');
  await writeEntry(
    'rehearsal',
    `const { command, script } = load(__dirname);
     process.on('exit', () => require('node:fs').writeFileSync('dist/program.cache', script.createCachedData()));
     command(process.argv.slice(2));`,
  );
  for (const args of [
    '../../examples/markov/coding.ggd -size 1e6 --format fasta',
    '../../examples/grammar/cloverleaf.ggd -size 76',
    '../../examples/rational/zinc-finger.ggd -i T',
  ]) {
    execFileSync(process.execPath, ['dist/rehearsal.js', ...args.split(' ')], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
  rmSync('dist/rehearsal.js');
}

const program = await bundleProgram();
mkdirSync('dist', { recursive: true });
writeFileSync('dist/program.js', program.code);
writeFileSync('dist/notices.txt', notices(program.inputs));
// Node starts CommonJS sooner than an ES module.
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
await writeEntry('genrgens', 'load(__dirname).command(process.argv.slice(2));');
await writeEntry('buildmarkov', "load(__dirname).command(['buildmarkov', ...process.argv.slice(2)]);");
await writeEntry('worker', 'load(__dirname).worker();');
await fillCodeCache();
