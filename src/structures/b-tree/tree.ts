// Reading and writing one key. A write returns a node that may be too wide or too narrow, for its
// parent's `withChild`, or `asRoot`, to mend.
import type { Editor } from '../../dictionary/behaviour.js';
import { editorOver } from '../../dictionary/operations.js';
import type { OrderedKey } from '../../keys/key.js';
import { termKey } from '../../keys/term-key.js';
import type { Owner } from '../slots.js';
import * as run from '../sorted-run/run.js';
import { locate } from '../sorted-run/search.js';
import { locateByGuide, prefixOf } from './guide.js';
import * as guidedLeaf from './guided-leaf.js';
import {
  MAX,
  asRoot,
  branchWidth,
  guided,
  isBranch,
  sizeOf,
  withChild,
  type Node,
} from './node.js';

/** In place of a key's prefix, where guides cannot find that key. Every prefix is above it. */
const NO_PREFIX = -1;

function prefixFor(root: Node, key: unknown, by: OrderedKey): number {
  return typeof key === 'string' && by === termKey && root.guide ? prefixOf(key) : NO_PREFIX;
}

function locateChild(branch: Node, key: unknown, prefix: number, by: OrderedKey): number {
  return prefix > NO_PREFIX && branch.guide
    ? locateByGuide(branch, branch.guide, key as string, prefix)
    : locate(branch, branchWidth(branch), key, by);
}

/** The leaf where `key` is or belongs. */
export function leafOf(node: Node, key: unknown, by: OrderedKey, prefix = NO_PREFIX): Node {
  while (isBranch(node)) node = node[locateChild(node, key, prefix, by) + 1] as Node;
  return node;
}

export function get<F>(root: Node, key: unknown, fallback: F, by: OrderedKey): unknown {
  if (!isBranch(root)) return run.get(root, key, fallback, by);
  const prefix = prefixFor(root, key, by);
  const leaf = leafOf(root, key, by, prefix);
  return prefix > NO_PREFIX && leaf.guide
    ? guidedLeaf.get(leaf, key as string, prefix, fallback)
    : run.get(leaf, key, fallback, by);
}

export function rank(node: Node, key: unknown, by: OrderedKey): number {
  const prefix = prefixFor(node, key, by);
  let before = 0;
  while (isBranch(node)) {
    const at = locateChild(node, key, prefix, by);
    for (let i = 0; i < at; i += 2) before += sizeOf(node[i + 1] as Node);
    node = node[at + 1] as Node;
  }
  return before + run.rank(node, key, by);
}

function setBelow(
  node: Node,
  key: unknown,
  prefix: number,
  value: unknown,
  by: OrderedKey,
  owner: Owner,
): Node {
  if (!isBranch(node)) {
    return prefix > NO_PREFIX && node.guide
      ? guidedLeaf.set(node, key as string, prefix, value)
      : run.set(node, key, value, by);
  }
  const i = locateChild(node, key, prefix, by);
  const old = node[i + 1] as Node;
  const size = sizeOf(old);
  const child = setBelow(old, key, prefix, value, by, owner);
  const growth = sizeOf(child) - size;
  return child === old && growth === 0 ? node : withChild(node, i, child, growth, owner);
}

function removeBelow(node: Node, key: unknown, prefix: number, by: OrderedKey, owner: Owner): Node {
  if (!isBranch(node)) {
    return prefix > NO_PREFIX && node.guide
      ? guidedLeaf.remove(node, key as string, prefix)
      : run.remove(node, key, by);
  }
  const i = locateChild(node, key, prefix, by);
  const size = sizeOf(node[i + 1] as Node);
  const child = removeBelow(node[i + 1] as Node, key, prefix, by, owner);
  return sizeOf(child) === size ? node : withChild(node, i, child, -1, owner);
}

export function set(root: Node, key: unknown, value: unknown, by: OrderedKey, owner: Owner): Node {
  if (!isBranch(root) && root.length < MAX) return run.set(root, key, value, by);
  const node = setBelow(root, key, prefixFor(root, key, by), value, by, owner);
  // The first leaf is given a guide just before it splits, and the later ones inherit.
  return asRoot(node.length > MAX && !isBranch(node) && by === termKey ? guided(node) : node);
}

export function remove(root: Node, key: unknown, by: OrderedKey, owner: Owner): Node {
  if (!isBranch(root)) return run.remove(root, key, by);
  return asRoot(removeBelow(root, key, prefixFor(root, key, by), by, owner));
}

export function edit(base: Node, by: OrderedKey): Editor<unknown, unknown, Node> {
  const owner = {};
  return editorOver(base, {
    size: sizeOf,
    get: (root, key, fallback) => get(root, key, fallback, by),
    set: (root, key, value) => set(root, key, value, by, owner),
    remove: (root, key) => remove(root, key, by, owner),
  });
}
