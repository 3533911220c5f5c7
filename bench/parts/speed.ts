// The backends against their peers, on every workload.
import { comparison } from '../comparison.js';
import { isPrimitive, type Kind } from '../keys.js';
import { BACKENDS, NATIVE, takes, type Backend } from '../libraries/index.js';
import type { Blocks, Options, Run } from '../part.js';
import { STEADY_ROUNDS } from '../race.js';
import { raceWorkloads } from '../races.js';
import { labelOf, type Row } from './speed-row.js';
import { speedSummary, speedVerdicts } from './speed-summary.js';
import { speedTables } from './speed-tables.js';

const KINDS: Kind[] = ['integers', 'words', 'uuids', 'pairs', 'plain pairs'];

/** The sizes that are measured unless the command line says otherwise, and how each is narrowed. */
const DEFAULTS: Record<number, { backends?: Backend[]; kinds?: Kind[] }> = {
  8: { backends: ['Dict'] },
  1000: {},
  100_000: { kinds: ['integers', 'words', 'pairs'] },
  1_000_000: { backends: ['Dict', 'GbTree', 'MapDict'], kinds: ['integers'] },
};

/** The headline rows are steadied. A run cannot afford that for all. */
function roundsFor(backend: Backend, kind: Kind, size: number): number {
  const isHeadline = backend !== 'OrdDict' && isPrimitive(kind) && size <= 100_000;
  return isHeadline ? STEADY_ROUNDS : 1;
}

export function speed(run: Run, options: Options): Blocks {
  const { backends, kinds, sizes, workloads, rounds, against } = options;
  const rows: Row[] = [];
  for (const size of sizes ?? Object.keys(DEFAULTS).map(Number)) {
    const defaults = DEFAULTS[size] ?? {};
    for (const kind of kinds ?? defaults.kinds ?? KINDS) {
      for (const backend of backends ?? defaults.backends ?? BACKENDS) {
        if (!takes(backend, kind)) continue;
        const usualRounds = against ? STEADY_ROUNDS : roundsFor(backend, kind, size);
        const setting = { workloads, against, rounds: rounds ?? usualRounds };
        const race = raceWorkloads(run, backend, kind, size, setting);
        const native = race.yardstick ?? { name: NATIVE, times: {} };
        rows.push({ backend, size, kind, ...race, native });
      }
    }
  }
  if (against) return comparison(rows.map((row) => [labelOf(row), row]));
  rows.sort((a, b) => BACKENDS.indexOf(a.backend) - BACKENDS.indexOf(b.backend));
  // A narrowed run has too few rows to sum up.
  const narrowed = backends ?? kinds ?? sizes ?? workloads;
  return { ...speedTables(rows), ...(narrowed ? {} : speedSummary(rows)), ...speedVerdicts(rows) };
}
