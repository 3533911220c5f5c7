import { isSet } from '../changes/collections.js';
import { GbTree, isDictionary, type Key, type OrderedKey } from '../index.js';
import { MEMBERS, isReference } from '../keys/kind.js';
import { show } from '../keys/show.js';
import type { Source } from './changes.js';

/** A dictionary as it is, and of a set the dictionary under it. `whose` says where it came from. */
export function dictionaryUnder(value: unknown, whose: string): Source {
  if (isDictionary(value)) return value;
  if (isSet(value)) return value[MEMBERS];
  throw new TypeError(`${whose} must give a dictionary or a set, got ${show(value)}`);
}

export function needOrder(key: Key): Key {
  if (typeof key?.compare === 'function') return GbTree.withKey(key as OrderedKey).key;
  throw new TypeError(`sortBy's second argument must be a Key with compare, got ${show(key)}`);
}

export function needKeys(keys: unknown): Iterable<unknown> {
  if (isReference(keys) && Symbol.iterator in keys) return keys as Iterable<unknown>;
  throw new TypeError(`indexBy's callback must give a list of keys, got ${show(keys)}`);
}
