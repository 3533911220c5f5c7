// The `ec-dictionary` command, run as a user runs it: how long a check takes, and whether a race
// can tell a backend from itself.
import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import type { Standings } from '../../src/command/bench/standings.js';
import { fromRoot, inPackage } from '../builds.js';
import { list } from '../keys.js';
import { BACKENDS } from '../libraries/index.js';
import { code, table, type Tables } from '../tables.js';

const RACES = 10;

/** The race has `Dict` in it already. */
const COPY = `import { workloads as all } from './order-book.ts';
  export { Dict as Copy } from 'ec-dictionary';
  export const workloads = { day: all['replay a day'] };`;

/** Compiles the source into the measured package, so that it imports that build with no loader. */
function fileOf(contents: string): string {
  const stdin = { contents, resolveDir: fromRoot('examples') };
  const outfile = inPackage('user.js');
  buildSync({ stdin, outfile, bundle: true, format: 'esm', packages: 'external' });
  return outfile;
}

const run = (...args: string[]) =>
  execFileSync(process.execPath, [inPackage('dist/cli.js'), ...args], { encoding: 'utf8' });

function secondsToCheck(name: string, from: string): string[] {
  const file = fileOf(`export { ${name} } from '${from}';`);
  const start = performance.now();
  run('check', file);
  return [code(name), ((performance.now() - start) / 1000).toFixed(1)];
}

function isTooClose(file: string): boolean {
  const [{ ranking }]: Standings[] = JSON.parse(run('bench', file, '--json'));
  const [faster, slower] = ranking.filter(({ backend }) => ['Dict', 'Copy'].includes(backend));
  return slower.tooCloseTo.includes(faster.backend);
}

export function command(): Tables {
  const checks = BACKENDS.map((name) => secondsToCheck(name, 'ec-dictionary'));
  checks.push(secondsToCheck('AssocList', './backends/assoc-list.ts'));
  const file = fileOf(COPY);
  const ties = list(RACES, () => isTooClose(file)).filter(Boolean).length;
  return {
    check: table(['backend', 'seconds'], checks),
    ties: table(['races', 'too close to call'], [[RACES, ties].map(String)]),
  };
}
