import { isDictionary, type Dictionary } from '../index.js';
import type { PersistentSet } from '../set/index.js';

export type Collection = Dictionary<unknown, unknown> | PersistentSet<unknown>;

/** An entry of a dictionary, or a member of a set. */
export type Row = [key: unknown, value?: unknown];

export function rowsOf(collection: Collection): Row[] {
  return isDictionary(collection)
    ? collection.toList()
    : Array.from(collection, (member): Row => [member]);
}
