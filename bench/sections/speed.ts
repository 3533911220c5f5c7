// The backends against their peers, on the standard workloads.
import { isPrimitive, type Kind } from '../keys.js';
import {
  NATIVE,
  ORDERED_MAP,
  PEERS,
  hasDraft,
  hasValueKeys,
  type Backend,
} from '../libraries/index.js';
import { before, closeRivals, each, measure, twoBuilds, type Request } from '../measure.js';
import type { Options } from '../options.js';
import { NINE, WORKLOAD_NAMES } from '../scenarios/workloads.js';
import type { Tables } from '../tables.js';
import {
  NATIVE_WORKLOADS,
  againstTable,
  detailTables,
  publishedTables,
  type Row,
} from './speed-tables.js';

const LARGE = 100_000;

/** The backends of a family run in one race, so that their peers are measured once. */
const FAMILIES: { backends: Backend[]; keysAt: Record<number, Kind[]> }[] = [
  {
    backends: ['Dict', 'MapDict'],
    keysAt: {
      8: ['integers', 'words', 'uuids', 'pairs', 'plain pairs'],
      1000: ['integers', 'words', 'uuids', 'urls', 'pairs', 'plain pairs'],
      [LARGE]: ['integers', 'words', 'pairs'],
    },
  },
  {
    backends: ['GbTree', 'OrdDict'],
    keysAt: {
      8: ['integers', 'words', 'uuids'],
      1000: ['integers', 'words', 'uuids', 'repeated words', 'pairs'],
      [LARGE]: ['integers', 'words', 'pairs'],
    },
  },
];

function workloadsAt(size: number): string[] {
  if (size < 10) return [...NINE, 'fold'];
  return WORKLOAD_NAMES.filter((name) => name !== 'bytes' || size >= LARGE);
}

type Setting = Pick<Request, 'engine'> & Partial<Pick<Options, 'workloads' | 'against' | 'rounds'>>;

export async function raceRow(
  backends: Backend[],
  size: number,
  kind: Kind,
  { engine, workloads, against, rounds = 1 }: Setting,
  withNative = false,
): Promise<Row[]> {
  const only = workloads ?? workloadsAt(size);
  const request = { scenario: 'workloads/standard', size, kind, only, engine };
  const takesKeys = (peer: string) => kind !== 'plain pairs' || hasValueKeys(peer);
  const peersOf = (name: Backend) => (against ? [before(name)] : PEERS[name].filter(takesKeys));
  const peers = backends.flatMap(peersOf).filter((peer) => !backends.includes(peer as Backend));
  const field = against
    ? twoBuilds(backends, request, against)
    : each([...backends, ...peers], request);
  if (withNative)
    field[NATIVE] = { ...request, contender: NATIVE, only: [...NATIVE_WORKLOADS, 'bytes'] };

  // Each figure of a table is against the best of one of these.
  const fields = [...backends.map(peersOf), [ORDERED_MAP]];
  const fieldsAt = (event: string) =>
    event === 'batch' ? [...fields, peers.filter(hasDraft)] : fields;
  const figures = await measure(field, {
    rounds,
    // One pass over a large dictionary is longer than a turn.
    turns: size >= LARGE ? 2 : 6,
    ...closeRivals([...backends, NATIVE], fieldsAt),
  });
  return backends.map((backend) => ({ backend, size, kind, peers: peersOf(backend), figures }));
}

export async function speed(options: Options): Promise<Tables> {
  const { sizes, kinds, against, isNarrowed } = options;
  const rows: Row[] = [];
  for (const { backends: family, keysAt } of FAMILIES) {
    const backends = family.filter((backend) => options.backends?.includes(backend) ?? true);
    for (const size of backends.length > 0 ? (sizes ?? Object.keys(keysAt).map(Number)) : []) {
      for (const kind of kinds ?? keysAt[size] ?? ['integers', 'words']) {
        if (kind === 'plain pairs' && family.includes('GbTree')) continue;
        // A published run cannot afford a second round of every row.
        const rounds = options.rounds ?? (against || (isPrimitive(kind) && size < LARGE) ? 2 : 1);
        const withNative = !isNarrowed && !against && isPrimitive(kind) && size > 8;
        rows.push(...(await raceRow(backends, size, kind, { ...options, rounds }, withNative)));
      }
    }
  }
  if (against) return againstTable(rows);
  return isNarrowed ? detailTables(rows) : publishedTables(rows);
}
