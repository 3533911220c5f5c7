// Joins what tsc wrote to build/ into one file per entry point and format. Within one file the
// engine can fold constants and inline helpers, which it does not do across imports.
import { readFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { dts } from 'rollup-plugin-dts';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const MAIN = resolve('build/index.js');

const ENTRY_POINTS = {
  index: 'index',
  testing: 'testing/index',
};

/** Packages stay imports. So does the main entry point, which the others reach by name. */
const link = {
  name: 'link',
  resolveId(id, importer) {
    if (!importer) return null;
    if (!id.startsWith('.') && !isAbsolute(id)) return false;
    return resolve(importer, '..', id) === MAIN ? { id: manifest.name, external: true } : null;
  },
};

const libraries = Object.entries(ENTRY_POINTS).flatMap(([name, source]) => [
  {
    input: `build/${source}.js`,
    plugins: [link],
    output: [
      { file: `dist/${name}.js`, format: 'es' },
      { file: `dist/${name}.cjs`, format: 'cjs' },
    ],
  },
  {
    input: `build/${source}.d.ts`,
    plugins: [link, dts()],
    output: [{ file: `dist/${name}.d.ts` }, { file: `dist/${name}.d.cts` }],
  },
]);

const command = {
  input: 'build/testing/cli.js',
  plugins: [link],
  output: { dir: 'dist', format: 'es', chunkFileNames: 'cli-[name].js' },
};

export default [...libraries, command];
