// What the built-in structures have in common: entries stand in flat arrays, key then value.
//
// These arrays must never have holes, so none but a flat list is made by `new Array(n)` or `map`.
// V8's `toSpliced` copies a packed array as one block of memory, and a holey one ten times slower.
import type { Resolve, Stretch } from '../dictionary/behaviour.js';
import type { Key } from '../keys/key.js';
import { termKey } from '../keys/term-key.js';

export type Slots = unknown[];
/** The edit that may still change a node in place, if there is one. */
export type Owner = object | null;
export type Pair = readonly [key: unknown, value: unknown];
export type Pairs = readonly Pair[];

// The default Key gets a call site of its own, which stays inlined however many Keys are in use.

export function hashOf(by: Key, key: unknown): number {
  return by === termKey ? termKey.hash(key) : by.hash(key);
}

export function sameKey(by: Key, a: unknown, b: unknown): boolean {
  return a === b || (by === termKey ? termKey.equals(a, b) : by.equals(a, b));
}

type Splicing = { toSpliced?(start: number, count: number, ...items: unknown[]): Slots };

/** A copy with `items` in place of `count` slots. `toSpliced` is newer than the engines' floor. */
export function spliced<S extends Slots>(slots: S, i: number, count: number, ...items: Slots): S {
  const copy = (slots as Splicing).toSpliced?.(i, count, ...items);
  return (copy ?? slots.slice(0, i).concat(items, slots.slice(i + count))) as S;
}

// The two commonest splices, for passing a list of items on costs a tenth of a write.

export function withEntry<S extends Slots>(slots: S, i: number, key: unknown, value: unknown): S {
  return ((slots as Splicing).toSpliced?.(i, 0, key, value) ??
    spliced(slots, i, 0, key, value)) as S;
}

export function without<S extends Slots>(slots: S, i: number, count: number): S {
  return ((slots as Splicing).toSpliced?.(i, count) ?? spliced(slots, i, count)) as S;
}

/** The common part of the cursors: the current entry stands at `slots[index]`. */
export class SlotCursor {
  declare protected slots: Slots;
  declare protected index: number;

  get key(): unknown {
    return this.slots[this.index];
  }

  get value(): unknown {
    return this.slots[this.index + 1];
  }
}

/** Whether entry `i` of one array has the very key and value of entry `j` of another. */
export function isSameEntry(a: Slots, i: number, b: Slots, j: number): boolean {
  return Object.is(a[i], b[j]) && Object.is(a[i + 1], b[j + 1]);
}

/**
 * Two arrays as pairs, without what both begin and end with, but for one entry to precede. Whoever
 * reads a stretch leaves that out too, but here no pair has been made for it yet.
 */
export function stretchOf(a: Slots, b: Slots): Stretch<unknown, unknown> {
  const most = Math.min(a.length, b.length);
  let [front, back] = [0, 0];
  while (front < most && isSameEntry(a, front, b, front)) front += 2;
  while (front + back < most && isSameEntry(a, a.length - back - 2, b, b.length - back - 2)) {
    back += 2;
  }
  function middleOf(slots: Slots): Pair[] {
    const pairs: Pair[] = [];
    const end = slots.length - Math.max(back - 2, 0);
    for (let i = front; i < end; i += 2) pairs.push([slots[i], slots[i + 1]]);
    return pairs;
  }
  return [middleOf(a), middleOf(b)];
}

export function countBits(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A copy with new values from `start` to `end`, or `slots` itself if none changed. */
export function mapValues<S extends Slots>(
  slots: S,
  start: number,
  end: number,
  fn: (value: unknown, key: unknown) => unknown,
): S {
  let copy = slots;
  for (let i = start; i < end; i += 2) {
    const value = fn(slots[i + 1], slots[i]);
    if (Object.is(value, slots[i + 1])) continue;
    if (copy === slots) copy = slots.slice() as S;
    copy[i + 1] = value;
  }
  return copy;
}

// Which entries survive when two dictionaries are combined: a set of these flags.
export const ONLY_MINE = 1;
export const ONLY_THEIRS = 2;
export const COMMON = 4;
export const MERGE = 7;
export const INTERSECT = COMMON;
export const DIFFERENCE = ONLY_MINE;

export type Resolver = Resolve<unknown, unknown> | undefined;

/** The value for a key that both have, which `mine` has at index `i`. A merge favours theirs. */
export function settle(
  mine: Slots,
  i: number,
  theirValue: unknown,
  theirKey: unknown,
  keep: number,
  resolve: Resolver,
): unknown {
  if (resolve) return resolve(mine[i + 1], theirValue, keep === MERGE ? theirKey : mine[i]);
  return keep === MERGE ? theirValue : mine[i + 1];
}
