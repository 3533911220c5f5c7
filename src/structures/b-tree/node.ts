// A B+ tree. A leaf is a run, and a branch is a run whose values are its children:
//
//   leaf    [ key, value, key, value, … ]                          even length
//   branch  [ key, child, key, child, …, owner, height, size ]     odd length
//
// A branch's key is the first key of that child, so no removed key lingers. `size` counts the
// entries below. `owner` is the edit that may still change the branch in place, if any; a leaf is
// always copied, which keeps its array at its exact size. All leaves are at one depth, and every
// node but the root is between MIN and MAX slots wide. A node of strings may also have a guide.
import type { OrderedKey } from '../../keys/key.js';
import { termKey } from '../../keys/term-key.js';
import { EMPTY } from '../sorted-run/run.js';
import { FILL } from '../sorted-run/stream.js';
import { spliced, type Owner, type Slots } from '../slots.js';
import { guideTo, guideWith, ifTelling, withGuide, type Node } from './guide.js';

export type { Node };

/** Wider nodes make a shallower tree, but more to copy on each write. */
export const MAX = 64;
export const MIN = 20;

const TRAILER = 3;

export function isBranch(node: Node): boolean {
  return (node.length & 1) === 1;
}

/** How many slots hold entries or children. */
export function widthOf(node: Node): number {
  return node.length - (node.length & 1) * TRAILER;
}

export function branchWidth(branch: Node): number {
  return branch.length - TRAILER;
}

export function sizeOf(node: Node): number {
  return isBranch(node) ? (node[node.length - 1] as number) : node.length >> 1;
}

export function heightOf(node: Node): number {
  return isBranch(node) ? (node[node.length - 2] as number) : 0;
}

export function lastKey(node: Node): unknown {
  while (isBranch(node)) node = node[branchWidth(node) - 1] as Node;
  return node.at(-2);
}

/** A branch over `slots[start..end]`, which are keys and children. */
export function branchOver(slots: Slots, start: number, end: number): Node {
  let size = 0;
  for (let i = start; i < end; i += 2) size += sizeOf(slots[i + 1] as Node);
  const height = heightOf(slots[start + 1] as Node) + 1;
  return guided(spliced(slots.slice(start, end), end - start, 0, null, height, size));
}

/** Gives a new node a guide, if that helps. */
export function guided(node: Node): Node {
  return withGuide(node, guideTo(node, widthOf(node)));
}

/** Part of a node, as a node of the same height. */
export function partOf(node: Node, start: number, end: number): Node {
  if (isBranch(node)) return branchOver(node, start, end);
  return withGuide(
    node.slice(start, end),
    node.guide && ifTelling(node.guide.slice(start >> 1, end >> 1)),
  );
}

/** Two neighbours of one height as one node, which may be too wide. */
export function fuse(left: Node, right: Node): Node {
  const node = spliced(left, widthOf(left), TRAILER, ...right);
  if (isBranch(node)) return stamp(guided(node), null, sizeOf(left));
  const [first, second] = [left.guide, right.guide];
  return withGuide(node, first && second && spliced(first, first.length, 0, ...second));
}

function stamp(branch: Node, owner: Owner, growth: number): Node {
  branch[branch.length - TRAILER] = owner;
  (branch[branch.length - 1] as number) += growth;
  return branch;
}

/** Puts a child, which has `growth` more entries, at index `i`; splits or fuses it as it needs. */
export function withChild(
  branch: Node,
  i: number,
  child: Node,
  growth: number,
  owner: Owner,
): Node {
  const width = widthOf(child);
  if (width > MAX || width < MIN) return stamp(rebalance(branch, i, child), owner, growth);
  if (branch.guide && branch[i] !== child[0]) {
    return stamp(withChildren(branch, i, 2, [child]), owner, growth);
  }
  if (owner === null || branch[branch.length - TRAILER] !== owner) {
    branch = withGuide(branch.slice(), branch.guide);
  }
  branch[i] = child[0];
  branch[i + 1] = child;
  return stamp(branch, owner, growth);
}

function rebalance(branch: Node, i: number, child: Node): Node {
  let replaced = 2;
  if (widthOf(child) < MIN) {
    replaced = 4;
    if (i === 0) child = fuse(child, branch[3] as Node);
    else child = fuse(branch[(i -= 2) + 1] as Node, child);
  }
  return withChildren(branch, i, replaced, widthOf(child) > MAX ? halves(child) : [child]);
}

/** A copy of a branch with one or two children in place of `count` slots. */
function withChildren(branch: Node, i: number, count: number, [left, right]: Node[]): Node {
  const copy = right
    ? spliced(branch, i, count, left[0], left, right[0], right)
    : spliced(branch, i, count, left[0], left);
  if (!branch.guide) return guided(copy);
  return withGuide(
    copy,
    guideWith(branch.guide, i, count, right ? [left[0], right[0]] : [left[0]]),
  );
}

function halves(node: Node): [Node, Node] {
  const width = widthOf(node);
  const middle = (width >> 2) << 1;
  return [partOf(node, 0, middle), partOf(node, middle, width)];
}

/** Makes a root of a node that may be too wide, or a branch with one child. */
export function asRoot(node: Node): Node {
  const width = widthOf(node);
  if (width <= MAX) return width === 2 && isBranch(node) ? (node[1] as Node) : node;
  const [left, right] = halves(node);
  return branchOver([left[0], left, right[0], right], 0, 4);
}

/** A tree whose leaves are these new runs. They get guides if one in the middle gains by it. */
export function treeOfRuns(runs: Slots[], by: OrderedKey): Node {
  const sample = runs.length > 1 && by === termKey && runs[(runs.length - 1) >> 1];
  if (sample && guideTo(sample, sample.length)) runs.forEach(guided);
  return treeOf(runs);
}

/** A tree over nodes of one height, of which only the last may be too narrow. O(n). */
export function treeOf(nodes: Node[]): Node {
  if (nodes.length > 1 && widthOf(nodes.at(-1)!) < MIN) {
    const last = fuse(...(nodes.splice(-2) as [Node, Node]));
    nodes.push(...(widthOf(last) > MAX ? halves(last) : [last]));
  }
  if (nodes.length < 2) return nodes[0] ?? EMPTY;
  const slots: Slots = [];
  for (const node of nodes) slots.push(node[0], node);
  const parents: Node[] = [];
  for (let i = 0; i < slots.length; i += FILL) {
    parents.push(branchOver(slots, i, Math.min(i + FILL, slots.length)));
  }
  return treeOf(parents);
}
