// The standard workloads: each does one operation for every key of a dictionary.
import assert from 'node:assert/strict';
import type { Trial } from '../../src/command/racer/compete.js';
import { bytesFreed } from '../../src/command/racer/engine.js';
import { keysOf, list, shuffled, type Kind } from '../keys.js';
import { LIBRARIES } from '../libraries/index.js';
import type { Entry, Library } from '../libraries/library.js';
import type { Events, Scenario } from './scenario.js';

/** A sample is at least this many operations. */
const OPERATIONS = 16_000;

interface DataSet {
  size: number;
  present: Entry[];
  absent: Entry[];
  hits: unknown[];
  misses: unknown[];
  inOrder: unknown[];
  /** A dictionary of `present`, made once, for the workloads that leave it as it was. */
  shared(this: void): unknown;
}

/** One workload, for one library and one data set. */
interface Task {
  /** The input, made off the clock. */
  prepare?(): unknown;
  /** What is timed: one operation for each key. */
  run(input?: unknown): unknown;
  /** True if `run` warms or changes its input, so that each run needs a new one. */
  spoils?: boolean;
  /** A number that `run` must return, or the entries that its dictionary must hold. */
  expect: number | Entry[];
}

/**
 * Small sizes get many data sets, used in turn. With only one, the processor would learn every
 * branch of every look-up by heart, as it can in few real programs. 'repeated words' are for those.
 */
function dataSets(library: Library, kind: Kind, size: number): DataSet[] {
  const count =
    kind === 'repeated words' ? 1 : Math.max(1, Math.min(256, Math.floor(OPERATIONS / size)));
  const keys = keysOf(kind, 2 * size * count).map(library.key);
  const ids = kind === 'integers' && keysOf(kind, 2 * size);
  return list(count, (n) => {
    const own = ids ? shuffled(ids, n + 7) : keys.slice(2 * size * n, 2 * size * (n + 1));
    const pairs = own.map((key, i): Entry => [key, i + 1]);
    const present = pairs.slice(0, size);
    const absent = pairs.slice(size);
    const keysIn = (list: Entry[]) => [...list.map(([key]) => key)];
    let dictionary: unknown;
    return {
      size,
      present,
      absent,
      hits: keysIn(shuffled(present, 5)),
      misses: keysIn(absent),
      inOrder: keysIn(present),
      shared: () =>
        library.mutable ? library.from(present) : (dictionary ??= library.from(present)),
    };
  });
}

function lookUp(library: Library, keys: unknown[]) {
  return (dictionary: unknown) => {
    let total = 0;
    for (let i = 0; i < keys.length; i++) total += library.get(dictionary, keys[i]) ?? 0;
    return total;
  };
}

const sumTo = (n: number) => (n * (n + 1)) / 2;

