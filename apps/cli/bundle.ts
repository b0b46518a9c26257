/** Bundles the command, with every package it uses, into one file that needs nothing installed. */
import { chmodSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const SHEBANG = '#!/usr/bin/env node\n';

await build({
  entryPoints: { genrgens: 'src/main.ts' },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  conditions: ['@genrgens/source'],
  minifyWhitespace: true,
  minifySyntax: true,
  // commander is CommonJS, and requires Node's own modules.
  banner: {
    js: `${SHEBANG}import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);`,
  },
});
writeFileSync(
  'dist/buildmarkov.js',
  `${SHEBANG}process.argv.splice(2, 0, 'buildmarkov');\nawait import('./genrgens.js');\n`,
);
for (const command of ['genrgens', 'buildmarkov']) chmodSync(`dist/${command}.js`, 0o755);
