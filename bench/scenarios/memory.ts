// What small dictionaries and old versions keep alive, and the worst that a history can cost.
import assert from 'node:assert/strict';
import { bytesFreed } from '../../src/command/racer/engine.js';
import { load, type Dictionary, type DictionaryModule } from '../builds.js';
import { keysOf, list } from '../keys.js';
import { LIBRARIES, type Backend } from '../libraries/index.js';
import type { Entry } from '../libraries/library.js';
import type { Scenario } from './scenario.js';

const COPIES = 10_000;
/** Different keys make tries of different shapes. */
const KEY_SETS = 250;

/** The bytes of a whole dictionary, beyond its keys and values: the worse of two ways to build. */
export const small: Scenario = async (contender) => {
  const library = await LIBRARIES[contender]('words');
  const words = keysOf('words', 8 * KEY_SETS);
  const bySets = (entries: Entry[]) =>
    entries.reduce((d, [key, value]) => library.set(d, key, value), library.empty());
  const bytes = (size: number) => () => {
    const entriesAt = (i: number) => list(size, (n): Entry => [words[8 * (i % KEY_SETS) + n], n]);
    const ways = [(entries: Entry[]) => library.from(entries), bySets];
    return Math.max(...ways.map((build) => bytesFreed(list(COPIES, (i) => build(entriesAt(i))))));
  };
  return { empty: bytes(0), '1 entry': bytes(1), '8 entries': bytes(8) };
};

type Numbers = Dictionary<unknown, number>;

/**
 * Finds the slowest writes in a history that grows and empties again, which is where any resize is.
 * Then it branches 1,000 times from just before each, three writes deep. Gives the worst mean write.
 */
function worstBranch(empty: Numbers, keys: number[]): number {
  const size = keys.length;
  const write = (d: Numbers, i: number) =>
    i < size ? d.set(keys[i], i) : d.remove(keys[i - size]);
  const milliseconds = (run: () => unknown, start = performance.now()) => (
    run(),
    performance.now() - start
  );
  let d = empty;
  const times = list(2 * size - 2, (i) => ({ i, time: milliseconds(() => (d = write(d, i))) }));
  const slowest = times.sort((a, b) => b.time - a.time).slice(0, 200);
  const suspects = new Set(slowest.map(({ i }) => i - 1));
  let worst = 0;
  for (let i = 0, d = empty; i < 2 * size; d = write(d, i++)) {
    if (!suspects.has(i)) continue;
    const grow = (n: number) => [~n, n + 0.5, ~n - 0.5].reduce((next, key) => next.set(key, 0), d);
    const shrink = () => [i, i + 1, i + 2].reduce(write, d);
    worst = Math.max(
      worst,
      milliseconds(() => list<unknown>(1000, i < size ? grow : shrink)),
    );
  }
  return (worst * 1000) / 3;
}

export const histories: Scenario = async (backend, size) => {
  const ec = await load('index');
  const module: DictionaryModule = ec[backend as Backend];
  const empty: Numbers = module.empty();
  const keptBy = (make: () => Numbers) => () => bytesFreed(list(1, make)) / 1000;
  const over = (start: number, from: Numbers, write: (d: Numbers, i: number) => Numbers) => {
    for (let i = start; i < size; i++) from = write(from, i);
    return from;
  };
  const add = (d: Numbers, i: number) => d.set(`key${i}`, i);

  let comparisons = 0;
  const key = ec.defineKey<number>({ compare: (a, b) => (comparisons++, a - b), hash: () => 7 });
  const colliding = keysOf('integers', 20_000);
  const full = colliding.reduce((d, k) => d.set(k, k), module.withKey(key).empty());
  const perSet = comparisons / colliding.length;
  comparisons = 0;
  for (const k of colliding) assert.equal(full.get(k), k);

  return {
    'kB kept by 10 entries whose descendant grew': keptBy(() => {
      const ten = list(10, (i) => i).reduce(add, empty);
      assert.equal(over(10, ten, add).size, size);
      return ten;
    }),
    'kB kept by a window of 100 slid over all': keptBy(() =>
      over(0, empty, (d, i) => add(d, i).remove(`key${i - 100}`)),
    ),
    'kB kept by the last 10 of all': keptBy(() =>
      over(10, over(0, empty, add), (d, i) => d.remove(`key${i}`)),
    ),
    'ns of a write, branching from the worst version': () =>
      worstBranch(empty, keysOf('integers', size)),
    'comparisons per `set`, 20,000 keys with one hash': () => perSet,
    'comparisons per `get`, likewise': () => comparisons / colliding.length,
  };
};
