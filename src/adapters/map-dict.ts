import { defineWith } from '../dictionary/backend.js';
import { lastEntry, type Behaviour } from '../dictionary/behaviour.js';
import { derive } from '../dictionary/derive.js';
import { KEYS, walk } from '../dictionary/iterator.js';
import type { DictionaryModule } from '../dictionary/module.js';
import { editorOver } from '../dictionary/operations.js';
import { stretches, type WithStretches } from '../dictionary/stretches.js';
import type { Key } from '../keys/key.js';
import {
  copyOf,
  emptyState,
  fromDistinct,
  get,
  inOrder,
  remove,
  set,
  type State,
} from '../structures/insertion-log/indexed-log.js';
import {
  LogCursor,
  last,
  mapNode,
  stretchesOf,
  unshared,
} from '../structures/insertion-log/walk.js';

/** Where at most one entry in this many stays, building anew is faster than removing the rest. */
const FEW = 2;

export function create(by: Key): Behaviour<unknown, unknown, State> {
  const empty = emptyState();
  const behaviour: Behaviour<unknown, unknown, State> & WithStretches<State> = {
    empty: () => empty,
    size: (state) => state.size,
    get: (state, key, fallback) => get(state, key, fallback, by),
    set: (state, key, value) => set(state, false, key, value, by, null),
    remove: (state, key) => remove(state, false, key, by, null),
    entries: (state) => walk(new LogCursor(state)),

    cursor: (state) => new LogCursor(state),
    edit(base) {
      const owner = {};
      return editorOver(base, {
        size: behaviour.size,
        get: behaviour.get,
        set: (state, key, value) => set(state, state !== base, key, value, by, owner),
        remove: (state, key) => remove(state, state !== base, key, by, owner),
      });
    },
    from: (pairs) => (pairs.length ? (fromDistinct(pairs, by) ?? derived.from(pairs)) : empty),
    map(state, fn) {
      const root = mapNode(state.root, fn);
      const tail = mapNode(state.tail, fn);
      return root === state.root && tail === state.tail
        ? state
        : Object.assign(copyOf(state), { root, tail });
    },
    unshared,
    intersect(mine, theirs, resolve) {
      if (theirs.size * FEW >= mine.size) return derived.intersect(mine, theirs, resolve);
      const candidates = behaviour.from!(inOrder(mine, walk(new LogCursor(theirs), KEYS), by));
      return derived.intersect(candidates, theirs, resolve);
    },
    [lastEntry]: last,
    [stretches]: stretchesOf,
  };
  const derived = derive(behaviour);
  return behaviour;
}

/**
 * Insertion order, exactly as native `Map` keeps it, with a native `Map` as its index. `get` is
 * close to native speed, and `set` and `remove` are O(log n), amortised over all versions.
 *
 * @example
 * [...MapDict.from([['b', 1], ['a', 2]]).keys()]; // ['b', 'a']
 */
export const MapDict: DictionaryModule = /* @__PURE__ */ defineWith({
  name: 'MapDict',
  order: 'insertion',
  create,
  isBuiltIn: true,
  hashesKeys: true,
});
