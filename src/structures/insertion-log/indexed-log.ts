// A log, and the means to find a key's ticket in it.
//
// The index is shared by a whole family of versions. Any of them may add to it and none may change
// it, so what it holds is only a hint, which each version checks against its own log. A key whose
// hint is taken (it was removed and set again, another branch added it first, or its hash collides)
// goes into `spill`, a persistent trie that belongs to the version.
//
// An index stops growing at a capacity fixed when it is built, so a small version never holds on
// to a large descendant's keys. A version builds a new index when the old one is full, far too
// large for it, or mostly bypassed. That costs O(n), so it is allowed only once the family has
// made n / 2 writes since the last time: branching again and again from one version cannot repeat
// it. Until then the spill serves.
import type { Key } from '../../keys/key.js';
import { hashOf, sameKey, type Owner, type Pairs } from '../slots.js';
import { EMPTY as NO_SPILL, SIZE, type Node as Trie } from '../hash-trie/node.js';
import * as trie from '../hash-trie/trie.js';
import { Index } from './hint-index.js';
import { hintsFor, type Hints } from './hint-table.js';
import {
  NONE,
  append,
  eachTicket,
  erase,
  indexIn,
  leafOf,
  fill,
  type Node,
  replace,
  trimTail,
  type Log,
} from './log.js';
import { tokenOf } from './token.js';
import { last, mapNode, unshared } from './walk.js';

export interface State extends Log {
  size: number;
  index: Index;
  spill: Trie;
}

/** An index has room for this many times the keys that it is built with, plus SLACK. */
const GROWTH = 6;
const SLACK = 64;
/** It is replaced when a version has shrunk to this fraction of that size. */
const SHRINKAGE = 5;
/** A version that shrinks to this size does not wait for writes, which its branches may use up. */
const TINY = 16;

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

function copyOf({ root, shift, tail, tailStart, nextTicket, size, index, spill }: State): State {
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

// `get`, `set` and `remove` each spell out the same search: the hint, and then the spill. A helper
// would have to allocate to return a ticket, a leaf and an index.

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

/** The entries under these distinct keys, in their order of arrival. */
export function inOrder(state: State, keys: Iterable<unknown>, by: Key): Pairs {
  const tickets: number[] = [];
  for (const key of keys) {
    const hint = state.index.hintFor(tokenOf(key, by));
    const isRight = hint !== undefined && placeOf(key, leafOf(state, hint), hint, by);
    const ticket = isRight ? hint : spilledTicket(state, key, hint, by);
    if (ticket !== undefined) tickets.push(ticket);
  }
  return Array.from(Float64Array.from(tickets).sort(), (ticket) => {
    const leaf = leafOf(state, ticket);
    const i = indexIn(leaf, ticket);
    return [leaf[i], leaf[i + 1]];
  });
}

function capacityFor(size: number): number {
  return GROWTH * size + SLACK;
}

function addToSpill(spill: Trie, key: unknown, ticket: number, by: Key): Trie {
  return trie.set(spill, spill, 0, hashOf(by, key), key, ticket, by);
}

/** Whether the family's writes have paid for a new index of this state. It uses them up. */
function isPaidFor(state: State): boolean {
  return state.index.spend(state.size / 2);
}

/** Gives `state` an index of its own. */
function reindex(state: State, by: Key, owner: Owner): void {
  const hints = hintsFor(state.size, state.size && tokenOf(last(state)[0], by));
  let spill = NO_SPILL;
  eachTicket(state, (key, ticket) => {
    const token = tokenOf(key, by);
    if (hints.get(token) !== undefined) spill = addToSpill(spill, key, ticket, by);
    else hints.set(token, ticket);
  });
  state.index = new Index(hints, capacityFor(state.size), spill[SIZE], owner);
  state.spill = spill;
}

function makeRoom(state: State, by: Key, owner: Owner): void {
  const { index } = state;
  index.extend(capacityFor(state.size), owner);
  const isBypassed = state.spill[SIZE] > index.collisions + state.size / 2 + SLACK;
  if ((index.isFull || isBypassed) && isPaidFor(state)) reindex(state, by, owner);
}

/** The state of one or more pairs, unless a key comes twice or has overwritten another's hint. */
export function fromDistinct(pairs: Pairs, by: Key): State | undefined {
  const hints = hintsFor(pairs.length, tokenOf(pairs[0][0], by));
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

export function map(state: State, fn: (value: unknown, key: unknown) => unknown): State {
  const root = mapNode(state.root, fn);
  const tail = mapNode(state.tail, fn);
  if (root === state.root && tail === state.tail) return state;
  return Object.assign(copyOf(state), { root, tail });
}

// A write changes `state` in place if it is `own`, the edit's copy, and else makes a copy.

function insert(
  state: State,
  key: unknown,
  value: unknown,
  token: unknown,
  hint: number | undefined,
  by: Key,
  owner: Owner,
): State {
  const { index, nextTicket } = state;
  index.countWrite();
  if (index.isFull || state.spill[SIZE]) {
    makeRoom(state, by, owner);
    if (state.index !== index) hint = state.index.hintFor(token);
  }
  if (hint === undefined && !state.index.isFull) state.index.add(token, nextTicket);
  else if (hint !== nextTicket) state.spill = addToSpill(state.spill, key, nextTicket, by);
  append(state, key, value, owner);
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
    if (ticket === undefined)
      return insert(own ? state : copyOf(state), key, value, token, hint, by, owner);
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
  const isTooLarge = state.index.capacity > SHRINKAGE * capacityFor(state.size);
  if (isTooLarge && (state.size <= TINY || isPaidFor(state))) reindex(state, by, owner);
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
