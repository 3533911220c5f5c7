import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const SLOWEST = /\/(no-false-alarm|report|laws|types|invariants)\.test\.js$/;

/** Vitest starts with the largest files, and a slow one that came last would leave cores idle. */
class SlowestFirst extends BaseSequencer {
  async sort(files) {
    const isSlow = ({ moduleId }) => Number(SLOWEST.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    // These have packages of their own.
    exclude: ['test/{package,frameworks,hosts,real-bugs}/**'],
    sequence: { sequencer: SlowestFirst },
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 240_000,
    execArgv: ['--expose-gc'],
    // Tests import the built package by its name, and Node loads it as it would for a user.
    server: { deps: { external: [/\/dist\//] } },
  },
});
