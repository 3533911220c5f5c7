import type { Cursor } from './behaviour.js';

export const KEYS = 0;
export const VALUES = 1;
const ENTRIES = 2;

/** The iterator of every dictionary. It yields fresh pairs, whatever the backend stores. */
class Walk<K, V> {
  declare cursor: Cursor<K, V>;
  declare part: number;
  declare done: boolean;

  constructor(cursor: Cursor<K, V>, part: number) {
    this.cursor = cursor;
    this.part = part;
    this.done = false;
  }

  // One result literal, so that an inlining compiler can do away with it.
  next(): { done: boolean; value: unknown } {
    const { cursor, part } = this;
    const done = this.done || !cursor.next();
    if (done) this.done = true;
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

  /** See the same getter of `Shell`. */
  get __v_skip(): true {
    return true;
  }
}

// Inherits [Symbol.iterator] and, where the engine has them, the iterator helpers.
Object.setPrototypeOf(Walk.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())));

export function walk<T>(cursor: Cursor<unknown, unknown>, part = ENTRIES): MapIterator<T> {
  return new Walk(cursor, part) as unknown as MapIterator<T>;
}
