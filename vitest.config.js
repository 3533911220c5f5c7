import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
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

/** Someone who watches is waiting for the first result. */
class SlowestLast extends SlowestFirst {
  async sort(files) {
    return (await super.sort(files)).reverse();
  }
}

/** Leads each name in the package's `exports` to its `index.ts`, and a file in build/ to its source. */
function aliasesToSources() {
  const source = (...path) => join(import.meta.dirname, 'src', ...path);
  const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entryPoints = Object.keys(exports).flatMap((entry) =>
    [source(entry, 'index.ts'), source('adapters', entry, 'index.ts')]
      .filter(existsSync)
      .map((file) => ({ find: new RegExp(`^${posix.join(name, entry)}$`), replacement: file })),
  );
  return [...entryPoints, { find: /^(?:\.\.\/)+build\/(.*)\.js$/, replacement: source('$1.ts') }];
}

// Tests import the package by its name. That is the built package, which Node loads as it would for
// a user, or under `--mode sources` the sources. A child process, `require` and the type tests get
// the last build either way.
export default defineConfig(({ mode }) => ({
  test: {
    include: ['test/**/*.test.js'],
    // These have packages of their own.
    exclude: ['test/{package,frameworks,hosts,real-bugs}/**'],
    alias: mode === 'sources' ? aliasesToSources() : [],
    sequence: { sequencer: mode === 'sources' ? SlowestLast : SlowestFirst },
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 240_000,
    execArgv: ['--expose-gc'],
    server: { deps: { external: [/\/dist\//] } },
  },
}));
