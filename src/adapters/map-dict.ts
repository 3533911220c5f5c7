import { defineWith } from '../dictionary/backend.js';
import { insertBefore, insertLike, lastEntry, stretches } from '../dictionary/behaviour.js';
import type { Behaviour } from '../dictionary/behaviour.js';
import { derive } from '../dictionary/derive.js';
import { KEYS, walk } from '../dictionary/iterator.js';
import type { DictionaryModule } from '../dictionary/module.js';
import { each, editorOver } from '../dictionary/operations.js';
import type { Key } from '../keys/key.js';
import * as flat from '../structures/insertion-log/flat-list.js';
import * as log from '../structures/insertion-log/indexed-log.js';
import {
  NO_LOG,
  addLike,
  asLog,
  flatListOf,
  getInList,
  inOrder,
  isFlat,
  remove,
  setInList,
  sizeOf,
  type State,
} from '../structures/insertion-log/list-or-log.js';
import { trimTail } from '../structures/insertion-log/log.js';
import { putBefore } from '../structures/insertion-log/placing.js';
import { LogCursor, last, stretchesOf, unshared } from '../structures/insertion-log/walk.js';
import { mapValues } from '../structures/slots.js';

/** Where at most one entry in this many stays, building anew is faster than removing the rest. */
const FEW = 2;

export function create(by: Key): Behaviour<unknown, unknown, State> {
  const empty = flatListOf([], by) ?? NO_LOG;
  const behaviour: Behaviour<unknown, unknown, State> = {
    empty: () => empty,
    size: sizeOf,
    get: (state, key, fallback) =>
      isFlat(state) ? getInList(state, key, fallback, by) : log.get(state, key, fallback, by),
    set: (state, key, value) =>
      isFlat(state)
        ? setInList(state, key, value, by, null)
        : log.set(state, false, key, value, by, null),
    remove: (state, key) => remove(state, false, key, by, null),
    entries: (state) => walk(new LogCursor(state)),

    cursor: (state) => new LogCursor(state),
    edit(base) {
      const owner = {};
      const editor = editorOver(base, {
        size: sizeOf,
        get: behaviour.get,
        set: (state, key, value) =>
          isFlat(state)
            ? setInList(state, key, value, by, owner)
            : log.set(state, state !== base, key, value, by, owner),
        remove: (state, key) => remove(state, state !== base, key, by, owner),
      });
      function finish(): State {
        const state = editor.finish();
        if (!isFlat(state)) trimTail(state, owner);
        return state;
      }
      return { ...editor, finish };
    },
    from(pairs) {
      if (pairs.length === 0) return empty;
      return flatListOf(pairs, by) ?? log.fromDistinct(pairs, by) ?? derived.from(pairs);
    },
    map: (state, fn) =>
      isFlat(state) ? mapValues(state, 0, state.length, fn) : log.map(state, fn),
    unshared(state, other, visit) {
      if (!isFlat(state) && !isFlat(other)) return unshared(state, other, visit);
      return state !== other && each(new LogCursor(state), visit);
    },
    merge(mine, theirs, resolve) {
      if (sizeOf(mine) === 0 && sizeOf(theirs) > 0) return theirs;
      if (!isFlat(mine) && !isFlat(theirs) && !resolve) return log.merge(mine, theirs, by);
      if (!isFlat(mine) || !isFlat(theirs)) return derived.merge(mine, theirs, resolve);
      const list = flat.merge(mine, theirs, resolve);
      return sizeOf(list) > flat.MOST_ENTRIES ? asLog(list, by) : list;
    },
    intersect(mine, theirs, resolve) {
      if (isFlat(mine) || sizeOf(theirs) * FEW >= mine.size) {
        return derived.intersect(mine, theirs, resolve);
      }
      const candidates = behaviour.from!(inOrder(mine, walk(new LogCursor(theirs), KEYS), by));
      return derived.intersect(candidates, theirs, resolve);
    },
    [lastEntry]: (state) => (isFlat(state) ? [state.at(-2), state.at(-1)] : last(state)),
    [stretches]: (a, b) => (isFlat(a) || isFlat(b) ? undefined : stretchesOf(a, b)),
    [insertBefore]: (state, entries) => (isFlat(state) ? undefined : putBefore(state, entries, by)),
    [insertLike]: (state, pairs, source) =>
      isFlat(source) ? undefined : addLike(state, pairs, source, by),
  };
  const derived = derive(behaviour);
  return behaviour;
}

/**
 * Insertion order, exactly as native `Map` keeps it, and the fastest for string keys. A few
 * primitive keys are scanned, and more have a hash table as their index. `get` is close to native
 * speed, and `set` and `remove` are O(log n), amortised over all versions.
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
