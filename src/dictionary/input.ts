import { isKey, needFunction } from '../keys/key.js';
import { isReference } from '../keys/kind.js';
import { show } from '../keys/show.js';
import { termKey } from '../keys/term-key.js';
import { isPlainArray } from '../keys/term.js';
import type { Operations } from './operations.js';

/**
 * Hashes an object key that is about to be stored, so that every backend refuses a cyclic one,
 * whether or not it would have looked that deep. A tuple of primitives cannot be one.
 */
export function checkKey<K, V>(ops: Operations<K, V>, key: K): K {
  if (typeof key !== 'object' || ops.hashesKeys) return key;
  const isFlat = ops.key === termKey && isPlainArray(key) && !key.some(isReference);
  if (!isFlat) ops.key.hash(key);
  return key;
}

/** A callback, checked now so that the error does not depend on whether it would be called. */
export function callback<F>(fn: F): F {
  return needFunction(fn, 'The callback');
}

export function iterable<T>(value: Iterable<T>): Iterable<T> {
  if (typeof value?.[Symbol.iterator] === 'function') return value;
  throw new TypeError(`Expected an iterable, got ${show(value)}: for an object use fromObject`);
}

/** A string is iterable, but one given for a list of keys is meant as a single key. */
export function keyList<K>(keys: Iterable<K>): Iterable<K> {
  if (typeof keys !== 'string' && typeof keys?.[Symbol.iterator] === 'function') return keys;
  throw new TypeError(`Expected a list of keys, got ${show(keys)}: for one write [key]`);
}

/**
 * Other libraries take a comparator where a dictionary is made. Any other extra argument is let be,
 * for `lists.map(Dict.from)` passes some.
 */
export function refuseComparator(extra: unknown): void {
  if (typeof extra === 'function' || isKey(extra)) {
    throw new TypeError('The Key belongs to the module: use withKey(defineKey({ compare }))');
  }
}

/** Builds a state from a caller's pairs. */
export function stateFrom<K, V>(
  ops: Operations<K, V>,
  entries: Iterable<readonly [K, V]>,
): unknown {
  // An iterator may yield the same array again and again, so its pairs are copied.
  const pairs: (readonly [K, V])[] = Array.isArray(entries)
    ? entries
    : Array.from(iterable(entries), (pair) => (Array.isArray(pair) ? [...pair] : pair) as [K, V]);
  for (let i = 0; i < pairs.length; i++) {
    const pair = pairs[i];
    if (!Array.isArray(pair) || pair.length !== 2) {
      throw new TypeError(`Entry ${i} must be a [key, value] pair, got ${show(pair)}`);
    }
    checkKey(ops, pair[0]);
  }
  return ops.from(pairs);
}
