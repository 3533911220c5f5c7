import * as Immutable from 'immutable';
import type { Map as ImmutableMap } from 'immutable';
import { isDictionary, type Dictionary, type Key } from '../../index.js';
import { show } from '../../keys/show.js';
import { ImmutableDict, dictionaryOf, mapOf } from './backend.js';
import { keyFor } from './key.js';
import { hasBrokenHash } from './slot.js';

export { ImmutableDict };

/**
 * An `ImmutableDict` of a Map's entries, in the order of an `OrderedMap`. With primitive keys it uses
 * that very Map, in O(n); otherwise it copies. Keys that the Map compares by `equals` or `valueOf`
 * stay keys by value. Throws if two keys of the Map are one under `key`, by default `termKey`.
 *
 * @example
 * fromImmutable(Map({ a: 1 })).get('a'); // 1
 */
export function fromImmutable<K, V>(
  map: Iterable<readonly [K, V]> & ImmutableMap<unknown, unknown>,
  key?: Key<never>,
): Dictionary<K, V> {
  if (!Immutable.Map.isMap(map)) {
    throw new TypeError(
      'fromImmutable needs an Immutable.js Map: for other pairs use ImmutableDict.from',
    );
  }
  const dictionary = dictionaryOf(map, (key as Key | undefined) ?? keyFor(map.keys()));
  if (dictionary.size !== map.size) {
    throw new TypeError(
      `fromImmutable would lose ${map.size - dictionary.size} of ${map.size} entries, whose keys are equal under the Key: pass identityKey to keep them apart`,
    );
  }
  return dictionary as Dictionary<K, V>;
}

/** Immutable.js overflows the stack where a broken hash meets the hash 0. */
function mapOrRefusal(dictionary: Dictionary<unknown, unknown>): ImmutableMap<unknown, unknown> {
  try {
    return mapOf(dictionary);
  } catch (cause) {
    const entry = dictionary.findEntry((_, key) => hasBrokenHash(key));
    if (!entry) throw cause;
    throw new TypeError(
      `toImmutable cannot store the key ${show(entry[0])}, which Immutable.js fails to hash: rename it, or use toList`,
      { cause },
    );
  }
}

/**
 * An Immutable.js `Map` of any dictionary's entries: O(1) for an `ImmutableDict` with primitive
 * keys, and otherwise a copy. The Map has Immutable's equality, so arrays and plain objects become
 * keys by reference. Throws if two keys are one under that equality.
 *
 * @example
 * toImmutable(Dict.from([['a', 1]])).get('a'); // 1
 */
export function toImmutable<K, V>(dictionary: Dictionary<K, V>): ImmutableMap<K, V> {
  if (!isDictionary(dictionary)) throw new TypeError('toImmutable needs a dictionary');
  const map = mapOrRefusal(dictionary);
  if (map.size !== dictionary.size) {
    throw new TypeError(
      `toImmutable would lose ${dictionary.size - map.size} of ${dictionary.size} entries, whose keys are equal in Immutable.js: use toList`,
    );
  }
  return map as ImmutableMap<K, V>;
}
