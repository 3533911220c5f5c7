import type { Cursor } from './behaviour.js';

export const KEYS = 0;
export const VALUES = 1;
export const ENTRIES = 2;

/** The iterator of every dictionary: the next `count` entries of a cursor, as fresh pairs. */
class Walk<K, V> {
  declare cursor: Cursor<K, V>;
  declare part: number;
  declare count: number;

  constructor(cursor: Cursor<K, V>, part: number, count: number) {
    this.cursor = cursor;
    this.part = part;
    this.count = count;
  }

  // One result literal, so that an inlining compiler can do away with it.
  next(): { done: boolean; value: unknown } {
    const { cursor, part } = this;
    const done = this.count === 0 || !cursor.next();
    this.count = done ? 0 : this.count - 1;
    return {
      done,
      value: done
        ? undefined
        : part === ENTRIES
          ? [cursor.key, cursor.value]
          : part === KEYS
            ? cursor.key
            : cursor.value,
    };
  }
}

// Inherits [Symbol.iterator] and, where the engine has them, the iterator helpers.
Object.setPrototypeOf(Walk.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())));

/** Iterates over a cursor. A negative `count` never runs out. */
export function walk<T>(
  cursor: Cursor<unknown, unknown>,
  part = ENTRIES,
  count = -1,
): MapIterator<T> {
  return new Walk(cursor, part, count) as unknown as MapIterator<T>;
}
