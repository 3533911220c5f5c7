// Joins what tsc wrote to build/ into one file per entry point and format. Within one file the
// engine can fold constants and inline helpers, which it does not do across imports.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { dts } from 'rollup-plugin-dts';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const MAIN = resolve('build/index.js');

const sources = {
  index: 'index',
};

/** Every other entry point imports the main one by the package's name, as a user does. */
const linkToMain = {
  name: 'link-to-main',
  resolveId: (id, importer) =>
    importer && resolve(importer, '..', id) === MAIN ? { id: manifest.name, external: true } : null,
};

const external = (id) => /^(node:|[\w@][\w-]*(\/|$))/.test(id) && !id.startsWith('build/');

export default Object.entries(sources).flatMap(([name, source]) => [
  {
    input: `build/${source}.js`,
    external,
    plugins: [linkToMain],
    output: [
      { file: `dist/${name}.js`, format: 'es' },
      { file: `dist/${name}.cjs`, format: 'cjs' },
    ],
  },
  {
    input: `build/${source}.d.ts`,
    external,
    plugins: [linkToMain, dts()],
    output: [{ file: `dist/${name}.d.ts` }, { file: `dist/${name}.d.cts` }],
  },
]);
