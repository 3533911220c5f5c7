import type { Cursor } from '../../dictionary/behaviour.js';
import type { OrderedKey } from '../../keys/key.js';
import { EMPTY } from '../sorted-run/run.js';
import { compareKeys } from '../sorted-run/search.js';
import { joinRuns } from '../sorted-run/stream.js';
import { SlotCursor, mapValues, type Slots } from '../slots.js';
import { withGuide } from './guide.js';
import { branchWidth, heightOf, isBranch, sizeOf, type Node } from './node.js';

export class TreeCursor extends SlotCursor implements Cursor<unknown, unknown> {
  /** The branches above the leaf, and the index of the child taken in each. */
  private readonly path: Node[] = [];
  private readonly turns: number[] = [];
  declare private readonly step: number;

  constructor(node: Node, position = 0, reverse = false) {
    super();
    while (isBranch(node)) {
      let i = 1;
      for (; position >= sizeOf(node[i] as Node); i += 2) position -= sizeOf(node[i] as Node);
      this.path.push(node);
      this.turns.push(i);
      node = node[i] as Node;
    }
    this.step = reverse ? -2 : 2;
    this.slots = node;
    this.index = 2 * position - this.step;
  }

  next(): boolean {
    const index = (this.index += this.step);
    return index >>> 0 < this.slots.length || this.nextLeaf();
  }

  private nextLeaf(): boolean {
    const { path, turns, step } = this;
    let level = path.length - 1;
    for (; level >= 0; level--) {
      turns[level] += step;
      if (turns[level] > 0 && turns[level] < branchWidth(path[level])) break;
    }
    if (level < 0) return false;
    let node = path[level][turns[level]] as Node;
    while (++level < path.length) {
      path[level] = node;
      turns[level] = step > 0 ? 1 : branchWidth(node) - 1;
      node = node[turns[level]] as Node;
    }
    this.slots = node;
    this.index = step > 0 ? 0 : node.length - 2;
    return true;
  }
}

/**
 * Visits the leaves of `root` in order, skipping the subtrees that `other` shares, until `visit`
 * returns true. Each comes with a leaf of `other` that is likely to hold the same entries.
 */
export function unsharedLeaves(
  root: Node,
  other: Node,
  by: OrderedKey,
  visit: (leaf: Node, counterpart: Node) => boolean | void,
): boolean {
  // What is left of each tree, its next subtree on top.
  const mine = root.length ? [root] : [];
  const theirs = other.length ? [other] : [];
  while (mine.length) {
    const a = mine[mine.length - 1];
    const b = theirs.length ? theirs[theirs.length - 1] : EMPTY;
    if (a === b) {
      mine.pop();
      theirs.pop();
      continue;
    }
    // Open the taller subtree, or else the one that starts first, until the two line up again.
    const sign = b === EMPTY ? -1 : heightOf(b) - heightOf(a) || compareKeys(by, a[0], b[0]);
    if (sign <= 0 && !isBranch(a) && visit(a, b)) return true;
    if (sign <= 0) open(mine);
    if (sign >= 0) open(theirs);
  }
  return false;
}

function open(stack: Node[]): void {
  const node = stack.pop()!;
  if (!isBranch(node)) return;
  for (let i = branchWidth(node) - 1; i > 0; i -= 2) stack.push(node[i] as Node);
}

/** The leaves of `root`, without the subtrees that `other` shares. */
export function leavesOf(root: Node, by: OrderedKey, other: Node = EMPTY): Node[] {
  const leaves: Node[] = [];
  unsharedLeaves(root, other, by, (leaf) => void leaves.push(leaf));
  return leaves;
}

/** What `leavesOf` gives, as one run. `concat` would make a holey array of guided leaves. */
export function runOf(root: Node, by: OrderedKey, other?: Node): Slots {
  return joinRuns(leavesOf(root, by, other).map((leaf) => (leaf.guide ? leaf.slice() : leaf)));
}

export function map(node: Node, fn: (value: unknown, key: unknown) => unknown): Node {
  const copy = isBranch(node)
    ? mapValues(node, 0, branchWidth(node), (child) => map(child as Node, fn))
    : mapValues(node, 0, node.length, fn);
  return copy === node ? node : withGuide(copy, node.guide);
}
