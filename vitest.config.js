import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    testTimeout: 120_000,
    hookTimeout: 240_000,
    execArgv: ['--expose-gc'],
    // Tests import the built package by name, so Node loads it as it would for a user.
    server: { deps: { external: [/\/dist\//] } },
    alias: [
      {
        find: /^ec-dictionary(?:\/(.+))?$/,
        replacement: '$1',
        customResolver: (entry) =>
          fileURLToPath(new URL(`dist/${entry || 'index'}.js`, import.meta.url)),
      },
    ],
  },
});
