// A log, and the means to find a key's ticket in it: a hint, or else the spill.
//
// The index is shared by a whole family of versions. Any of them may add to it and none may change
// it, so what it holds is only a hint, which each version checks against its own log. A key whose
// hint is wrong has its ticket in the spill, a persistent trie that belongs to the version:
//
//                          log         index, shared     spill
//   v1 = { a }             0:a         a→0
//   v2 = v1.set(b)         0:a 1:b     a→0 b→1                    in v1 ticket 1 is vacant: no b
//   v3 = v2.remove(a)          1:b     a→0 b→1                    ticket 0 is vacant: no a
//   v4 = v3.set(a)             1:b 2:a a→0 b→1           a→2      v1 and v2 still need a→0
//
// A hint is also wrong where another branch added the key first, or another key has its token.
// upkeep.ts says when a version starts a new family.
import type { Key } from '../../keys/key.js';
import { EMPTY as NO_SPILL, SIZE, type Node as Trie } from '../hash-trie/node.js';
import * as trie from '../hash-trie/trie.js';
import { hashOf, sameKey, type Owner, type Pairs } from '../slots.js';
import { Index } from './hint-index.js';
import { hintsFor, type Hints } from './hint-table.js';
import { NONE, add, erase, fill, indexIn, leafOf, replace, trimTail } from './log.js';
import type { Log, Node } from './log.js';
import { tokenOf } from './token.js';
import { addToSpill, capacityFor, reindex, reindexIfCrowded, reindexIfShrunk } from './upkeep.js';
import { mapNode, unshared } from './walk.js';

export interface State extends Log {
  size: number;
  index: Index;
  spill: Trie;
}

/** A state with an empty log. Every state has this one shape, which keeps property reads fast. */
function stateWith(hints: Hints, spill: Trie, capacity: number): State {
  const index = new Index(hints, capacity, spill[SIZE], null);
  return {
    root: NONE,
    shift: 0,
    tail: NONE,
    tailStart: 0,
    nextTicket: 0,
    size: hints.size + spill[SIZE],
    index,
    spill,
  };
}

/** Its index has no capacity, so every history that starts here builds one of its own. */
export function emptyState(): State {
  return stateWith(new Map(), NO_SPILL, 0);
}

export function copyOf({
  root,
  shift,
  tail,
  tailStart,
  nextTicket,
  size,
  index,
  spill,
}: State): State {
  return { root, shift, tail, tailStart, nextTicket, size, index, spill };
}

function spilledTicket(
  { spill, index }: State,
  key: unknown,
  hint: number | undefined,
  by: Key,
): number | undefined {
  // Only a full index leaves a key with no hint at all, right or wrong.
  const mayBeSpilled = spill[SIZE] > 0 && (hint !== undefined || index.isFull);
  return mayBeSpilled ? (trie.get(spill, key, undefined, by) as number) : undefined;
}

/** Where `key` stands in a ticket's leaf, or 0 if that ticket is absent or another key's. */
function placeOf(key: unknown, leaf: Node, ticket: number, by: Key): number {
  const i = indexIn(leaf, ticket);
  return i && sameKey(by, leaf[i], key) ? i : 0;
}

/** The ticket of a key, if it is present. */
export function ticketOf(state: State, key: unknown, by: Key): number | undefined {
  const hint = state.index.hintFor(tokenOf(key, by));
  const isRight = hint !== undefined && placeOf(key, leafOf(state, hint), hint, by);
  return isRight ? hint : spilledTicket(state, key, hint, by);
}

// `get`, `set` and `remove` each spell out the search of `ticketOf`, for they need the leaf and the
// index that it finds on the way, and to return three things it would have to allocate.

export function get<F>(state: State, key: unknown, fallback: F, by: Key): unknown {
  let ticket = state.index.hintFor(tokenOf(key, by));
  if (ticket !== undefined) {
    const leaf = leafOf(state, ticket);
    const i = placeOf(key, leaf, ticket, by);
    if (i) return leaf[i + 1];
  }
  ticket = spilledTicket(state, key, ticket, by);
  if (ticket === undefined) return fallback;
  const leaf = leafOf(state, ticket);
  return leaf[indexIn(leaf, ticket) + 1];
}

