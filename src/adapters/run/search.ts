// A run is a flat array of entries in ascending key order: [key, value, key, value, …].
// It is the whole of an OrdDict, and a leaf of a GbTree.
import type { OrderedKey } from '../../keys/key.js';
import { termKey } from '../../keys/term-key.js';
import { sameKey, type Slots } from '../slots.js';

export function compareKeys(by: OrderedKey, a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (by !== termKey) return by.compare(a, b);
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : 1;
  return (typeof a === 'number' && typeof b === 'number' && a - b) || termKey.compare(a, b);
}

/**
 * The index of the last key at or below `key` in the first `end` slots, or 0 if there is none.
 * Numbers and strings under the default Key get loops of their own, with one comparison a step.
 */
export function locate(slots: Slots, end: number, key: unknown, by: OrderedKey): number {
  if (by === termKey) {
    if (typeof key === 'string') return locateString(slots, end, key);
    if (typeof key === 'number' && key === key) return locateNumber(slots, end, key);
  }
  let low = 0;
  for (let count = end >> 1; count > 1; count -= count >> 1) {
    const probe = low + (count & ~1);
    const sign =
      by === termKey ? termKey.compare(slots[probe], key) : by.compare(slots[probe], key);
    if (sign === 0) return probe;
    if (sign < 0) low = probe;
  }
  return low;
}

// These two add the step under a mask instead of branching, for a branch here cannot be predicted.

function locateNumber(slots: Slots, end: number, key: number): number {
  let low = 0;
  for (let count = end >> 1; count > 1; count -= count >> 1) {
    const other = slots[low + (count & ~1)];
    if (typeof other === 'number') low += count & ~1 & (+!(other <= key) - 1);
    else if (termKey.compare(other, key) < 0) low += count & ~1;
  }
  return low;
}

function locateString(slots: Slots, end: number, key: string): number {
  let low = 0;
  for (let count = end >> 1; count > 1; count -= count >> 1) {
    const other = slots[low + (count & ~1)];
    if (typeof other === 'string' ? other <= key : termKey.compare(other, key) < 0) {
      low += count & ~1;
    }
  }
  return low;
}

/** The index of `key`, or the complement (`~`) of the index where it belongs. */
export function search(run: Slots, key: unknown, by: OrderedKey): number {
  if (run.length === 0) return ~0;
  const i = locate(run, run.length, key, by);
  if (sameKey(by, run[i], key)) return i;
  return i === 0 && compareKeys(by, key, run[0]) < 0 ? ~0 : ~(i + 2);
}
