// Iteration order is array order: a node's entries, then its children.
import type { Cursor, Visit } from '../../dictionary/behaviour.js';
import { each } from '../../dictionary/operations.js';
import { mapValues, visitUnshared } from '../slots.js';
import { BITS, BUCKET_SHIFT, CHILD_MAP, FIRST, childAt, entriesEnd, type Node } from './node.js';

export class TrieCursor implements Cursor<unknown, unknown> {
  key: unknown;
  value: unknown;
  private index = 0;
  private end = 0;
  declare private node: Node;
  declare private readonly pending: Node[];

  constructor(root: Node) {
    this.node = root;
    this.pending = [root];
  }

  next(): boolean {
    while (this.index === this.end) {
      const node = this.pending.pop();
      if (!node) return false;
      this.node = node;
      this.index = FIRST;
      this.end = entriesEnd(node);
      for (let i = node.length; i > this.end;) this.pending.push(node[--i] as Node);
    }
    this.key = this.node[this.index++];
    this.value = this.node[this.index++];
    return true;
  }
}

export function unshared(
  node: Node,
  other: Node,
  visit: Visit<unknown, unknown>,
  shift = 0,
): boolean {
  if (node === other) return false;
  if (shift === BUCKET_SHIFT) return each(new TrieCursor(node), visit);
  let i = entriesEnd(node);
  if (visitUnshared(node, FIRST, i, other, visit)) return true;
  for (let bits = node[CHILD_MAP]; bits; i++) {
    const bit = 1 << (31 - Math.clz32(bits));
    bits ^= bit;
    if (unshared(node[i] as Node, childAt(other, bit), visit, shift + BITS)) return true;
  }
  return false;
}

export function map(node: Node, fn: (value: unknown, key: unknown) => unknown): Node {
  const end = entriesEnd(node);
  let copy = mapValues(node, FIRST, end, fn);
  for (let i = end; i < node.length; i++) {
    const child = map(node[i] as Node, fn);
    if (child === node[i]) continue;
    if (copy === node) copy = node.slice() as Node;
    copy[i] = child;
  }
  return copy;
}
