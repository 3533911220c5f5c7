// Joins what tsc wrote to build/ into one file per entry point and format. Within one file the
// engine can fold constants and inline helpers, which it does not do across imports.
import { readFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import terser from '@rollup/plugin-terser';
import { dts } from 'rollup-plugin-dts';
import sourcemaps from 'rollup-plugin-sourcemaps2';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

const ENTRY_POINTS = {
  index: 'index',
  set: 'set/index',
  view: 'view/index',
  json: 'json/index',
  testing: 'testing/index',
  matchers: 'matchers/index',
  devtools: 'devtools/index',
  immutable: 'adapters/immutable/index',
  'fp-ts': 'adapters/fp-ts/index',
  erlang: 'erlang/index',
  graph: 'graph/index',
};

/** The entry points that others build on, each with the name that it is imported by. */
const SHARED = new Map([
  [resolve('build/index.js'), manifest.name],
  ...['set', 'json', 'graph'].map((name) => [
    resolve(`build/${name}/index.js`),
    `${manifest.name}/${name}`,
  ]),
]);

/** Packages stay imports, and so do the shared entry points, so that each is loaded once. */
const link = {
  name: 'link',
  resolveId(id, importer) {
    if (!importer) return null;
    if (!id.startsWith('.') && !isAbsolute(id)) return false;
    const name = SHARED.get(resolve(importer, '..', id));
    return name ? { id: name, external: true } : null;
  },
};

/** Views carry a copy of what matches entries for `diffIn`, which must use the main entry's `Dict`. */
const linkDict = {
  name: 'link-dict',
  resolveId: (id) =>
    id.endsWith('/adapters/dict.js') ? { id: manifest.name, external: true } : null,
};

/**
 * Writes named constants out as numbers, and keeps every name. That makes the hot functions small
 * enough for V8 to inline, and takes some hundred bytes off a user's bundle. Functions that stand
 * together compress better, too.
 */
const foldConstants = terser({
  ecma: 2020,
  module: true,
  mangle: false,
  compress: {
    passes: 2,
    inline: false,
    reduce_funcs: false,
    hoist_funs: true,
    keep_classnames: true,
  },
  format: { beautify: true, indent_level: 2, comments: false, preserve_annotations: true },
});

const libraries = Object.entries(ENTRY_POINTS).flatMap(([name, source]) => [
  {
    input: `build/${source}.js`,
    plugins: [link, sourcemaps(), name === 'index' ? foldConstants : linkDict],
    output: [
      { file: `dist/${name}.js`, format: 'es', sourcemap: true },
      { file: `dist/${name}.cjs`, format: 'cjs', sourcemap: true },
    ],
  },
  {
    input: `build/${source}.d.ts`,
    plugins: [link, dts()],
    output: [{ file: `dist/${name}.d.ts` }, { file: `dist/${name}.d.cts` }],
  },
]);

const command = {
  input: {
    cli: 'build/command/cli.js',
    'cli-checker': 'build/command/check/checker.js',
    'cli-contender': 'build/command/bench/contender.js',
  },
  plugins: [link, sourcemaps()],
  output: { dir: 'dist', format: 'es', sourcemap: true, chunkFileNames: 'cli-[name].js' },
};

export default [...libraries, command];
