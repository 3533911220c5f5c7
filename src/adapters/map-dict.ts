// A state is a flat list while it has a few primitive keys, and else an indexed log.
import { defineWith } from '../dictionary/backend.js';
import { lastEntry, type Behaviour } from '../dictionary/behaviour.js';
import { derive } from '../dictionary/derive.js';
import { KEYS, walk } from '../dictionary/iterator.js';
import type { DictionaryModule } from '../dictionary/module.js';
import { each, editorOver, listOf } from '../dictionary/operations.js';
import { stretches, type WithStretches } from '../dictionary/stretches.js';
import type { Key } from '../keys/key.js';
import { termKey } from '../keys/term-key.js';
import { termOf } from '../keys/term.js';
import * as flat from '../structures/flat-list.js';
import * as log from '../structures/insertion-log/indexed-log.js';
import { trimTail } from '../structures/insertion-log/log.js';
import { hasNativePrimitives, isOwnToken } from '../structures/insertion-log/token.js';
import { LogCursor, last, stretchesOf, unshared } from '../structures/insertion-log/walk.js';
import { mapValues, type Owner, type Pairs, type Slots } from '../structures/slots.js';

type State = Slots | log.State;

/** A log becomes flat again at this size. The gap keeps a size that wavers from changing form. */
const FLAT_AGAIN = flat.MOST_ENTRIES / 2;

/** Where at most one entry in this many stays, building anew is faster than removing the rest. */
const FEW = 2;

const isFlat: (state: State) => state is Slots = Array.isArray;

const sizeOf = (state: State): number => (isFlat(state) ? state.length >> 1 : state.size);

/** An object may stand for a primitive. */
function indexIn(list: Slots, key: unknown, by: Key): number {
  const isPrimitive = typeof key === 'string' || typeof key === 'number' || by !== termKey;
  return flat.indexOf(list, list.length, isPrimitive ? key : termOf(key));
}

/** The keys of a flat list are their own tokens, and so no two share one. */
function asLog(list: Slots, by: Key): log.State {
  return log.fromDistinct(listOf(new LogCursor(list)), by)!;
}

const NO_LOG = /* @__PURE__ */ log.emptyState();

/** The log of each list that has been outgrown, so that branching from it again builds none. */
const logs = /* @__PURE__ */ new WeakMap<Slots, log.State>();

function outgrown(list: Slots, by: Key): log.State {
  if (list.length === 0) return NO_LOG;
  if (!logs.has(list)) logs.set(list, asLog(list, by));
  return logs.get(list)!;
}

function getInList(list: Slots, key: unknown, fallback: unknown, by: Key): unknown {
  const i = indexIn(list, key, by);
  return i < 0 ? fallback : list[i + 1];
}

function setInList(list: Slots, key: unknown, value: unknown, by: Key, owner: Owner): State {
  const i = indexIn(list, key, by);
  if (i >= 0) return flat.replace(list, i, value);
  if (list.length < 2 * flat.MOST_ENTRIES && isOwnToken(key)) return flat.append(list, key, value);
  return log.set(outgrown(list, by), false, key, value, by, owner);
}

function remove(state: State, own: boolean, key: unknown, by: Key, owner: Owner): State {
  if (isFlat(state)) {
    const i = indexIn(state, key, by);
    return i < 0 ? state : flat.erase(state, i);
  }
  const { size } = state;
  const rest = log.remove(state, own, key, by, owner);
  return rest.size === FLAT_AGAIN && size > FLAT_AGAIN ? flatIfAble(rest, by) : rest;
}

function flatIfAble(state: log.State, by: Key): State {
  if (!hasNativePrimitives(by)) return state;
  const list: Slots = new Array(2 * state.size);
  const cursor = new LogCursor(state);
  for (let i = 0; cursor.next(); i += 2) {
    if (!isOwnToken(cursor.key)) return state;
    list[i] = cursor.key;
    list[i + 1] = cursor.value;
  }
  return list;
}

function flatListOf(pairs: Pairs, by: Key): Slots | undefined {
  if (pairs.length > flat.MOST_ENTRIES || !hasNativePrimitives(by)) return undefined;
  return pairs.every((pair) => isOwnToken(pair[0])) ? flat.listOf(pairs) : undefined;
}

export function create(by: Key): Behaviour<unknown, unknown, State> {
  const empty = flatListOf([], by) ?? NO_LOG;
  const behaviour: Behaviour<unknown, unknown, State> & WithStretches<State> = {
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
      const candidates = behaviour.from!(log.inOrder(mine, walk(new LogCursor(theirs), KEYS), by));
      return derived.intersect(candidates, theirs, resolve);
    },
    [lastEntry]: (state) => (isFlat(state) ? [state.at(-2), state.at(-1)] : last(state)),
    [stretches]: (a, b) => (isFlat(a) || isFlat(b) ? undefined : stretchesOf(a, b)),
  };
  const derived = derive(behaviour);
  return behaviour;
}

/**
 * Insertion order, exactly as native `Map` keeps it, and the fastest for string keys. A few
 * primitive keys are scanned, and more have a native `Map` as their index. `get` is close to native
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
