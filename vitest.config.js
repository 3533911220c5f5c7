import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    // These have packages of their own.
    exclude: ['test/{package,frameworks,hosts,real-bugs}/**'],
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 240_000,
    execArgv: ['--expose-gc'],
    // Tests import the built package by its name, and Node loads it as it would for a user.
    server: { deps: { external: [/\/dist\//] } },
  },
});
