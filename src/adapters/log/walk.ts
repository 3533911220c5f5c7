import type { Cursor, Visit } from '../../dictionary/behaviour.js';
import { mapValues, visitUnshared } from '../slots.js';
import { BITS, FIRST, FIRST_CHILD, NONE, type Log, type Node } from './log.js';

function isLeaf(node: Node): boolean {
  return typeof node[FIRST_CHILD] === 'number';
}

export class LogCursor implements Cursor<unknown, unknown> {
  key: unknown;
  value: unknown;
  private leaf = NONE;
  private index = FIRST;
  declare private readonly pending: Node[];

  constructor(log: Log) {
    this.pending = [log.tail, log.root];
  }

  next(): boolean {
    if (this.index === this.leaf.length && !this.nextLeaf()) return false;
    const { leaf, index } = this;
    this.key = leaf[index];
    this.value = leaf[index + 1];
    this.index = index + 2;
    return true;
  }

  private nextLeaf(): boolean {
    const { pending } = this;
    for (let node; (node = pending.pop());) {
      if (!isLeaf(node)) {
        for (let i = node.length - 1; i >= FIRST_CHILD; i--) pending.push(node[i] as Node);
      } else if (node !== NONE) {
        this.leaf = node;
        this.index = FIRST;
        return true;
      }
    }
    return false;
  }
}

export function unshared(log: Log, other: Log, visit: Visit<unknown, unknown>): boolean {
  // The shorter trie lines up with the first child, of the first child, … of the taller.
  function below(node: Node, shift: number, twin: Node, twinShift: number): boolean {
    for (; twinShift > shift && twin !== NONE; twinShift -= BITS) twin = twin[FIRST_CHILD] as Node;
    if (node === twin || node === NONE) return false;
    if (shift === 0) return visitUnshared(node, FIRST, node.length, twin, visit);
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
