// The build of the library that is measured. Only its types are imported by path.
import { copyFileSync, cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export type { Dictionary, DictionaryModule, SortedDictionary } from '../dist/index.js';
export type { HashSet } from '../dist/set.js';

interface EntryPoints {
  index: typeof import('../dist/index.js');
  set: typeof import('../dist/set.js');
  json: typeof import('../dist/json.js');
  graph: typeof import('../dist/graph.js');
  view: typeof import('../dist/view.js');
}

/** The repository is three folders above bench/build/bench, where this file runs. */
export const fromRoot = (path: string) =>
  fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** The package that is measured. A contender's process learns of it from the environment. */
export const inPackage = (path = '') => join(process.env.BENCH_PACKAGE!, path);

/**
 * Copies a dist folder into a package of its own for the length of the run. There its entry points
 * find each other by name, wherever it came from, and a rebuild cannot change it halfway.
 */
export function packageOf(dist: string): string {
  // npm runs the benchmark in bench/, but the path was typed at the root.
  const source = resolve(fromRoot(''), dist);
  if (!existsSync(join(source, 'index.js'))) throw new Error(`${source} holds no index.js`);
  const folder = mkdtempSync(fromRoot('bench/build/package-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  cpSync(source, join(folder, 'dist'), { recursive: true });
  copyFileSync(fromRoot('package.json'), join(folder, 'package.json'));
  return folder;
}

export function load<Name extends keyof EntryPoints>(name: Name): Promise<EntryPoints[Name]> {
  return import(pathToFileURL(inPackage(`dist/${name}.js`)).href);
}
