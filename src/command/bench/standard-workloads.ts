// What is raced when the file has no workloads of its own.
import { Dict, type DictionaryModule } from '../../index.js';
import { loadSuite } from '../load-suite.js';
import type { CheckOptions } from '../suite.js';

export type Workloads = Record<string, (module: DictionaryModule) => unknown>;
type Entries = [key: unknown, value: unknown][];

/** At the largest, a backend that is O(n) shows it plainly and still ends. */
const SIZES = [10, 1000, 10_000];
/** Half of the keys are absent ones, and samples repeat themselves. */
const SAMPLES = 3 * Math.max(...SIZES);

/** None has a result that depends on iteration order. */
const STANDARD: Record<
  string,
  (M: DictionaryModule, present: Entries, absent: Entries) => unknown
> = {
  from: (M, present) => () => M.from(present),
  set: (M, present) => () => present.reduce((d, [key, value]) => d.set(key, value), M.empty()),
  get(M, present) {
    const full = M.from(present);
    return () => present.reduce((n, [key, value]) => n + +Object.is(full.get(key), value), 0);
  },
  remove(M, present) {
    const full = M.from(present);
    return () => present.reduce((d, [key]) => d.remove(key), full).size;
  },
  iterate(M, present) {
    const full = M.from(present);
    return () => {
      let count = 0;
      for (const [, value] of full) if (value !== undefined) count++;
      return count;
    };
  },
  merge(M, present, absent) {
    const half = present.length >> 1;
    const [a, b] = [present, [...present.slice(half), ...absent.slice(half)]].map(M.from);
    return () => a.merge(b);
  },
};

/** The same in every process. */
async function samplesOf(name: string, arbitrary: CheckOptions['keys']): Promise<unknown[]> {
  const { sample } = await loadSuite();
  if (typeof arbitrary?.generate !== 'function') {
    throw new Error(`${name} must be a fast-check arbitrary, such as fc.string()`);
  }
  return sample(arbitrary, { seed: 1, numRuns: SAMPLES, unbiased: true });
}

/** Short strings in no order. Parsing makes them flat, as those that a program reads are. */
function defaultKeys(): unknown[] {
  const scattered = (_: unknown, i: number): string =>
    (Math.imul(i + 1, 0x9e3779b1) >>> 0).toString(36);
  return JSON.parse(JSON.stringify(Array.from({ length: SAMPLES }, scattered)));
}

function distinct(keys: unknown[]): unknown[] {
  const firstIndex = Dict.from(keys.map((key, i) => [key, i] as const).reverse());
  return keys.filter((key, i) => firstIndex.get(key) === i);
}

export async function standardWorkloads(
  given: Pick<CheckOptions, 'keys' | 'values'>,
): Promise<Workloads> {
  const keys = given.keys ? distinct(await samplesOf('keys', given.keys)) : defaultKeys();
  const values = given.values && (await samplesOf('values', given.values));
  const entries: Entries = keys.map((key, i) => [key, values ? values[i] : i]);
  const workloads: Workloads = {};
  for (const size of new Set(SIZES.map((size) => Math.min(size, keys.length)))) {
    const [present, absent] = [entries.slice(0, size), entries.slice(size, 2 * size)];
    for (const [name, workload] of Object.entries(STANDARD)) {
      workloads[`${name}, ${size.toLocaleString('en')} entries`] = (module) =>
        workload(module, present, absent);
    }
  }
  return workloads;
}
