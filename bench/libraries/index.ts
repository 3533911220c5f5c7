import { load, type Dictionary } from '../builds.js';
import type { Kind } from '../keys.js';
import { effect, hamtPlus, immutable, mori, nativeMap, seedtactics } from './hashed.js';
import { addSecond, setAll, usual, type Library } from './library.js';
import { belt, redBlackTree, seedtacticsTree, sortedBtree } from './sorted.js';

export type Backend = 'Dict' | 'MapDict' | 'GbTree' | 'OrdDict';
export const BACKENDS: Backend[] = ['Dict', 'MapDict', 'GbTree', 'OrdDict'];

async function ours(name: Backend): Promise<Library<Dictionary<unknown, number>>> {
  const module = (await load('index'))[name];
  return {
    ...usual,
    empty: () => module.empty(),
    from: (entries) => module.from(entries),
    remove: (d, k) => d.remove(k),
    merge: (a, b) => a.merge(b),
    fold: (d) => d.reduce(addSecond, 0),
    batch: (d, entries) => d.batch((draft) => setAll(draft, entries)),
    diff: (a, b) => a.diff(b).length,
  };
}

export const ORDERED_MAP = 'Immutable OrderedMap';
export const NATIVE = 'native Map';

export const LIBRARIES: Record<string, (kind: Kind) => Promise<Library>> = {
  ...Object.fromEntries(BACKENDS.map((name) => [name, () => ours(name)])),
  'Immutable Map': (kind) => immutable('Map', kind),
  [ORDERED_MAP]: (kind) => immutable('OrderedMap', kind),
  'seedtactics HashMap': seedtactics,
  'Effect HashMap': effect,
  hamt_plus: hamtPlus,
  mori,
  'sorted-btree': sortedBtree,
  'seedtactics OrderedMap': seedtacticsTree,
  'functional-red-black-tree': redBlackTree,
  Belt: belt,
  [NATIVE]: nativeMap,
};

const HASHING = ['Immutable Map', 'seedtactics HashMap', 'Effect HashMap', 'hamt_plus', 'mori'];

export const PEERS: Record<Backend, string[]> = {
  Dict: HASHING,
  MapDict: [...HASHING, ORDERED_MAP],
  GbTree: ['sorted-btree', 'seedtactics OrderedMap', 'functional-red-black-tree', 'Belt'],
  OrdDict: ['GbTree'],
};

/** For `batch`, seedtactics builds a second map and merges, so it could not read its own writes. */
export const hasDraft = (peer: string) => peer !== 'seedtactics HashMap';

/** Whether it has value keys of its own, for 'plain pairs'. */
export const hasValueKeys = (peer: string) => !['seedtactics HashMap', 'hamt_plus'].includes(peer);
