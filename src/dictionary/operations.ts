import type { Key } from '../keys/key.js';
import type { Behaviour, Cursor, Editor, Visit } from './behaviour.js';
import type { insertBefore, insertLike, stretches } from './behaviour.js';
import type { DictionaryModule } from './module.js';
import type { Link, Maker } from './shell.js';

/** The callbacks with no derived form: whoever calls one walks everything where it is absent. */
type Shortcut = typeof stretches | typeof insertBefore | typeof insertLike;

/** A behaviour with the derived callbacks filled in, and the module that it serves. */
export interface Operations<K, V, State = unknown>
  extends Required<Omit<Behaviour<K, V, State>, Shortcut>>, Pick<Behaviour<K, V, State>, Shortcut> {
  module: DictionaryModule;
  key: Key<K>;
  /** The backend hashes every key that it stores, so nothing else need do so to check it. */
  hashesKeys: boolean | undefined;
  /** These three make its dictionaries: see shell.ts. */
  link: Link<K, V>;
  isOpaque: boolean;
  Made: Maker;
}

/** A fallback that no caller can have stored. */
export const ABSENT: unique symbol = Symbol();

/** Visits what is left of a cursor, until `visit` returns true. */
export function each<K, V>(cursor: Cursor<K, V>, visit: Visit<K, V>): boolean {
  while (cursor.next()) if (visit(cursor.key, cursor.value)) return true;
  return false;
}

export function listOf<K, V>(cursor: Cursor<K, V>): [K, V][] {
  const list: [K, V][] = [];
  while (cursor.next()) list.push([cursor.key, cursor.value]);
  return list;
}

/** An editor that threads a state through `set` and `remove`, which may be in-place ones. */
export function editorOver<K, V, State>(
  state: State,
  callbacks: Pick<Behaviour<K, V, State>, 'size' | 'get' | 'set' | 'remove'>,
): Editor<K, V, State> {
  return {
    size: () => callbacks.size(state),
    get: (key, fallback) => callbacks.get(state, key, fallback),
    set(key, value) {
      state = callbacks.set(state, key, value);
    },
    remove(key) {
      state = callbacks.remove(state, key);
    },
    finish: () => state,
  };
}

export function cursorOver<K, V>(entries: Iterable<readonly [K, V]>): Cursor<K, V> {
  const iterator = entries[Symbol.iterator]();
  const cursor = {
    key: undefined as K,
    value: undefined as V,
    next(): boolean {
      const step = iterator.next();
      if (step.done) return false;
      [cursor.key, cursor.value] = step.value;
      return true;
    },
  };
  return cursor;
}
