import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Tests import the packages by name, and get their sources.
  ssr: { resolve: { conditions: ['@genrgens/source', 'node', 'import'] } },
  test: {
    include: ['{apps,packages}/*/test/**/*.test.ts', 'docs/test/*.test.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
