// A run is a flat array of entries in ascending key order: [key, value, key, value, …].
// It is the whole of an OrdDict, and a leaf of a GbTree.
import type { OrderedKey } from '../../keys/key.js';
import { termKey } from '../../keys/term-key.js';
import { isPlainArray } from '../../keys/term.js';
import { sameKey, type Slots } from '../slots.js';
import {
  fieldsOf,
  guessDate,
  guessLeaf,
  guessRecord,
  guessTuple,
  isPlainRecord,
  timeOf,
  type Guess,
} from './quick-order.js';

export function compareKeys(by: OrderedKey, a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (by !== termKey) return by.compare(a, b);
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : 1;
  return (isPlainArray(b) ? guessTuple(a, b) : guessLeaf(a, b)) || termKey.compare(a, b);
}

/** Strings and numbers under the default Key have loops of their own. */
function isSimple(key: unknown, by: OrderedKey): key is string | number {
  return by === termKey && (typeof key === 'string' || (typeof key === 'number' && key === key));
}

/** The index of the last key at or below `key` in the first `end` slots, or 0 if there is none. */
export function locate(slots: Slots, end: number, key: unknown, by: OrderedKey): number {
  if (isSimple(key, by)) {
    return typeof key === 'string'
      ? locateString(slots, 0, end, key)
      : locateNumber(slots, end, key);
  }
  const i = searchAny(slots, end, key, by);
  return i >= 0 ? i : Math.max(~i - 2, 0);
}

/** The index of `key`, or the complement (`~`) of the index where it belongs. */
export function search(run: Slots, key: unknown, by: OrderedKey): number {
  if (!isSimple(key, by) || run.length === 0) return searchAny(run, run.length, key, by);
  const i = locate(run, run.length, key, by);
  const found = run[i];
  if (sameKey(by, found, key)) return i;
  return i === 0 && compareKeys(by, key, found) < 0 ? ~0 : ~(i + 2);
}

/** `search` for any key, in the first `end` slots. */
function searchAny(slots: Slots, end: number, key: unknown, by: OrderedKey): number {
  if (by !== termKey) return bisect(slots, end, key, by, noGuess, key);
  if (isPlainArray(key)) return bisect(slots, end, key, by, guessTuple, key);
  if (key instanceof Date) return bisect(slots, end, key, by, guessDate, timeOf(key));
  if (isPlainRecord(key)) return bisect(slots, end, key, by, guessRecord, fieldsOf(key));
  return bisect(slots, end, key, by, guessLeaf, key);
}

const noGuess = (): number => NaN;

function bisect<Sought>(
  slots: Slots,
  end: number,
  key: unknown,
  by: OrderedKey,
  guess: Guess<Sought>,
  sought: Sought,
): number {
  let low = 0;
  for (let high = end; low < high;) {
    const probe = ((low + high) >> 2) << 1;
    const sign = guess(slots[probe], sought) || by.compare(slots[probe], key);
    if (sign === 0) return probe;
    if (sign < 0) low = probe + 2;
    else high = probe;
  }
  return ~low;
}

/** Adds each step under a mask, for a branch here is mispredicted half of the time. */
function locateNumber(slots: Slots, end: number, key: number): number {
  let low = 0;
  for (let count = end >> 1; count > 1; count -= count >> 1) {
    const step = count & ~1;
    const other = slots[low + step];
    if (typeof other === 'number') low += step & -+(other <= key);
    else if (termKey.compare(other, key) <= 0) low += step;
  }
  return low;
}

/** As `locate`, from index `low`, which is the answer if all the later keys are greater. */
export function locateString(slots: Slots, low: number, end: number, key: string): number {
  for (let high = end; high - low > 2;) {
    const probe = ((low + high) >> 2) << 1;
    const other = slots[probe];
    if (typeof other === 'string' ? key < other : termKey.compare(key, other) < 0) high = probe;
    else low = probe;
  }
  return low;
}