const WORKLOADS = {
  from: (library, { present }) => ({ run: () => library.from(present), expect: present }),

  insert: (library, { present, inOrder }) => ({
    run() {
      const add = library.add ?? library.set;
      let dictionary = library.empty();
      for (let i = 0; i < inOrder.length; i++) dictionary = add(dictionary, inOrder[i], i + 1);
      return dictionary;
    },
    expect: present,
  }),

  hit: (library, { size, shared, hits }) => ({
    prepare: shared,
    run: lookUp(library, hits),
    expect: sumTo(size),
  }),

  miss: (library, { shared, misses }) => ({
    prepare: shared,
    run: lookUp(library, misses),
    expect: 0,
  }),

  iterate: (library, { size, shared }) => ({
    prepare: shared,
    run: (dictionary) => library.sum(dictionary),
    expect: sumTo(size),
  }),

  merge(library, { size, present, absent }) {
    const half = size / 2;
    const theirs = shuffled([...present.slice(half), ...absent.slice(half)], 6).map(
      ([k, v]): Entry => [k, -v],
    );
    return {
      prepare: () => [library.from(present), library.from(theirs)],
      run: (both: unknown[]) => library.merge(both[0], both[1]),
      spoils: true,
      expect: [...present.slice(0, half), ...theirs],
    };
  },

  replace: (library, { shared, hits }) => ({
    prepare: shared,
    run(dictionary) {
      for (let i = 0; i < hits.length; i++) dictionary = library.set(dictionary, hits[i], ~i);
      return dictionary;
    },
    spoils: library.mutable,
    expect: hits.map((key, i): Entry => [key, ~i]),
  }),

  branch: (library, { size, present, misses }) =>
    !library.mutable && {
      prepare: () => library.from(present),
      run(dictionary) {
        const add = library.add ?? library.set;
        let total = 0;
        for (let i = 0; i < misses.length; i++) {
          const branch = add(dictionary, misses[i], 1);
          total += library.slowSize ? Number(branch !== dictionary) : library.size(branch) - size;
        }
        return total;
      },
      spoils: true,
      expect: size,
    },

  remove: (library, { shared, hits }) => ({
    prepare: shared,
    run(dictionary) {
      for (let i = 0; i < hits.length; i++) dictionary = library.remove(dictionary, hits[i]);
      return dictionary;
    },
    spoils: library.mutable,
    expect: [],
  }),

  fold: (library, { size, shared }) => ({
    prepare: shared,
    run: (dictionary) => library.fold(dictionary),
    expect: sumTo(size),
  }),

  batch: (library, { present, absent }) => ({
    prepare: () => library.from(present),
    run: (dictionary) => library.batch(dictionary, absent),
    spoils: true,
    expect: [...present, ...absent],
  }),

  /** Of two versions ten writes apart. Without a diff of its own, a library walks and looks up. */
  diff(library, { shared, hits }) {
    if (library.mutable) return false;
    const changed = hits.slice(0, 10);
    const byHand = (a: unknown, b: unknown) => {
      let count = 0;
      for (const key of hits) if (library.get(a, key) !== library.get(b, key)) count++;
      return count;
    };
    return {
      prepare() {
        const before = shared();
        return [before, changed.reduce((d, key) => library.set(d, key, -1), before)];
      },
      run: (both: unknown[]) => (library.diff ?? byHand)(both[0], both[1]),
      expect: changed.length,
    };
  },
} satisfies Record<string, (library: Library, data: DataSet) => Task | false>;

type Workload = keyof typeof WORKLOADS;
export const WORKLOAD_NAMES = [...Object.keys(WORKLOADS), 'bytes'];
export const NINE = WORKLOAD_NAMES.slice(0, 9);
const WRITES = ['insert', 'replace', 'branch', 'remove'];

function check(library: Library, result: unknown, { expect }: Task): void {
  if (typeof expect === 'number') return assert.equal(result, expect);
  assert.equal(library.size(result), expect.length);
  assert.ok(expect.every(([key, value]) => library.get(result, key) === value));
}

/** The part of `check` that is cheap enough for the clock. */
function looksRight(library: Library, result: unknown, { expect }: Task): boolean {
  if (typeof expect === 'number') return result === expect;
  return library.slowSize || library.size(result) === expect.length;
}

/** Goes through the data sets, as often as it takes to make a sample. */
function trialOf(library: Library, tasks: Task[], size: number): Trial {
  const { spoils } = tasks[0];
  const queue = list(Math.ceil(OPERATIONS / size / tasks.length), () => tasks).flat();
  return {
    spoils,
    operations: queue.length * size,
    workload() {
      const inputs = (spoils ? queue : tasks).map((task) => task.prepare?.());
      return () => {
        let result;
        for (let i = 0; i < queue.length; i++) {
          result = queue[i].run(inputs[i % inputs.length]);
          if (!looksRight(library, result, queue[i])) throw new Error('a wrong answer');
        }
        return result;
      };
    },
    examine: (last) => check(library, last, queue.at(-1)!),
  };
}

export const standard: Scenario = async (contender, size, kind) => {
  const library = await LIBRARIES[contender](kind);
  const data = dataSets(library, kind, size);
  // A hundred thousand O(n) writes would take minutes.
  const isLeftOut = (name: string) =>
    contender === 'OrdDict' && size > 1000 && WRITES.includes(name);
  const events: Events = {};
  for (const name of Object.keys(WORKLOADS) as Workload[]) {
    const tasks = data.flatMap((set): Task | [] => WORKLOADS[name](library, set) || []);
    if (tasks.length > 0 && !isLeftOut(name)) events[name] = trialOf(library, tasks, size);
  }

  /** Per entry, beyond the keys and values themselves: the worse of two ways to build. */
  events.bytes = () => {
    const ways = (['from', 'insert'] as const).filter((name) => !isLeftOut(name));
    const copies = Math.ceil(100_000 / size);
    const bytes = ways.map((name) =>
      bytesFreed(list(copies, WORKLOADS[name](library, data[0]).run)),
    );
    return Math.max(...bytes) / size;
  };
  return events;
};
