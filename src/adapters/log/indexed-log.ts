// A log, and the means to find a key's ticket in it.
//
// The index is a native Map shared by a whole family of versions. Any of them may add to it and
// none may change it, so what it holds is only a hint, which each version checks against its own
// log. A key whose hint is taken (it was removed and set again, another branch added it first, or
// its hash collides) goes into `spill`, a persistent trie that belongs to the version.
//
// An index stops growing at a capacity fixed when it is built, so a small version never holds on
// to a large descendant's keys. A version builds a new index when the old one is full, far too
// large for it, or mostly bypassed. That costs O(n), so it is allowed only once the family has
// made n / 2 writes since the last time: branching again and again from one version cannot repeat
// it. Until then the spill serves.
import { identityKey, isReference } from '../../keys/combinators.js';
import type { Key } from '../../keys/key.js';
import { termKey } from '../../keys/term-key.js';
import { hashOf, sameKey } from '../slots.js';
import { EMPTY as NO_SPILL, SIZE, type Node as Trie } from '../trie/node.js';
import * as trie from '../trie/trie.js';
import {
  NONE,
  append,
  eachTicket,
  erase,
  indexIn,
  leafOf,
  replace,
  type Log,
  type Owner,
} from './log.js';

interface Index {
  readonly hints: Map<unknown, number>;
  capacity: number;
  /** How many keys had to spill even when the index was new. */
  collisions: number;
  /** Writes by all versions that share the index, since one of them last replaced it. */
  writes: number;
  /** The edit that built it. No version can see the index until that edit ends. */
  readonly owner: Owner;
}

export interface State extends Log {
  size: number;
  index: Index;
  spill: Trie;
}

/** An index has room for this many times the keys that it is built with, plus SLACK. */
const GROWTH = 4;
const SLACK = 32;
/** It is replaced when a version has shrunk to this fraction of that size. */
const SHRINKAGE = 8;

const ABSENT = -1;

export function emptyState(): State {
  // No capacity: every history that starts here builds an index of its own.
  const index = { hints: new Map(), capacity: 0, collisions: 0, writes: 0, owner: null };
  return copyOf({
    root: NONE,
    shift: 0,
    tail: NONE,
    tailStart: 0,
    nextTicket: 0,
    size: 0,
    index,
    spill: NO_SPILL,
  });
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

/** What the index knows a key by: itself where `Map` agrees with the Key, and else its hash. */
function tokenOf(key: unknown, by: Key): unknown {
  return (by === termKey || by === identityKey) && !isReference(key) ? key : hashOf(by, key);
}

function spilledTicket(state: State, key: unknown, by: Key): number {
  return state.spill[SIZE] ? (trie.get(state.spill, key, ABSENT, by) as number) : ABSENT;
}

function ticketOf(state: State, key: unknown, hint: number | undefined, by: Key): number {
  if (hint !== undefined) {
    const leaf = leafOf(state, hint);
    const i = indexIn(leaf, hint);
    if (i && sameKey(by, leaf[i], key)) return hint;
  }
  return spilledTicket(state, key, by);
}

/** As `ticketOf`, but a hint that holds costs one descent and not two. */
export function get<F>(state: State, key: unknown, fallback: F, by: Key): unknown {
  const hint = state.index.hints.get(tokenOf(key, by));
  if (hint !== undefined) {
    const leaf = leafOf(state, hint);
    const i = indexIn(leaf, hint);
    if (i && sameKey(by, leaf[i], key)) return leaf[i + 1];
  }
  const ticket = spilledTicket(state, key, by);
  if (ticket === ABSENT) return fallback;
  const leaf = leafOf(state, ticket);
  return leaf[indexIn(leaf, ticket) + 1];
}

function capacityFor(size: number): number {
  return GROWTH * size + SLACK;
}

function addToSpill(spill: Trie, key: unknown, ticket: number, by: Key): Trie {
  return trie.set(spill, spill, 0, hashOf(by, key), key, ticket, by);
}

/** Gives `state` an index of its own, if the family's writes have paid for one. */
function reindex(state: State, by: Key, owner: Owner): void {
  if (state.index.writes < state.size / 2) return;
  const hints = new Map<unknown, number>();
  let spill = NO_SPILL;
  eachTicket(state, (key, ticket) => {
    const token = tokenOf(key, by);
    if (hints.has(token)) spill = addToSpill(spill, key, ticket, by);
    else hints.set(token, ticket);
  });
  state.index.writes = 0;
  state.index = {
    hints,
    capacity: capacityFor(state.size),
    collisions: spill[SIZE],
    writes: 0,
    owner,
  };
  state.spill = spill;
}

function makeRoom(state: State, by: Key, owner: Owner): void {
  const { index } = state;
  if (owner !== null && index.owner === owner) {
    index.capacity = Math.max(index.capacity, capacityFor(state.size) / 2);
  }
  if (
    index.hints.size >= index.capacity ||
    state.spill[SIZE] > index.collisions + state.size / 2 + SLACK
  ) {
    reindex(state, by, owner);
  }
}

// A write changes `state` in place if it is `own`, the edit's copy, and else makes a copy.

export function set(
  state: State,
  own: boolean,
  key: unknown,
  value: unknown,
  by: Key,
  owner: Owner,
): State {
  const token = tokenOf(key, by);
  const { index } = state;
  let hint = index.hints.get(token);
  const ticket = ticketOf(state, key, hint, by);
  if (ticket !== ABSENT) {
    const leaf = leafOf(state, ticket);
    if (Object.is(leaf[indexIn(leaf, ticket) + 1], value)) return state;
    if (!own) state = copyOf(state);
    replace(state, leaf, ticket, value, owner);
    return state;
  }

  if (!own) state = copyOf(state);
  index.writes++;
  makeRoom(state, by, owner);
  const { hints, capacity } = state.index;
  if (state.index !== index) hint = hints.get(token);
  if (hint === undefined && hints.size < capacity) hints.set(token, state.nextTicket);
  else if (hint !== state.nextTicket)
    state.spill = addToSpill(state.spill, key, state.nextTicket, by);
  append(state, key, value, owner);
  state.size++;
  return state;
}

export function remove(state: State, own: boolean, key: unknown, by: Key, owner: Owner): State {
  const hint = state.index.hints.get(tokenOf(key, by));
  const ticket = ticketOf(state, key, hint, by);
  if (ticket === ABSENT) return state;
  if (!own) state = copyOf(state);
  if (ticket !== hint)
    state.spill = trie.remove(state.spill, state.spill, 0, hashOf(by, key), key, by);
  erase(state, ticket, owner);
  state.size--;
  state.index.writes++;
  if (state.index.capacity > SHRINKAGE * capacityFor(state.size)) reindex(state, by, owner);
  return state;
}
