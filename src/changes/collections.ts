// Dictionaries and sets as one kind of container: a set is the keys of its dictionary.
import { Dict } from '../adapters/dict.js';
import type { Dictionary } from '../dictionary/dictionary.js';
import type { Key } from '../keys/key.js';
import { MEMBERS, hasMembers } from '../keys/kind.js';

export type AnyDictionary = Dictionary<unknown, unknown>;

export interface AnySet {
  readonly [MEMBERS]: AnyDictionary;
  wrap(dictionary: AnyDictionary): AnySet;
}

export function isSet(value: unknown): value is AnySet {
  return hasMembers(value);
}

/** A `Dict`, since the collection's own backend may be slow, or take only some values. */
export function tableOf<V>(key: Key, entries: [unknown, V][]): Dictionary<unknown, V> {
  return Dict.withKey(key).from(entries);
}
