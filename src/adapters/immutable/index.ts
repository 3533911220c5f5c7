import { Map as ImmutableMap, hash, is, isValueObject } from 'immutable';
import { defineKey, isDictionary, termKey, type Dictionary, type Key } from '../../index.js';
import { ImmutableDict, adopt, nativeOf } from './backend.js';

export { ImmutableDict };

/** `termKey`, but with Lists, Records and other value objects compared as Immutable.js does. */
const valueObjectKey = /* @__PURE__ */ defineKey({
  equals: (a: unknown, b: unknown) =>
    isValueObject(a) || isValueObject(b)
      ? isValueObject(a) && isValueObject(b) && is(a, b)
      : termKey.equals(a, b),
  hash: (key) => (isValueObject(key) ? hash(key) : termKey.hash(key)),
});

/**
 * An `ImmutableDict` of a Map's entries. With primitive keys it uses that very Map, after one pass
 * over the keys; otherwise it copies. If some keys are Lists or Records, those stay keys by value. Throws
 * if two keys of the Map are one under `key`, which is `termKey` by default.
 *
 * @example
 * fromImmutable(Map({ a: 1 })).get('a'); // 1
 */
export function fromImmutable<K, V>(
  map: Iterable<readonly [K, V]> & ImmutableMap<unknown, unknown>,
  key?: Key<never>,
): Dictionary<K, V> {
  if (!ImmutableMap.isMap(map)) {
    throw new TypeError(
      'fromImmutable needs an Immutable.js Map: for other pairs use ImmutableDict.from',
    );
  }
  const by: Key =
    (key as Key | undefined) ?? (map.some((_, k) => isValueObject(k)) ? valueObjectKey : termKey);
  // A Map in the middle of `withMutations` will still change.
  const settled = map.asMutable() !== map;
  const dictionary = (settled && adopt(map, by)) || ImmutableDict.withKey(by).from(map);
  if (dictionary.size !== map.size) {
    throw new TypeError(
      `fromImmutable would lose ${map.size - dictionary.size} of ${map.size} entries, whose keys are equal under the Key: pass identityKey to keep them apart`,
    );
  }
  return dictionary as Dictionary<K, V>;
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
  const map = nativeOf(dictionary) ?? ImmutableMap(dictionary.toList());
  if (map.size !== dictionary.size) {
    throw new TypeError(
      `toImmutable would lose ${dictionary.size - map.size} of ${dictionary.size} entries, whose keys are equal in Immutable.js: use toList`,
    );
  }
  return map as ImmutableMap<K, V>;
}
