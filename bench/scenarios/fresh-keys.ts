// Inserts keys one version after another, then looks each up. Every call makes its key afresh.
import assert from 'node:assert/strict';
import { keysOf } from '../keys.js';
import { loadBTree } from '../libraries/sorted.js';
import { load, type DictionaryModule } from '../builds.js';
import { trial, type Events, type Scenario } from './scenario.js';

/** Makes the function from an index to a new key. */
type Keys<K> = (size: number) => (index: number) => K;

const points: Keys<{ x: number; y: number }> = (size) => {
  const pairs = keysOf('pairs', size);
  const [xs, ys] = [0, 1].map((n) => Int32Array.from(pairs, (pair) => pair[n]));
  return (i) => ({ x: xs[i], y: ys[i] });
};

const tuples: Keys<[string, number]> = (size) => {
  const pairs = keysOf('pairs', size);
  const words = keysOf('words', Math.ceil(Math.sqrt(size)));
  const names = pairs.map(([n]) => words[n]);
  const numbers = pairs.map(([, n]) => n);
  return (i) => [names[i], numbers[i]];
};

/** About a minute apart. An even step would leave the low bits alike, which Immutable.js hashes by. */
const moments = (size: number) =>
  keysOf('integers', size).map((n) => Date.UTC(2020, 0) + 60_013 * n);

const dates: Keys<Date> = (size) => {
  const all = moments(size);
  return (i) => new Date(all[i]);
};

const bigints: Keys<bigint> = (size) => {
  const all = moments(size).map(BigInt);
  return (i) => all[i] + 1n;
};

function insertAndFind<K, D extends { get(key: K): number | undefined }>(
  size: number,
  keyAt: (index: number) => K,
  empty: D,
  set: (d: D, key: K, value: number) => D,
): Events {
  function run(): number {
    let d = empty;
    for (let i = 0; i < size; i++) d = set(d, keyAt(i), i);
    let found = 0;
    for (let i = 0; i < size; i++) if (d.get(keyAt(i)) === i) found++;
    return found;
  }
  return { 'insert and find': trial(run, (found) => assert.equal(found, size), size) };
}

async function ours<K>(backend: 'Dict' | 'GbTree', size: number, keys: Keys<K>) {
  const module: DictionaryModule = (await load('index'))[backend];
  return insertAndFind(size, keys(size), module.empty<K, number>(), (d, k, v) => d.set(k, v));
}

/** Immutable.js is given a primitive that stands for the key. */
function hashed<K>(keys: Keys<K>, primitive: (key: K) => string | number): Scenario {
  return async (contender, size) => {
    if (contender === 'Dict') return ours(contender, size, keys);
    const empty = (await import('immutable')).Map<string | number, number>();
    const keyAt = keys(size);
    const primitiveAt = (i: number) => primitive(keyAt(i));
    return insertAndFind(size, primitiveAt, empty, (d, k, v) => d.set(k, v));
  };
}

function sorted<K>(keys: Keys<K>, compare: (a: K, b: K) => number): Scenario {
  return async (contender, size) => {
    if (contender === 'GbTree') return ours(contender, size, keys);
    const empty = new (loadBTree())<K, number>(undefined, compare);
    return insertAndFind(size, keys(size), empty, (d, k, v) => d.with(k, v, true) as typeof d);
  };
}

export const hashedPoints = hashed(points, (point) => JSON.stringify(point));
export const hashedDates = hashed(dates, (date) => date.getTime());
export const sortedPoints = sorted(points, (a, b) => a.x - b.x || a.y - b.y);
export const sortedTuples = sorted(tuples, (a, b) =>
  a[0] === b[0] ? a[1] - b[1] : a[0] < b[0] ? -1 : 1,
);
export const sortedDates = sorted(dates, (a, b) => a.getTime() - b.getTime());
export const sortedBigints = sorted(bigints, (a, b) => (a < b ? -1 : a > b ? 1 : 0));
