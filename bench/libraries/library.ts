import type { RawKey } from '../keys.js';

export type Entry<K = unknown> = [key: K, value: number];

/**
 * A library through its own fastest persistent API. A process loads only one, so every call through
 * this interface has a single target, which the engine can inline.
 */
export interface Library<D = unknown, K = unknown> {
  /** The library's form of a key, made before the clock starts. */
  key(this: void, raw: RawKey): K;
  empty(): D;
  from(entries: Entry<K>[]): D;
  get(d: D, key: K): number | undefined;
  set(d: D, key: K, value: number): D;
  /** A faster `set` for a key that is known to be new. */
  add?(this: void, d: D, key: K, value: number): D;
  remove(d: D, key: K): D;
  size(d: D): number;
  /** `b` wins. */
  merge(a: D, b: D): D;
  /** The values, added up in a for...of loop. */
  sum(d: D): number;
  /** The values, added up by the library's own `reduce` or fold. */
  fold(d: D): number;
  /** Many writes as one version. */
  batch(d: D, entries: Entry<K>[]): D;
  /** How many entries differ, where the library can say. */
  diff?(this: void, a: D, b: D): number;
  mutable?: boolean;
  /** `size` is O(n), so it must not be called on the clock. */
  slowSize?: boolean;
}

/** Folds pass the value second, or the key second and the value third. */
export const addSecond = (total: number, value: number) => total + value;
export const addThird = (total: number, _key: unknown, value: number) => total + value;

export function sumOfEntries(entries: Iterable<readonly [unknown, number]>): number {
  let total = 0;
  for (const [, value] of entries) total += value;
  return total;
}

export function setAll<K>(
  target: { set(key: K, value: number): unknown },
  entries: Iterable<Entry<K>>,
): void {
  for (const [key, value] of entries) target.set(key, value);
}

/** What most libraries spell alike. */
export const usual = {
  key: (raw: RawKey) => raw,
  get: <K>(d: { get(key: K): number | undefined }, key: K) => d.get(key),
  set: <D, K>(d: { set(key: K, value: number): D }, key: K, value: number) => d.set(key, value),
  remove: <D, K>(d: { delete(key: K): D }, key: K) => d.delete(key),
  size: (d: { size: number }) => d.size,
  sum: sumOfEntries,
};
