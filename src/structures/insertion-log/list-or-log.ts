// A MapDict's two forms, and the writes that change one into the other. A state is a flat list while
// it has a few primitive keys, and else an indexed log, where an object key is hashed once and not
// compared with every other.
import { listOf } from '../../dictionary/operations.js';
import type { Key } from '../../keys/key.js';
import { termKey } from '../../keys/term-key.js';
import { termOf } from '../../keys/term.js';
import type { Owner, Pair, Pairs, Slots } from '../slots.js';
import * as flat from './flat-list.js';
import * as log from './indexed-log.js';
import { entryAt } from './log.js';
import { fromSpaced, putBefore, putLike } from './placing.js';
import { hasNativePrimitives, isOwnToken } from './token.js';
import { LogCursor } from './walk.js';

export type State = Slots | log.State;

/** A log becomes flat again at this size. The gap keeps a size that wavers from changing form. */
const FLAT_AGAIN = flat.MOST_ENTRIES / 2;

export const isFlat: (state: State) => state is Slots = Array.isArray;

export const sizeOf = (state: State): number => (isFlat(state) ? state.length >> 1 : state.size);

/** An object may stand for a primitive. */
function indexIn(list: Slots, key: unknown, by: Key): number {
  const isPrimitive = typeof key === 'string' || typeof key === 'number' || by !== termKey;
  return flat.indexOf(list, list.length, isPrimitive ? key : termOf(key));
}

/** The keys of a flat list are their own tokens, and so no two share one. */
export function asLog(list: Slots, by: Key): log.State {
  return log.fromDistinct(listOf(new LogCursor(list)), by)!;
}

export const NO_LOG = /* @__PURE__ */ log.emptyState();

/** The log of each list that has been outgrown, so that branching from it again builds none. */
const logs = /* @__PURE__ */ new WeakMap<Slots, log.State>();

function outgrown(list: Slots, by: Key): log.State {
  if (list.length === 0) return NO_LOG;
  if (!logs.has(list)) logs.set(list, asLog(list, by));
  return logs.get(list)!;
}

export function getInList(list: Slots, key: unknown, fallback: unknown, by: Key): unknown {
  const i = indexIn(list, key, by);
  return i < 0 ? fallback : list[i + 1];
}

export function setInList(list: Slots, key: unknown, value: unknown, by: Key, owner: Owner): State {
  const i = indexIn(list, key, by);
  if (i >= 0) return flat.replace(list, i, value);
  if (list.length < 2 * flat.MOST_ENTRIES && isOwnToken(key)) return flat.append(list, key, value);
  return log.set(outgrown(list, by), false, key, value, by, owner);
}

export function remove(state: State, own: boolean, key: unknown, by: Key, owner: Owner): State {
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

export function flatListOf(pairs: Pairs, by: Key): Slots | undefined {
  if (pairs.length > flat.MOST_ENTRIES || !hasNativePrimitives(by)) return undefined;
  return pairs.every((pair) => isOwnToken(pair[0])) ? flat.listOf(pairs) : undefined;
}

/** The entries of a log under these distinct keys, in their order of arrival. */
export function inOrder(state: log.State, keys: Iterable<unknown>, by: Key): Pairs {
  const tickets: number[] = [];
  for (const key of keys) {
    const ticket = log.ticketOf(state, key, by);
    if (ticket !== undefined) tickets.push(ticket);
  }
  return Array.from(Float64Array.from(tickets).sort(), (ticket) => entryAt(state, ticket));
}

/** Up to this size a part has tickets of its own, for under its source's it would be mostly gaps. */
const SMALL_PART = 128;

/** `state` with more of the keys of `source`. A large one has or gets the tickets of `source`. */
export function addLike(state: State, pairs: Pairs, source: log.State, by: Key): State {
  if (pairs.length === 0) return state;
  const added = !isFlat(state) && state.size > SMALL_PART && putLike(state, pairs, source, by);
  if (added) return added;
  const ticketOf = (pair: Pair): number => log.ticketOf(source, pair[0], by)!;
  const all = interleaved(listOf(new LogCursor(state)), pairs, ticketOf);
  if (all.length > SMALL_PART) return log.fromTickets(all, all.map(ticketOf), by);

  const next = pairs.length === 1 && all[all.indexOf(pairs[0]) + 1];
  if (next && !isFlat(state)) return putBefore(state, [[...pairs[0], next[0]]], by);
  return flatListOf(all, by) ?? fromSpaced(all, by);
}

/** Two lists of rising tickets as one. It asks for few of the first one's tickets. */
function interleaved(old: Pairs, more: Pairs, ticketOf: (pair: Pair) => number): Pair[] {
  const all: Pair[] = [];
  let taken = 0;
  for (const pair of more) {
    let low = taken;
    for (let high = old.length; low < high;) {
      const middle = (low + high) >> 1;
      if (ticketOf(old[middle]) < ticketOf(pair)) low = middle + 1;
      else high = middle;
    }
    while (taken < low) all.push(old[taken++]);
    all.push(pair);
  }
  return all.concat(old.slice(taken));
}
