// Iteration order is array order: a node's entries, then its children.
import type { Cursor, Visit } from '../../dictionary/behaviour.js';
import { each } from '../../dictionary/operations.js';
import { SlotCursor, type Pair } from '../slots.js';
import { BITS, BUCKET_SHIFT, CHILD_MAP, FIRST, childAt, entriesEnd, type Node } from './node.js';
import { withSlot } from './trie.js';

export class TrieCursor extends SlotCursor implements Cursor<unknown, unknown> {
  declare private end: number;
  declare private readonly pending: Node[];

  constructor(root: Node) {
    super();
    this.slots = root;
    this.index = this.end = 0;
    this.pending = [root];
  }

  next(): boolean {
    for (this.index += 2; this.index >= this.end; this.index = FIRST) {
      const node = this.pending.pop();
      if (!node) return false;
      this.slots = node;
      this.end = entriesEnd(node);
      for (let i = node.length; i > this.end;) this.pending.push(node[--i] as Node);
    }
    return true;
  }
}

export function last(node: Node): [unknown, unknown] {
  while (entriesEnd(node) < node.length) node = node.at(-1) as Node;
  return [node.at(-2), node.at(-1)];
}

export function unshared(
  node: Node,
  other: Node,
  visit: Visit<unknown, unknown>,
  shift = 0,
): boolean {
  if (node === other) return false;
  if (shift === BUCKET_SHIFT) return each(new TrieCursor(node), visit);
  let i = FIRST;
  for (; i < entriesEnd(node); i += 2) if (visit(node[i], node[i + 1])) return true;
  for (let bits = node[CHILD_MAP]; bits; i++) {
    const bit = 1 << (31 - Math.clz32(bits));
    bits ^= bit;
    if (unshared(node[i] as Node, childAt(other, bit), visit, shift + BITS)) return true;
  }
  return false;
}

export function unsharedPairs(node: Node, other: Node): Pair[] {
  const pairs: Pair[] = [];
  unshared(node, other, (key, value) => void pairs.push([key, value]));
  return pairs;
}

export function map(node: Node, fn: (value: unknown, key: unknown) => unknown): Node {
  const end = entriesEnd(node);
  let copy = node;
  for (let i = FIRST; i < node.length; i++) {
    const slot = i < end ? fn(node[++i], node[i - 1]) : map(node[i] as Node, fn);
    if (!Object.is(slot, node[i])) copy = withSlot(copy, node, i, slot, 0);
  }
  return copy;
}
