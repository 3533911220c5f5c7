// When a version builds an index of its own.
//
// An index stops growing at a capacity fixed when it is built, so a small version never holds on to
// a large descendant's keys. A version wants a new one when the old one is full, far too large for
// it, or mostly bypassed. That costs O(n), so it must be paid for: the family has to have made n / 2
// writes since the last time. Branching again and again from one version thus cannot repeat it, and
// until then the spill serves.
import type { Key } from '../../keys/key.js';
import { EMPTY as NO_SPILL, SIZE, type Node as Trie } from '../hash-trie/node.js';
import * as trie from '../hash-trie/trie.js';
import { hashOf, type Owner } from '../slots.js';
import { Index } from './hint-index.js';
import { hintsFor } from './hint-table.js';
import type { State } from './indexed-log.js';
import { eachTicket } from './log.js';
import { tokenOf } from './token.js';

/** An index has room for this many times the keys that it is built with, plus SLACK. */
const GROWTH = 6;
const SLACK = 64;
/** It is replaced when a version has shrunk to this fraction of that size. */
const SHRINKAGE = 5;
/** A version that shrinks to this size does not wait for writes, which its branches may use up. */
const TINY = 16;

export function capacityFor(size: number): number {
  return GROWTH * size + SLACK;
}

export function addToSpill(spill: Trie, key: unknown, ticket: number, by: Key): Trie {
  return trie.set(spill, spill, 0, hashOf(by, key), key, ticket, by);
}

/** Whether the family's writes have paid for a new index of this state. It uses them up. */
function isPaidFor(state: State): boolean {
  return state.index.spend(state.size / 2);
}

export function reindex(state: State, by: Key, owner: Owner): void {
  const keys: unknown[] = [];
  const tickets: number[] = [];
  eachTicket(state, (key, ticket) => {
    keys.push(key);
    tickets.push(ticket);
  });
  const hints = hintsFor(keys.length, (i) => tokenOf(keys[i], by));
  let spill = NO_SPILL;
  keys.forEach((key, i) => {
    const token = tokenOf(key, by);
    if (hints.get(token) === undefined) hints.set(token, tickets[i]);
    else spill = addToSpill(spill, key, tickets[i], by);
  });
  state.index = new Index(hints, capacityFor(state.size), spill[SIZE], owner);
  state.spill = spill;
}

export function reindexIfCrowded(state: State, by: Key, owner: Owner): void {
  const { index } = state;
  index.extend(capacityFor(state.size), owner);
  const isBypassed = state.spill[SIZE] > index.collisions + state.size / 2 + SLACK;
  if ((index.isFull || isBypassed) && isPaidFor(state)) reindex(state, by, owner);
}

export function reindexIfShrunk(state: State, by: Key, owner: Owner): void {
  const isTooLarge = state.index.capacity > SHRINKAGE * capacityFor(state.size);
  if (isTooLarge && (state.size <= TINY || isPaidFor(state))) reindex(state, by, owner);
}
