// Some rows on other engines. They have a package of their own, or npm would run every script of
// this one with their `node`.
import { execFileSync, execSync } from 'node:child_process';
import { fromRoot } from '../builds.js';
import { executableOf } from '../measure.js';
import type { Options } from '../options.js';
import { NINE } from '../scenarios/workloads.js';
import { ratio, table, type Tables } from '../tables.js';
import { raceCase } from './everyday.js';
import { labelOf, meanOfNine } from './speed-tables.js';
import { raceRow } from './speed.js';

const ENGINES = { node: 'Node', bun: 'Bun' };

export async function engines({ sizes = [8, 1000], rounds = 1 }: Options): Promise<Tables> {
  const cwd = fromRoot('bench/engines');
  execSync('npm ci --include=dev --prefer-offline --loglevel=error', { cwd });
  const header = ['case'];
  const lines = new Map<string, string[]>();
  const add = (label: string, cell: string) =>
    lines.set(label, [...(lines.get(label) ?? [label]), cell]);

  for (const engine of ['node', 'bun'] as const) {
    const version = execFileSync(executableOf(engine), ['--version'], { encoding: 'utf8' });
    header.push(`${ENGINES[engine]} ${version.trim().replace('v', '')}`);
    const setting = { engine, rounds, workloads: NINE };
    for (const size of sizes) {
      const hashed = await raceRow(['Dict', 'MapDict'], size, 'words', setting);
      const sorted = await raceRow(['GbTree'], size, 'words', setting);
      for (const row of [...hashed, ...sorted]) add(labelOf(row), ratio(meanOfNine(row)));
    }
    for (const name of ['dict-xy', 'tree-xy']) {
      const [line] = await raceCase(name, setting);
      add(line[0], line.at(-1)!);
    }
  }
  return { engines: table(header, [...lines.values()]) };
}
