import type { OrderedKey } from '../../keys/key.js';
import { termKey } from '../../keys/term-key.js';
import { isPlainArray } from '../../keys/term.js';
import { sameKey, type Pairs, type Slots } from '../slots.js';
import { timeOf } from './quick-order.js';
import { compareKeys } from './search.js';
import { Runs } from './stream.js';

/** A stretch this short is sorted by insertion. */
const SHORT = 10;
/** Radix sorting gives way to merging where the digits span more than this, or past this depth. */
const MAX_SPAN = 512;
const MAX_DEPTH = 64;
/** The digit of a key that has ended: below all others. */
const END = -129;

/** The pairs as runs. Of equal keys, the first spelling and the last value are kept. */
export function sortedRuns(pairs: Pairs, by: OrderedKey): Slots[] {
  const keys = pairs.map((pair) => pair[0]);
  const runs = new Runs();
  if (keys.every((key, i) => i === 0 || compareKeys(by, keys[i - 1], key) < 0)) {
    for (const [key, value] of pairs) runs.add(key, value);
    return runs.finish();
  }

  const sorter = new Sorter(keys, by);
  sorter.sort(0, keys.length);
  const { order } = sorter;
  for (let i = 0; i < order.length; i++) {
    const key = keys[order[i]];
    while (i + 1 < order.length && sameKey(by, key, keys[order[i + 1]])) i++;
    runs.add(key, pairs[order[i]][1]);
  }
  return runs.finish();
}

function isString(key: unknown): boolean {
  return typeof key === 'string';
}

function isInt32(key: unknown): boolean {
  return typeof key === 'number' && key === (key | 0);
}

/** A string's digits are its UTF-16 units, and an integer's are its bytes. */
function digitOf(key: string | number, depth: number): number {
  if (typeof key === 'string') return depth < key.length ? key.charCodeAt(depth) : END;
  return depth < 4 ? byteOf(key, depth) : END;
}

/** The most significant byte comes first, and carries the sign. */
function byteOf(integer: number, place: number): number {
  return place === 0 ? integer >> 24 : (integer >> (24 - 8 * place)) & 255;
}

/** Sorts positions in `keys`, stably. `Array.prototype.sort` would pay a call per comparison. */
class Sorter {
  declare readonly order: Int32Array;
  declare private readonly spare: Int32Array;
  declare private readonly digits: Int32Array;
  /** What is being compared: the keys, or one column of them. */
  declare private keys: unknown[];
  declare private readonly by: OrderedKey;
  /** An array to hold a column, for each level of tuples in tuples that is not in use. */
  private readonly columns: unknown[][] = [];

  constructor(keys: unknown[], by: OrderedKey) {
    this.order = new Int32Array(keys.length);
    for (let i = 0; i < keys.length; i++) this.order[i] = i;
    this.spare = keys.length > SHORT ? new Int32Array(keys.length) : this.order;
    this.digits = keys.length > SHORT ? new Int32Array(keys.length) : this.order;
    this.keys = keys;
    this.by = by;
  }

  /** Sorts a stretch in the way that suits its keys. */
  sort(start: number, end: number): void {
    if (end - start <= SHORT || this.by !== termKey) return this.merge(start, end);
    if (this.all(start, end, isString) || this.all(start, end, isInt32)) {
      return this.radix(start, end, 0);
    }
    const tuples = this.keys as unknown[][];
    const width = tuples[this.order[start]]?.length;
    const isTable = this.all(start, end, (key) => isPlainArray(key) && key.length === width);
    if (!isTable || !width) return this.merge(start, end);
    this.keys = this.columns.pop() ?? tuples.slice();
    this.byColumn(start, end, tuples, 0);
    this.columns.push(this.keys);
    this.keys = tuples;
  }

  private all(start: number, end: number, test: (key: unknown) => boolean): boolean {
    while (start < end && test(this.keys[this.order[start]])) start++;
    return start === end;
  }

  /** Sorts tuples of one length by one column, and those that tie there by the next. */
  private byColumn(start: number, end: number, tuples: unknown[][], column: number): void {
    const { order, keys, by } = this;
    for (let i = start; i < end; i++) keys[order[i]] = tuples[order[i]][column];
    if (this.all(start, end, (key) => !Number.isNaN(timeOf(key)))) {
      for (let i = start; i < end; i++) keys[order[i]] = timeOf(keys[order[i]]);
    }
    this.sort(start, end);
    if (column + 1 === tuples[order[start]].length) return;
    for (let first = start, i = start + 1; i <= end; i++) {
      if (i < end && sameKey(by, keys[order[first]], keys[order[i]])) continue;
      if (i - first > 1) this.byColumn(first, i, tuples, column + 1);
      first = i;
    }
  }

  /** Sorts a stretch whose keys agree in their first `depth` digits. */
  private radix(start: number, end: number, depth: number): void {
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

  private merge(start: number, end: number): void {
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
