import { readFileSync } from 'node:fs';
import { defaultClientConditions, defineConfig, type Plugin } from 'vite';
import { notices } from '../../tools/notices.js';

/** The page runs its own files and nothing else, and can connect to nothing. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** The policy stands in the page, so that it holds on any host. The development server could not work under it. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } },
  ],
};

/** The fonts' licence has to travel with them, and Vite lists only the licences of code. */
const fontLicences: Plugin = {
  name: 'font-licences',
  generateBundle() {
    const texts = ['inter', 'jetbrains-mono'].map((font) =>
      readFileSync(new URL(`node_modules/@fontsource-variable/${font}/LICENSE`, import.meta.url), 'utf8'),
    );
    this.emitFile({ type: 'asset', fileName: 'licenses-fonts.txt', source: texts.join('\n\n') });
  },
};

/** Nor does it list those of the worker's code. */
const workerLicences: Plugin = {
  name: 'worker-licences',
  generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'licenses-worker.txt',
      source: notices([...this.getModuleIds()]),
    });
  },
};

export default defineConfig({
  base: './',
  plugins: [contentSecurityPolicy, fontLicences],
  resolve: { conditions: ['@genrgens/source', ...defaultClientConditions] },
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  worker: { format: 'es', plugins: () => [workerLicences] },
  build: {
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1000,
    license: { fileName: 'licenses.txt' },
    rolldownOptions: { checks: { pluginTimings: false } },
    modulePreload: { polyfill: false },
  },
});
