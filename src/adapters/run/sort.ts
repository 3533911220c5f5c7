import type { OrderedKey } from '../../keys/key.js';
import { termKey } from '../../keys/term-key.js';
import { sameKey, type Slots } from '../slots.js';
import { compareKeys } from './search.js';

/** A stretch this short is sorted by insertion. */
const SHORT = 10;
/** Radix sorting gives way to merging where the digits span more than this, or past this depth. */
const MAX_SPAN = 512;
const MAX_DEPTH = 64;
/** The digit of a key that has ended: below all others. */
const END = -129;

/** A run of the given entries. Of equal keys, the first spelling and the last value are kept. */
export function sortedRun(keys: unknown[], values: unknown[], by: OrderedKey): Slots {
  const sorter = new Sorter(keys, by);
  if (by === termKey && (keys.every(isString) || keys.every(isInt32)))
    sorter.radix(0, keys.length, 0);
  else sorter.merge(0, keys.length);

  const run = keys.concat(values);
  let end = 0;
  for (const i of sorter.order) {
    if (end === 0 || !sameKey(by, run[end - 2], keys[i])) {
      run[end] = keys[i];
      end += 2;
    }
    run[end - 1] = values[i];
  }
  return end === run.length ? run : run.slice(0, end);
}

function isString(key: unknown): boolean {
  return typeof key === 'string';
}

function isInt32(key: unknown): boolean {
  return typeof key === 'number' && key === (key | 0);
}

/** A string's digits are its UTF-16 units. An integer's are its bytes, the first one signed. */
function digitOf(key: string | number, depth: number): number {
  if (typeof key === 'string') return depth < key.length ? key.charCodeAt(depth) : END;
  return depth === 0 ? key >> 24 : depth < 4 ? (key >> (24 - 8 * depth)) & 255 : END;
}

/** Sorts positions in `keys`, stably. `Array.prototype.sort` would pay a call per comparison. */
class Sorter {
  readonly order: number[] = [];
  declare private readonly spare: number[];
  declare private readonly digits: number[];
  declare private readonly keys: unknown[];
  declare private readonly by: OrderedKey;

  constructor(keys: unknown[], by: OrderedKey) {
    for (let i = 0; i < keys.length; i++) this.order.push(i);
    this.spare = this.order.slice();
    this.digits = this.order.slice();
    this.keys = keys;
    this.by = by;
  }

  /** Sorts a stretch whose keys agree in their first `depth` digits. */
  radix(start: number, end: number, depth: number): void {
    if (end - start <= SHORT || depth === MAX_DEPTH) return this.merge(start, end);
    const { order, spare, digits, keys } = this;
    let min = 0xffff;
    let max = END;
    for (let i = start; i < end; i++) {
      const digit = (digits[i] = digitOf(keys[(spare[i] = order[i])] as string, depth));
      if (digit !== END) min = Math.min(min, digit);
      max = Math.max(max, digit);
    }
    if (max === END) return;
    if (max - min > MAX_SPAN) return this.merge(start, end);

    // Bucket 0 is for the keys that have ended, and bucket 1 for the digit `min`.
    const cursors = new Array<number>(max - min + 2).fill(0);
    for (let i = start; i < end; i++) cursors[(digits[i] = Math.max(0, digits[i] - min + 1))]++;
    for (let bucket = 0, at = start; bucket < cursors.length; bucket++) {
      const count = cursors[bucket];
      cursors[bucket] = at;
      at += count;
    }
    for (let i = start; i < end; i++) order[cursors[digits[i]]++] = spare[i];
    for (let bucket = 1; bucket < cursors.length; bucket++) {
      if (cursors[bucket] - cursors[bucket - 1] > 1)
        this.radix(cursors[bucket - 1], cursors[bucket], depth + 1);
    }
  }

  merge(start: number, end: number): void {
    if (end - start <= SHORT) return this.insert(start, end);
    const { order, spare, keys, by } = this;
    const middle = (start + end) >> 1;
    this.merge(start, middle);
    this.merge(middle, end);
    if (compareKeys(by, keys[order[middle - 1]], keys[order[middle]]) <= 0) return;
    for (let i = start; i < middle; i++) spare[i] = order[i];
    for (let i = start, j = middle, at = start; i < middle; at++) {
      const rightFirst = j < end && compareKeys(by, keys[order[j]], keys[spare[i]]) < 0;
      order[at] = rightFirst ? order[j++] : spare[i++];
    }
  }

  private insert(start: number, end: number): void {
    const { order, keys, by } = this;
    for (let i = start + 1; i < end; i++) {
      const moving = order[i];
      let j = i;
      for (; j > start && compareKeys(by, keys[moving], keys[order[j - 1]]) < 0; j--) {
        order[j] = order[j - 1];
      }
      order[j] = moving;
    }
  }
}
