import { show } from '../keys/show.js';
import type { Operations } from './operations.js';

/**
 * Hashes an object key that is about to be stored, so that every backend refuses a cyclic one,
 * whether or not it would have looked that deep.
 */
export function checkKey<K, V>(ops: Operations<K, V>, key: K): K {
  if (typeof key === 'object') ops.key.hash(key);
  return key;
}

export function iterable<T>(value: Iterable<T>, role: string): Iterable<T> {
  if (typeof value?.[Symbol.iterator] === 'function') return value;
  throw new TypeError(
    `Expected an iterable of ${role}, got ${show(value)}: for an object use fromObject`,
  );
}

/** Builds a state from a caller's pairs, none of which the backend gets to keep. */
export function stateFrom<K, V>(
  ops: Operations<K, V>,
  entries: Iterable<readonly [K, V]>,
): unknown {
  const keys: K[] = [];
  const values: V[] = [];
  for (const entry of iterable(entries, '[key, value] pairs')) {
    if (!Array.isArray(entry) || entry.length !== 2) {
      throw new TypeError(`Entry ${keys.length} must be a [key, value] pair, got ${show(entry)}`);
    }
    keys.push(checkKey(ops, entry[0] as K));
    values.push(entry[1] as V);
  }
  return ops.from(keys, values);
}
