import type { Kind } from '../keys.js';
import { load } from '../subject.js';
import { effect, hamtPlus, immutable, mori, nativeMap, seedtactics } from './hashed.js';
import type { Loader } from './library.js';
import { through } from './ours.js';
import { belt, redBlackTree, seedtacticsTree, sortedBtree } from './sorted.js';

export type Backend = 'Dict' | 'GbTree' | 'MapDict' | 'OrdDict';
export const BACKENDS: Backend[] = ['Dict', 'GbTree', 'MapDict', 'OrdDict'];

export const NATIVE = 'native Map';

const ours = (name: Backend) => async () => through((await load('index'))[name]);

const loaders = {
  Dict: ours('Dict'),
  GbTree: ours('GbTree'),
  MapDict: ours('MapDict'),
  OrdDict: ours('OrdDict'),
  'Immutable Map': (kind: Kind) => immutable('Map', kind),
  'Immutable OrderedMap': (kind: Kind) => immutable('OrderedMap', kind),
  'seedtactics HashMap': seedtactics,
  'seedtactics OrderedMap': seedtacticsTree,
  'Effect HashMap': effect,
  hamt_plus: hamtPlus,
  mori,
  'sorted-btree': sortedBtree,
  'functional-red-black-tree': redBlackTree,
  Belt: belt,
  [NATIVE]: nativeMap,
};

export type LibraryName = keyof typeof loaders;
export const LIBRARIES: Record<LibraryName, Loader> = loaders;

export const PEERS: Record<Backend, LibraryName[]> = {
  Dict: ['Immutable Map', 'seedtactics HashMap', 'Effect HashMap', 'hamt_plus', 'mori'],
  GbTree: ['sorted-btree', 'seedtactics OrderedMap', 'functional-red-black-tree', 'Belt'],
  MapDict: ['Immutable OrderedMap'],
  OrdDict: ['GbTree'],
};

const PLAIN_PAIRS: LibraryName[] = [
  'Dict',
  'MapDict',
  'Immutable Map',
  'Immutable OrderedMap',
  'Effect HashMap',
  'mori',
];

export function takes(name: LibraryName, kind: Kind): boolean {
  return kind !== 'plain pairs' || PLAIN_PAIRS.includes(name);
}
