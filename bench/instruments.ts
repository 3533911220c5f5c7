// The clock and the heap.
import { giveWay } from './process.js';

export function median(numbers: number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const mean = (numbers: number[]) => numbers.reduce((sum, n) => sum + n) / numbers.length;

export function milliseconds(run: () => unknown): number {
  const start = performance.now();
  run();
  return performance.now() - start;
}

/** Takes samples for `duration` milliseconds, and at least `count` of them. */
export function samples(sample: () => number, duration: number, count: number): number[] {
  const times = [];
  const end = performance.now() + duration;
  while (times.length < count || performance.now() < end) times.push(sample());
  return times;
}

/** A turn of samples lasts at least this long. */
const TURN_MS = 6;
/** In a sample this short, refilling the caches after another process's turn would show. */
const SHORT_MS = 10;

/**
 * The mean sample of the fastest turn, since other work on a machine only ever slows a process.
 * Every process of a race must take the same number of turns, to stay in step.
 */
export function bestTurn(sample: () => number, turns: number): number {
  let best = Infinity;
  for (let turn = 0; turn < turns; turn++) {
    giveWay();
    const first = sample();
    best = Math.min(best, first < SHORT_MS ? mean(samples(sample, TURN_MS, 1)) : first);
  }
  giveWay();
  return best;
}

// Bun's `gc` has no young collection, and does not wait.
const bun = process.versions.bun ? await import('bun:jsc') : undefined;

function collector(): NodeJS.GCFunction {
  if (!globalThis.gc) throw new Error('A measured process needs --expose-gc');
  return globalThis.gc;
}

export function collectAll(): void {
  if (bun) bun.fullGC();
  else collector()();
}

/** Twice, since an object leaves the young generation when it survives a second time. */
export function collectYoung(): void {
  for (let i = 0; i < 2; i++) {
    if (bun) bun.edenGC();
    else collector()({ type: 'minor' });
  }
}

export function heapUsed(): number {
  collectAll();
  collectAll();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
