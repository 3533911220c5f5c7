import assert from 'node:assert/strict';
import {
  heapUsed,
  collectAll,
  collectYoung,
  milliseconds,
  bestTurn,
  samples,
} from './instruments.js';
import type { Kind } from './keys.js';
import type { Library } from './libraries/library.js';
import { giveWay } from './process.js';
import {
  WORKLOADS,
  dataSets,
  tasksOf,
  type DataSet,
  type Task,
  type Workload,
} from './workloads.js';

export type Measure = Workload | 'bytes';
/** Nanoseconds per key for a workload, and bytes per entry. */
export type Figures = Partial<Record<Measure, number>>;

/** A sample is at least this many operations. */
const SAMPLE_OPERATIONS = 16_000;
const WARM_UP_MS = 60;
/** From this size, one pass is so long that it needs neither a warm-up nor a repetition. */
const HUGE = 1_000_000;

function turnsAt(size: number): number {
  if (size >= HUGE) return 0;
  return size < SAMPLE_OPERATIONS ? 9 : 3;
}

function check(library: Library, result: unknown, expect: Task['expect']): void {
  if (typeof expect === 'number') return assert.equal(result, expect);
  assert.equal(library.size(result), expect.length);
  for (const [key, value] of expect) {
    if (library.get(result, key) !== value) assert.fail(`a wrong value under ${String(key)}`);
  }
}

const timedCheck = (library: Library, result: unknown, expect: Task['expect']) =>
  milliseconds(() => check(library, result, expect));

/** The part of `check` that is cheap enough for the clock. */
function looksRight(library: Library, result: unknown, expect: Task['expect']): boolean {
  if (typeof expect === 'number') return result === expect;
  return library.slowSize || library.size(result) === expect.length;
}

/** Nanoseconds per key. Every answer's number or size is checked, and the first sample's entries. */
function time(library: Library, tasks: Task[], size: number): number {
  const rounds = Math.ceil(SAMPLE_OPERATIONS / size / tasks.length);
  const queue = Array.from({ length: rounds }, () => tasks).flat();
  const prepare = (task: Task) => task.prepare?.();
  const kept = tasks[0].spoils ? [] : tasks.map(prepare);

  function sample(thorough: boolean): number {
    const inputs = queue.map((task, i) => (task.spoils ? prepare(task) : kept[i % tasks.length]));
    // Or else moving the new inputs out of the young generation would be charged to the run.
    if (tasks[0].spoils) collectYoung();
    const start = performance.now();
    let checking = 0;
    for (let i = 0; i < queue.length; i++) {
      const { run, expect } = queue[i];
      const result = run(inputs[i]);
      if (thorough) checking += timedCheck(library, result, expect);
      else if (!looksRight(library, result, expect)) throw new Error('wrong answer');
    }
    return performance.now() - start - checking;
  }

  const perKey = (time: number) => (time * 1e6) / (queue.length * size);

  collectAll();
  const start = performance.now();
  const first = sample(true);
  if (size >= HUGE) {
    giveWay();
    return perKey(first);
  }
  // One pass over a large dictionary is warm-up enough, unless it is over in a moment.
  if (size < SAMPLE_OPERATIONS || performance.now() - start < WARM_UP_MS) {
    samples(() => sample(false), WARM_UP_MS, 1);
  }
  return perKey(bestTurn(() => sample(false), turnsAt(size)));
}

/** Bytes per entry beyond the keys and values themselves: the worse of two ways to build. */
function bytesPerEntry(
  library: Library,
  [data]: DataSet[],
  workloads: ('from' | 'insert')[],
): number {
  const copies = Math.ceil(200_000 / data.size);
  const measure = (name: 'from' | 'insert') => {
    const { run } = WORKLOADS[name](library, data);
    const before = heapUsed();
    const dictionaries = Array.from({ length: copies }, run);
    return (heapUsed() - before) / (dictionaries.length * data.size);
  };
  return Math.max(...workloads.map(measure));
}

/** The figures of one library, for one kind of key and one size. */
export function measure(library: Library, kind: Kind, size: number, workloads: Measure[]): Figures {
  const data = dataSets(library, kind, size);
  const figures: Figures = {};
  for (const name of workloads) {
    if (name === 'bytes') {
      figures.bytes = bytesPerEntry(
        library,
        data,
        library.slowWrites ? ['from'] : ['from', 'insert'],
      );
    } else {
      const isSlow = library.slowWrites && ['insert', 'replace', 'branch', 'remove'].includes(name);
      const tasks = isSlow ? [] : tasksOf(name, library, data);
      if (tasks[0]) figures[name] = time(library, tasks, size);
      // It sits this workload out, in step with the others.
      else bestTurn(() => Infinity, turnsAt(size));
    }
  }
  return figures;
}
