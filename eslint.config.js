import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Imports run one way: a package may import the layers before its own, and nothing else of ours. */
const LAYERS = [
  ['core'],
  ['automata', 'sequences'],
  ['markov', 'grammar', 'rational', 'master', 'buildmarkov', 'shuffle', 'significance'],
];

const importRules = LAYERS.flatMap((layer, depth) =>
  layer.flatMap((name) => {
    const below = LAYERS.slice(0, depth).flat();
    const upward = {
      regex: `^@genrgens/(?!(${below.join('|')})(/|$))|^(\\.\\./)+(apps|packages|[^/]+/src)/`,
      message: 'Imports run one way: apps → models and tools → automata, sequences → core.',
    };
    const nodeOnly = {
      regex: '^node:|/node(/|$)',
      message: 'Library code runs in a browser too. Node-only code belongs in src/node.',
    };
    return [
      {
        files: [`packages/${name}/src/**`],
        rules: /** @type {import('eslint').Linter.RulesRecord} */ ({
          'no-console': 'error',
          'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document'],
          'no-restricted-imports': ['error', { patterns: [upward, nodeOnly] }],
        }),
      },
      {
        files: [`packages/${name}/src/node/**`],
        rules: /** @type {import('eslint').Linter.RulesRecord} */ ({
          'no-restricted-globals': 'off',
          'no-restricted-imports': ['error', { patterns: [upward] }],
        }),
      },
    ];
  }),
);

export default defineConfig(
  globalIgnores(['**/dist/', '**/generated/', '**/.cache/', 'docs/api/']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      // The type checker knows the globals.
      'no-undef': 'off',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    files: ['{apps,packages}/*/src/**/*.{ts,tsx}', 'tools/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  importRules,
);
