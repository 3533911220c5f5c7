// Entries in order of arrival. Each takes the next ticket, and keeps it for as long as it is
// present: removal leaves a gap, so there is no compaction to pay for, related versions always share
// structure, and an entry can be put back. The entries stand in a sparse trie over tickets:
//
//   leaf    [ owner, bitmap, key, value, key, value, … ]   those present of 32 tickets
//   branch  [ owner, child, child, … ]                     32 children, NONE where all is gone
//
// The newest leaf, the tail, stands outside the trie, which makes appending O(1). `owner` is the
// edit that may still change a node in place. The functions that write do so on the Log record
// itself, which must be the caller's own copy.
import {
  countBits,
  withEntry,
  without,
  type Owner,
  type Pair,
  type Pairs,
  type Slots,
} from '../slots.js';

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

/** Has no owner, so the first write copies it. */
export const VACANT_BRANCH: Node = /* @__PURE__ */ Array.from({ length: 33 }, (_, i) =>
  i === OWNER ? null : NONE,
);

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

/** The entry under a ticket that is present. */
export function entryAt(log: Log, ticket: number): Pair {
  const leaf = leafOf(log, ticket);
  const i = indexIn(leaf, ticket);
  return [leaf[i], leaf[i + 1]];
}

/** The first ticket that is present, going from `from` up or down. Infinite if there is none. */
export function nearestTicket(log: Log, from: number, step: 1 | -1): number {
  function below(node: Node, shift: number, start: number): number | undefined {
    const span = SPANS[shift / BITS];
    const nearest = Math.floor((from - start) / span);
    let digit = step > 0 ? Math.max(nearest, 0) : Math.min(nearest, MASK);
    for (; digit >= 0 && digit < WIDTH; digit += step) {
      if (shift === 0) {
        if ((node[BITMAP] as number) & (1 << digit)) return start + digit;
      } else if (node !== NONE && node[FIRST_CHILD + digit] !== NONE) {
        const found = below(node[FIRST_CHILD + digit] as Node, shift - BITS, start + digit * span);
        if (found !== undefined) return found;
      }
    }
    return undefined;
  }
  const [inTrie, inTail] = [below(log.root, log.shift, 0), below(log.tail, 0, log.tailStart)];
  return (step > 0 ? (inTrie ?? inTail) : (inTail ?? inTrie)) ?? step * Infinity;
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
  const branch = owned(node === NONE ? VACANT_BRANCH : node, owner);
  const i = childIndex(ticket, shift);
  branch[i] = withLeaf(branch[i] as Node, shift - BITS, ticket, leaf, owner);
  const vacant = branch[i] === NONE && branch.every((child, j) => j === OWNER || child === NONE);
  return vacant ? NONE : branch;
}

function putLeaf(log: Log, ticket: number, leaf: Node, owner: Owner): void {
  if (ticket >= log.tailStart) log.tail = leaf;
  else log.root = withLeaf(log.root, log.shift, ticket, leaf, owner);
}

/** Moves the tail into the trie, which gains the levels that it needs, and starts one for `ticket`. */
function retireTail(log: Log, ticket: number, owner: Owner): void {
  const { tail, tailStart } = log;
  log.tailStart = ticket - (ticket & MASK);
  while (log.tailStart > SPANS[log.shift / BITS + 1]) {
    log.shift += BITS;
    log.root = withLeaf(NONE, BITS, 0, log.root, owner);
  }
  log.tail = NONE;
  putLeaf(log, tailStart, tail, owner);
}

/** Adds an entry under a vacant ticket. An edit grows its own tail in place: see `trimTail`. */
export function add(log: Log, ticket: number, key: unknown, value: unknown, owner: Owner): void {
  if (ticket < log.nextTicket) return fillGap(log, ticket, key, value, owner);
  if (ticket >= log.tailStart + WIDTH) {
    trimTail(log, owner);
    retireTail(log, ticket, owner);
  }
  if (isOwned(log.tail, owner)) {
    log.tail.push(key, value);
  } else {
    log.tail = withEntry(log.tail, log.tail.length, key, value);
    log.tail[OWNER] = owner;
  }
  (log.tail[BITMAP] as number) |= 1 << (ticket & MASK);
  log.nextTicket = ticket + 1;
}

function fillGap(log: Log, ticket: number, key: unknown, value: unknown, owner: Owner): void {
  const leaf = leafOf(log, ticket);
  const bit = 1 << (ticket & MASK);
  const bitmap = leaf[BITMAP] as number;
  const copy = withEntry(leaf, FIRST + 2 * countBits(bitmap & (bit - 1)), key, value);
  copy[OWNER] = owner;
  copy[BITMAP] = bitmap | bit;
  putLeaf(log, ticket, copy, owner);
}

/** Gives up the spare room of a tail that this edit has grown. */
export function trimTail(log: Log, owner: Owner): void {
  if (isOwned(log.tail, owner)) log.tail = log.tail.slice();
}

/** Fills an empty log with these pairs, under rising tickets: by default 0, 1, 2, … */
export function fill(log: Log, pairs: Pairs, tickets?: number[]): void {
  const owner = {};
  const slots: Slots = [owner, 0];
  for (let i = 0; i < pairs.length;) {
    let ticket = tickets ? tickets[i] : i;
    if (ticket >= WIDTH) retireTail(log, ticket, owner);
    let bitmap = 0;
    let end = FIRST;
    for (; i < pairs.length && ticket < log.tailStart + WIDTH; ticket = tickets ? tickets[i] : i) {
      bitmap |= 1 << (ticket & MASK);
      slots[end++] = pairs[i][0];
      slots[end++] = pairs[i++][1];
    }
    slots[BITMAP] = bitmap;
    log.tail = slots.slice(0, end);
  }
  log.nextTicket = tickets ? tickets[pairs.length - 1] + 1 : pairs.length;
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
