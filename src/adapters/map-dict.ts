import type { Behaviour } from '../dictionary/behaviour.js';
import { defineBackend } from '../dictionary/define-backend.js';
import { walk } from '../dictionary/iterator.js';
import type { DictionaryModule } from '../dictionary/module.js';
import { editorOver } from '../dictionary/operations.js';
import type { Key } from '../keys/key.js';
import {
  copyOf,
  emptyState,
  fromDistinct,
  get,
  remove,
  set,
  type State,
} from './log/indexed-log.js';
import { LogCursor, mapNode, unshared } from './log/walk.js';

function create(by: Key): Behaviour<unknown, unknown, State> {
  const empty = emptyState();
  const behaviour: Behaviour<unknown, unknown, State> = {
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
    from(pairs) {
      const state = pairs.length ? fromDistinct(pairs, by) : empty;
      if (state) return state;
      const editor = behaviour.edit!(empty);
      for (const [key, value] of pairs) editor.set(key, value);
      return editor.finish();
    },
    map(state, fn) {
      const root = mapNode(state.root, fn);
      const tail = mapNode(state.tail, fn);
      return root === state.root && tail === state.tail
        ? state
        : Object.assign(copyOf(state), { root, tail });
    },
    unshared,
  };
  return behaviour;
}

/**
 * Insertion order, exactly as native `Map` keeps it, with a native `Map` as its index. `get` is
 * close to native speed, and `set` and `remove` are O(log n), amortised over all versions.
 *
 * @example
 * [...MapDict.from([['b', 1], ['a', 2]]).keys()]; // ['b', 'a']
 */
export const MapDict: DictionaryModule = /* @__PURE__ */ defineBackend({
  name: 'MapDict',
  order: 'insertion',
  create,
});
