import assert from 'node:assert/strict';
import { WORKLOADS, dataSets } from './workloads.js';

/** A sample is at least this many operations, and a figure is the median of at least MIN_SAMPLES. */
const SAMPLE_OPERATIONS = 16_000;
const MIN_SAMPLES = 5;
const WARM_UP_MS = 60;
const MEASURE_MS = 140;

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

export function milliseconds(run) {
  const start = performance.now();
  run();
  return performance.now() - start;
}

export function heapUsed() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function check(library, result, expect) {
  if (typeof expect === 'number') return assert.equal(result, expect);
  assert.equal(library.size(result), expect.length);
  for (const [key, value] of expect) assert.equal(library.get(result, key), value);
}

/** Nanoseconds per key. Every number returned is checked, and each data set's first dictionary. */
function time(library, tasks, size) {
  const rounds = Math.ceil(SAMPLE_OPERATIONS / size / tasks.length);
  const queue = Array.from({ length: rounds }, () => tasks).flat();
  const prepare = (task) => task.prepare?.();
  const kept = tasks[0].spoils ? [] : tasks.map(prepare);

  function sample(thorough) {
    const inputs = queue.map((task, i) => (task.spoils ? prepare(task) : kept[i % tasks.length]));
    // Or else moving the new inputs out of the young generation would be charged to the run.
    if (tasks[0].spoils) for (let i = 0; i < 2; i++) globalThis.gc({ type: 'minor' });
    const start = performance.now();
    for (let i = 0; i < queue.length; i++) {
      const { run, expect } = queue[i];
      const result = run(inputs[i]);
      if (thorough) check(library, result, expect);
      else if (
        (typeof expect === 'number' ? result - expect : library.size(result) - expect.length) !== 0
      ) {
        throw new Error('wrong answer');
      }
    }
    return performance.now() - start;
  }

  function samples(duration, count) {
    const times = [];
    for (
      const end = performance.now() + duration;
      times.length < count || performance.now() < end;
    ) {
      times.push(sample(false));
    }
    return times;
  }

  globalThis.gc();
  sample(true);
  const huge = size >= 1_000_000;
  if (!huge) samples(WARM_UP_MS, 1);
  return (median(samples(MEASURE_MS, huge ? 1 : MIN_SAMPLES)) * 1e6) / (queue.length * size);
}

/** Bytes per entry beyond the keys and values themselves: the worse of two ways to build. */
function bytesPerEntry(library, [data], workloads) {
  const copies = Math.ceil(200_000 / data.size);
  const measure = (name) => {
    const { run } = WORKLOADS[name](library, data);
    const before = heapUsed();
    const dictionaries = Array.from({ length: copies }, run);
    return (heapUsed() - before) / (dictionaries.length * data.size);
  };
  return Math.max(...workloads.map(measure));
}

/** The figures of one library, for one kind of key and one size. */
export function measure(library, kind, size, workloads) {
  const data = dataSets(library, kind, size);
  const figures = {};
  for (const name of workloads) {
    if (name === 'bytes') {
      figures.bytes = bytesPerEntry(
        library,
        data,
        library.slowWrites ? ['from'] : ['from', 'insert'],
      );
    } else if (!library.slowWrites || !['insert', 'replace', 'branch', 'remove'].includes(name)) {
      const tasks = data.map((set) => WORKLOADS[name](library, set));
      if (tasks[0]) figures[name] = time(library, tasks, size);
    }
  }
  return figures;
}
