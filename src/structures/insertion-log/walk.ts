import type { Cursor, Stretch, Visit } from '../../dictionary/behaviour.js';
import { SlotCursor, isSameEntry, mapValues, spliced, stretchOf, type Slots } from '../slots.js';
import { BITS, FIRST, FIRST_CHILD, NONE, VACANT_BRANCH, type Log, type Node } from './log.js';

function isLeaf(node: Node): boolean {
  return typeof node[FIRST_CHILD] === 'number';
}

/** It walks a flat list too, so that the loops of MapDict meet only one class of cursor. */
export class LogCursor extends SlotCursor implements Cursor<unknown, unknown> {
  declare private readonly pending: Node[] | undefined;

  constructor(source: Log | Slots) {
    super();
    const isFlat = Array.isArray(source);
    this.slots = isFlat ? source : NONE;
    this.index = isFlat ? -2 : FIRST;
    this.pending = isFlat ? undefined : [source.tail, source.root];
  }

  next(): boolean {
    return (this.index += 2) < this.slots.length || this.nextLeaf();
  }

  private nextLeaf(): boolean {
    const { pending } = this;
    if (!pending) return false;
    for (let node; (node = pending.pop());) {
      if (!isLeaf(node)) {
        for (let i = node.length - 1; i >= FIRST_CHILD; i--) pending.push(node[i] as Node);
      } else if (node.length > FIRST) {
        this.slots = node;
        this.index = FIRST;
        return true;
      }
    }
    return false;
  }
}

/** The newest entry of a log that has one. */
export function last(log: Log): [unknown, unknown] {
  const leaf = lastLeaf(log.tail) ?? lastLeaf(log.root)!;
  return [leaf.at(-2), leaf.at(-1)];
}

function firstLeaf(node: Node): Node | undefined {
  if (isLeaf(node)) return node === NONE ? undefined : node;
  let leaf: Node | undefined;
  for (let i = FIRST_CHILD; !leaf && i < node.length; i++) leaf = firstLeaf(node[i] as Node);
  return leaf;
}

function lastLeaf(node: Node): Node | undefined {
  if (isLeaf(node)) return node === NONE ? undefined : node;
  let leaf: Node | undefined;
  for (let i = node.length - 1; !leaf && i >= FIRST_CHILD; i--) leaf = lastLeaf(node[i] as Node);
  return leaf;
}

/** Visits a leaf's entries, but for those that its twin has at the same index. */
function unsharedEntries(leaf: Node, twin: Node, visit: Visit<unknown, unknown>): boolean {
  for (let i = FIRST; i < leaf.length; i += 2) {
    const shared = i < twin.length && leaf[i] === twin[i] && Object.is(leaf[i + 1], twin[i + 1]);
    if (!shared && visit(leaf[i], leaf[i + 1])) return true;
  }
  return false;
}

export function unshared(log: Log, other: Log, visit: Visit<unknown, unknown>): boolean {
  // The shorter trie lines up with the first child, of the first child, … of the taller.
  function below(node: Node, shift: number, twin: Node, twinShift: number): boolean {
    for (; twinShift > shift && twin !== NONE; twinShift -= BITS) twin = twin[FIRST_CHILD] as Node;
    if (node === twin || node === NONE) return false;
    if (shift === 0) return unsharedEntries(node, twin, visit);
    const level = twinShift === shift && twin !== NONE;
    for (let i = FIRST_CHILD; i < node.length; i++) {
      const twinChild = level ? (twin[i] as Node) : i === FIRST_CHILD ? twin : NONE;
      if (below(node[i] as Node, shift - BITS, twinChild, level ? shift - BITS : twinShift))
        return true;
    }
    return false;
  }
  return below(log.root, log.shift, other.root, other.shift) || below(log.tail, 0, other.tail, 0);
}

type Sides = [mine: Slots, theirs: Slots];

function endAlike([mine, theirs]: Sides): boolean {
  const areFilled = mine.length > 0 && theirs.length > 0;
  return areFilled && isSameEntry(mine, mine.length - 2, theirs, theirs.length - 2);
}

/**
 * Walks two logs side by side. A stretch ends at a node that they share, and takes that node's first
 * entry unless its sides end alike already.
 */
export function stretchesOf(log: Log, other: Log): Stretch<unknown, unknown>[] {
  const all: Sides[] = [];
  let open: Sides | undefined;

  function add(mine: Node, theirs: Node, end?: number): void {
    const more: Sides = [mine.slice(FIRST, end), theirs.slice(FIRST, end)];
    if (open) open.forEach((slots, side) => slots.push(...more[side]));
    else all.push((open = more));
  }

  function below(node: Node, shift: number, twin: Node, twinShift: number): void {
    if (node === twin) {
      if (!open || node === NONE) return;
      const leaf = !endAlike(open) && firstLeaf(node);
      if (leaf) add(leaf, leaf, FIRST + 2);
      if (endAlike(open)) open = undefined;
    } else if (shift === 0 && twinShift === 0) {
      add(node, twin);
    } else {
      const top = Math.max(shift, twinShift);
      const [mine, theirs] = [branchAt(node, shift, top), branchAt(twin, twinShift, top)];
      for (let i = FIRST_CHILD; i < mine.length; i++) {
        // `===` would read each child to learn its type, and most are far from the cache.
        if (Object.is(mine[i], theirs[i]) && (!open || Object.is(mine[i], NONE))) continue;
        const lower = top - BITS;
        below(
          mine[i] as Node,
          Math.min(shift, lower),
          theirs[i] as Node,
          Math.min(twinShift, lower),
        );
      }
    }
  }

  below(log.root, log.shift, other.root, other.shift);
  below(log.tail, 0, other.tail, 0);
  return all.map(([mine, theirs]) => stretchOf(mine, theirs));
}

/** A node as a branch at the level `top`. A shorter trie is the first child of one. */
function branchAt(node: Node, shift: number, top: number): Node {
  if (node === NONE) return VACANT_BRANCH;
  return shift < top ? spliced(VACANT_BRANCH, FIRST_CHILD, 1, node) : node;
}

export function mapNode(node: Node, fn: (value: unknown, key: unknown) => unknown): Node {
  if (isLeaf(node)) return mapValues(node, FIRST, node.length, fn);
  let copy = node;
  for (let i = FIRST_CHILD; i < node.length; i++) {
    const child = mapNode(node[i] as Node, fn);
    if (child === node[i]) continue;
    if (copy === node) copy = node.slice();
    copy[i] = child;
  }
  return copy;
}
