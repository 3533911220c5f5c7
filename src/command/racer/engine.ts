// The collector and the compiler, in a process that was started with `NODE_FLAGS`.
import { runInThisContext } from 'node:vm';

/** Code that V8 let go for being unused would be weighed with a result. */
export const NODE_FLAGS = ['--expose-gc', '--allow-natives-syntax', '--no-flush-bytecode'];

/** Bun's `gc` has no young collection, and does not wait. */
const BUN_COLLECTOR: string = 'bun:jsc';
const bun = process.versions.bun
  ? ((await import(BUN_COLLECTOR)) as Record<'fullGC' | 'edenGC', () => void>)
  : undefined;

function collectAll(): void {
  if (bun) bun.fullGC();
  else globalThis.gc!();
}

/** Twice, since an object leaves the young generation when it survives a second time. */
export function collectYoung(): void {
  for (let i = 0; i < 2; i++) {
    if (bun) bun.edenGC();
    else globalThis.gc!({ type: 'minor' });
  }
}

/**
 * While V8's optimising compiler is at work, its thread holds a page of the heap, some 250 kB, and
 * would run in another process's turn. Only one of V8's intrinsics can wait for it.
 */
export function awaitCompiler(): void {
  try {
    runInThisContext('%FinalizeOptimization()');
  } catch {
    // On an engine without it, the figures are a little less exact.
  }
}

/** Some garbage takes several collections to go. */
const SETTLED = { withinBytes: 1000, mostCollections: 8 };

export function heapUsed(): number {
  let least = Infinity;
  for (let i = 0; i < SETTLED.mostCollections; i++) {
    awaitCompiler();
    collectAll();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    const freed = least - heapUsed - arrayBuffers;
    least = Math.min(least, heapUsed + arrayBuffers);
    if (Math.abs(freed) < SETTLED.withinBytes) break;
  }
  return least;
}

/** The bytes that are freed by letting go of each item, on average. It empties the array. */
export function bytesFreed(held: unknown[]): number {
  const full = heapUsed();
  held.fill(undefined);
  return Math.max(0, full - heapUsed()) / held.length;
}