/** The state of one or more pairs, unless a key comes twice or has overwritten another's hint. */
export function fromDistinct(pairs: Pairs, by: Key): State | undefined {
  const hints = hintsFor(pairs.length, (i) => tokenOf(pairs[i][0], by));
  let spill = NO_SPILL;
  for (let i = 0; i < pairs.length; i++) {
    const key = pairs[i][0];
    const token = tokenOf(key, by);
    if (hints.set(token, i).size + spill[SIZE] > i) continue;
    // The hint is taken. Among a hundred thousand keys, two are likely to have one hash.
    if (!sameKey(by, pairs[hints.get(token)!][0], key)) spill = addToSpill(spill, key, i, by);
    if (hints.size + spill[SIZE] === i) return undefined;
  }
  const state = stateWith(hints, spill, capacityFor(pairs.length));
  fill(state, pairs);
  return state;
}

/** The state of one or more distinct pairs, under rising tickets. */
export function fromTickets(pairs: Pairs, tickets: number[], by: Key): State {
  const state = emptyState();
  fill(state, pairs, tickets);
  state.size = pairs.length;
  reindex(state, by, null);
  return state;
}

export function map(state: State, fn: (value: unknown, key: unknown) => unknown): State {
  const root = mapNode(state.root, fn);
  const tail = mapNode(state.tail, fn);
  if (root === state.root && tail === state.tail) return state;
  return Object.assign(copyOf(state), { root, tail });
}

// A write changes `state` in place if it is `own`, the edit's copy, and else makes a copy.

/** Adds an absent key to an own state, under a vacant ticket. `hint` is the one for its token. */
export function insert(
  state: State,
  ticket: number,
  key: unknown,
  value: unknown,
  token: unknown,
  hint: number | undefined,
  by: Key,
  owner: Owner,
): State {
  const { index } = state;
  index.countWrite();
  if (index.isFull || state.spill[SIZE]) {
    reindexIfCrowded(state, by, owner);
    if (state.index !== index) hint = state.index.hintFor(token);
  }
  if (hint === undefined && !state.index.isFull) state.index.add(token, ticket);
  else if (hint !== ticket) state.spill = addToSpill(state.spill, key, ticket, by);
  add(state, ticket, key, value, owner);
  state.size++;
  return state;
}

export function set(
  state: State,
  own: boolean,
  key: unknown,
  value: unknown,
  by: Key,
  owner: Owner,
): State {
  const token = tokenOf(key, by);
  const hint = state.index.hintFor(token);
  let ticket = hint;
  let leaf = NONE;
  let i = ticket === undefined ? 0 : placeOf(key, (leaf = leafOf(state, ticket)), ticket, by);
  if (!i) {
    ticket = spilledTicket(state, key, ticket, by);
    if (ticket === undefined) {
      const target = own ? state : copyOf(state);
      return insert(target, state.nextTicket, key, value, token, hint, by, owner);
    }
    i = indexIn((leaf = leafOf(state, ticket)), ticket);
  }
  if (Object.is(leaf[i + 1], value)) return state;
  if (!own) state = copyOf(state);
  replace(state, ticket!, leaf, i, value, owner);
  return state;
}

export function remove(state: State, own: boolean, key: unknown, by: Key, owner: Owner): State {
  let { spill } = state;
  let ticket = state.index.hintFor(tokenOf(key, by));
  let leaf = NONE;
  let i = ticket === undefined ? 0 : placeOf(key, (leaf = leafOf(state, ticket)), ticket, by);
  if (!i) {
    ticket = spilledTicket(state, key, ticket, by);
    if (ticket === undefined) return state;
    i = indexIn((leaf = leafOf(state, ticket)), ticket);
    spill = trie.remove(spill, spill, 0, hashOf(by, key), key, by);
  }
  if (!own) state = copyOf(state);
  erase(state, ticket!, leaf, i, owner);
  state.spill = spill;
  state.size--;
  state.index.countWrite();
  reindexIfShrunk(state, by, owner);
  return state;
}

/** The entries of both, where `theirs` wins. What the two share is not visited. */
export function merge(mine: State, theirs: State, by: Key): State {
  const owner = {};
  let state = mine;
  unshared(theirs, mine, (key, value) => {
    state = set(state, state !== mine, key, value, by, owner);
  });
  trimTail(state, owner);
  return state;
}
