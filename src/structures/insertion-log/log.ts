// Entries in order of arrival. Each takes the next ticket, and keeps it for as long as it is
// present: removal leaves a gap and nothing is ever renumbered, so there is no compaction to pay
// for and related versions always share structure. The entries stand in a sparse trie over tickets:
//
//   leaf    [ owner, bitmap, key, value, key, value, … ]   those present of 32 tickets
//   branch  [ owner, child, child, … ]                     32 children, NONE where all is gone
//
// The newest leaf, the tail, stands outside the trie, which makes appending O(1). `owner` is the
// edit that may still change a node in place. The functions that write do so on the Log record
// itself, which must be the caller's own copy.
import { countBits, withEntry, without, type Owner, type Pairs, type Slots } from '../slots.js';

export type Node = Slots;

export interface Log {
  root: Node;
  /** How far a ticket is shifted to find its child of the root. */
  shift: number;
  tail: Node;
  /** The tail's first ticket. */
  tailStart: number;
  nextTicket: number;
}

const OWNER = 0;
const BITMAP = 1;
export const FIRST = 2;
export const FIRST_CHILD = 1;

export const BITS = 5;
export const WIDTH = 32;
const MASK = 31;
const FULL = -1;

/** The powers of WIDTH, since `**` is slow. */
const SPANS = /* @__PURE__ */ Array.from({ length: 12 }, (_, level) => WIDTH ** level);

/** A leaf with no entries. It also stands for a subtree with none. */
export const NONE: Node = [null, 0];

function newBranch(owner: Owner): Node {
  const branch: Node = [owner];
  for (let i = 0; i < WIDTH; i++) branch.push(NONE);
  return branch.slice();
}

function childIndex(ticket: number, shift: number): number {
  // A long-lived queue can pass 2^32 tickets, where `>>>` no longer reaches.
  return FIRST_CHILD + ((shift < 30 ? ticket >>> shift : ticket / SPANS[shift / BITS]) & MASK);
}

/** The leaf that holds a ticket if it is present, whichever version issued it. */
export function leafOf(log: Log, ticket: number): Node {
  if (ticket >= log.tailStart) return ticket < log.nextTicket ? log.tail : NONE;
  let node = log.root;
  for (let shift = log.shift; shift > 0 && node !== NONE; shift -= BITS) {
    node = node[childIndex(ticket, shift)] as Node;
  }
  return node;
}

/** Where a ticket's key stands in its leaf, or 0 if it is absent. */
export function indexIn(leaf: Node, ticket: number): number {
  const bitmap = leaf[BITMAP] as number;
  if (bitmap === FULL) return FIRST + 2 * (ticket & MASK);
  const bit = 1 << (ticket & MASK);
  return bitmap & bit ? FIRST + 2 * countBits(bitmap & (bit - 1)) : 0;
}

function isOwned(node: Node, owner: Owner): boolean {
  return owner !== null && node[OWNER] === owner;
}

function owned(node: Node, owner: Owner): Node {
  if (isOwned(node, owner)) return node;
  const copy = node.slice();
  copy[OWNER] = owner;
  return copy;
}

function withLeaf(node: Node, shift: number, ticket: number, leaf: Node, owner: Owner): Node {
  if (shift === 0) return leaf;
  const branch = node === NONE ? newBranch(owner) : owned(node, owner);
  const i = childIndex(ticket, shift);
  branch[i] = withLeaf(branch[i] as Node, shift - BITS, ticket, leaf, owner);
  const vacant = branch[i] === NONE && branch.every((child, j) => j === OWNER || child === NONE);
  return vacant ? NONE : branch;
}

function putLeaf(log: Log, ticket: number, leaf: Node, owner: Owner): void {
  if (ticket >= log.tailStart) log.tail = leaf;
  else log.root = withLeaf(log.root, log.shift, ticket, leaf, owner);
}

/** Moves the full tail into the trie, which gains a level when it has no room. */
function retireTail(log: Log, owner: Owner): void {
  const { tail, tailStart } = log;
  if (tailStart === SPANS[log.shift / BITS + 1]) {
    log.shift += BITS;
    log.root = withLeaf(NONE, BITS, 0, log.root, owner);
  }
  log.tailStart += WIDTH;
  log.tail = NONE;
  putLeaf(log, tailStart, tail, owner);
}

/** Adds an entry under `log.nextTicket`. An edit grows its own tail in place: see `trimTail`. */
export function append(log: Log, key: unknown, value: unknown, owner: Owner): void {
  if (log.nextTicket === log.tailStart + WIDTH) {
    trimTail(log, owner);
    retireTail(log, owner);
  }
  if (isOwned(log.tail, owner)) {
    log.tail.push(key, value);
  } else {
    log.tail = withEntry(log.tail, log.tail.length, key, value);
    log.tail[OWNER] = owner;
  }
  (log.tail[BITMAP] as number) |= 1 << (log.nextTicket++ & MASK);
}

/** Gives up the spare room of a tail that this edit has grown. */
export function trimTail(log: Log, owner: Owner): void {
  if (isOwned(log.tail, owner)) log.tail = log.tail.slice();
}

/** Fills an empty log with these pairs, under the tickets 0, 1, 2, … */
export function fill(log: Log, pairs: Pairs): void {
  const owner = {};
  const slots: Slots = [owner, 0];
  for (let start = 0; start < pairs.length; start += WIDTH) {
    if (start > 0) retireTail(log, owner);
    const count = Math.min(WIDTH, pairs.length - start);
    slots[BITMAP] = ~(-2 << (count - 1));
    for (let i = 0; i < count; i++) {
      slots[FIRST + 2 * i] = pairs[start + i][0];
      slots[FIRST + 2 * i + 1] = pairs[start + i][1];
    }
    log.tail = slots.slice(0, FIRST + 2 * count);
  }
  log.nextTicket = pairs.length;
}

/** Gives a new value to the entry at index `i` of a ticket's leaf. */
export function replace(
  log: Log,
  ticket: number,
  leaf: Node,
  i: number,
  value: unknown,
  owner: Owner,
): void {
  const copy = owned(leaf, owner);
  copy[i + 1] = value;
  if (copy !== leaf) putLeaf(log, ticket, copy, owner);
}

export function erase(log: Log, ticket: number, leaf: Node, i: number, owner: Owner): void {
  const copy = without(leaf, i, 2);
  copy[OWNER] = owner;
  (copy[BITMAP] as number) ^= 1 << (ticket & MASK);
  putLeaf(log, ticket, copy.length === FIRST ? NONE : copy, owner);
}

/** Visits every key with its ticket. */
export function eachTicket(log: Log, visit: (key: unknown, ticket: number) => void): void {
  function below(node: Node, shift: number, start: number): void {
    if (node === NONE) return;
    if (shift > 0) {
      for (let digit = 0, span = SPANS[shift / BITS]; digit < WIDTH; digit++) {
        below(node[FIRST_CHILD + digit] as Node, shift - BITS, start + digit * span);
      }
      return;
    }
    for (let i = FIRST, bits = node[BITMAP] as number; bits; i += 2, bits &= bits - 1) {
      visit(node[i], start + 31 - Math.clz32(bits & -bits));
    }
  }
  below(log.root, log.shift, 0);
  below(log.tail, 0, log.tailStart);
}
