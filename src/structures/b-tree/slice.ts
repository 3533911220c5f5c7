import { EMPTY } from '../sorted-run/run.js';
import {
  MIN,
  asRoot,
  branchOver,
  branchWidth,
  fuse,
  heightOf,
  isBranch,
  partOf,
  sizeOf,
  treeOf,
  widthOf,
  withChild,
  type Node,
} from './node.js';

/** The entries from position `start` up to `end`, sharing the subtrees between. O(log n). */
export function slice(node: Node, start: number, end: number): Node {
  if (start <= 0 && end >= sizeOf(node)) return node;
  if (!isBranch(node)) return partOf(node, 2 * Math.max(start, 0), 2 * end);

  // At most two children are cut: one before the whole ones, and one after.
  let before = EMPTY;
  let after = EMPTY;
  const whole: unknown[] = [];
  for (let i = 0; i < branchWidth(node) && end > 0; i += 2) {
    const child = node[i + 1] as Node;
    const size = sizeOf(child);
    if (start <= 0 && end >= size) whole.push(node[i], child);
    else if (start <= 0) after = slice(child, start, end);
    else if (start < size) before = slice(child, start, end);
    start -= size;
    end -= size;
  }
  const middle = whole.length ? asRoot(branchOver(whole, 0, whole.length)) : EMPTY;
  return join(join(before, middle), after);
}

/** One tree of two, where all keys of `left` come first. */
export function join(left: Node, right: Node): Node {
  if (!left.length) return right;
  return right.length ? asRoot(graft(left, right)) : left;
}

/** One tree of many, in order. Those that are fit to be children at this height stay as they are. */
export function joinAll(trees: Node[], height: number): Node {
  let joined = EMPTY;
  let row: Node[] = [];
  for (const tree of trees) {
    if (heightOf(tree) === height && widthOf(tree) >= MIN) {
      row.push(tree);
    } else if (tree.length) {
      joined = join(join(joined, treeOf(row)), tree);
      row = [];
    }
  }
  return join(joined, treeOf(row));
}

/** Fuses the shorter tree into the edge of the taller, at its own height. */
function graft(left: Node, right: Node): Node {
  const gap = heightOf(left) - heightOf(right);
  if (gap === 0) return fuse(left, right);
  if (gap < 0) return withChild(right, 0, graft(left, right[1] as Node), sizeOf(left), null);
  const last = branchWidth(left) - 2;
  return withChild(left, last, graft(left[last + 1] as Node, right), sizeOf(right), null);
}
