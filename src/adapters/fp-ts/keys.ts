import type { Eq } from 'fp-ts/lib/Eq.js';
import type { Ord } from 'fp-ts/lib/Ord.js';
import { defineKey, type Key, type OrderedKey } from '../../index.js';

/** An unordered Key. Without `hash`, `Dict` and `MapDict` search it in O(n). */
export function keyFromEq<K>(eq: Eq<K>, hash?: (key: K) => number): Key<K> {
  return defineKey({ equals: eq.equals, hash });
}

/** An ordered Key, for every backend. `hash` makes `Dict` and `MapDict` faster. */
export function keyFromOrd<K>(ord: Ord<K>, hash?: (key: K) => number): OrderedKey<K> {
  return defineKey({ compare: ord.compare, equals: ord.equals, hash });
}

export function eqFromKey<K>(key: Key<K>): Eq<K> {
  return { equals: key.equals };
}

export function ordFromKey<K>({ equals, compare }: OrderedKey<K>): Ord<K> {
  if (!compare) throw new TypeError('ordFromKey needs an ordered Key: use eqFromKey');
  return {
    equals,
    compare(a, b) {
      const sign = compare(a, b);
      return sign < 0 ? -1 : sign > 0 ? 1 : 0;
    },
  };
}
