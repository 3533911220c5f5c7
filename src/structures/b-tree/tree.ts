// Reading and writing one key. A write returns a node that may be too wide or too narrow, for its
// parent's `withChild`, or `asRoot`, to mend.
import type { Editor } from '../../dictionary/behaviour.js';
import { editorOver } from '../../dictionary/operations.js';
import type { OrderedKey } from '../../keys/key.js';
import { withEntry, withItem, without, type Owner } from '../slots.js';
import { withValue } from '../sorted-run/run.js';
import { locate, search } from '../sorted-run/search.js';
import {
  guided,
  isWorthGuiding,
  locateByGuide,
  prefixOf,
  searchByGuide,
  withGuide,
} from './guide.js';
import { MAX, asRoot, branchWidth, isBranch, sizeOf, withChild, type Node } from './node.js';

/** In place of a key's prefix, where guides cannot find that key. Every prefix is above it. */
const NO_PREFIX = 0;

function prefixFor(root: Node, key: unknown): number {
  return typeof key === 'string' && root.guide ? prefixOf(key) : NO_PREFIX;
}

function locateChild(branch: Node, key: unknown, prefix: number, by: OrderedKey): number {
  return prefix > NO_PREFIX && branch.guide
    ? locateByGuide(branch, branch.guide, key as string, prefix)
    : locate(branch, branchWidth(branch), key, by);
}

function searchLeaf(leaf: Node, key: unknown, prefix: number, by: OrderedKey): number {
  return prefix > NO_PREFIX && leaf.guide
    ? searchByGuide(leaf, leaf.guide, key as string, prefix)
    : search(leaf, key, by);
}

/** The leaf where `key` is or belongs. */
export function leafOf(node: Node, key: unknown, by: OrderedKey, prefix = NO_PREFIX): Node {
  while (isBranch(node)) node = node[locateChild(node, key, prefix, by) + 1] as Node;
  return node;
}

export function get<F>(root: Node, key: unknown, fallback: F, by: OrderedKey): unknown {
  const prefix = prefixFor(root, key);
  const leaf = leafOf(root, key, by, prefix);
  const i = searchLeaf(leaf, key, prefix, by);
  return i < 0 ? fallback : leaf[i + 1];
}

export function rank(node: Node, key: unknown, by: OrderedKey): number {
  const prefix = prefixFor(node, key);
  let before = 0;
  while (isBranch(node)) {
    const at = locateChild(node, key, prefix, by);
    for (let i = 0; i < at; i += 2) before += sizeOf(node[i + 1] as Node);
    node = node[at + 1] as Node;
  }
  const i = searchLeaf(node, key, prefix, by);
  return before + ((i < 0 ? ~i : i) >> 1);
}

function setInLeaf(leaf: Node, key: unknown, prefix: number, value: unknown, by: OrderedKey): Node {
  const i = searchLeaf(leaf, key, prefix, by);
  if (i >= 0) {
    const copy = withValue(leaf, i, value);
    return copy === leaf ? leaf : withGuide(copy, leaf.guide);
  }
  const guide = prefix > NO_PREFIX ? leaf.guide : undefined;
  return withGuide(withEntry(leaf, ~i, key, value), guide && withItem(guide, ~i >> 1, prefix));
}

function setBelow(
  node: Node,
  key: unknown,
  prefix: number,
  value: unknown,
  by: OrderedKey,
  owner: Owner,
): Node {
  if (!isBranch(node)) return setInLeaf(node, key, prefix, value, by);
  const i = locateChild(node, key, prefix, by);
  const old = node[i + 1] as Node;
  const size = sizeOf(old);
  const child = setBelow(old, key, prefix, value, by, owner);
  const growth = sizeOf(child) - size;
  return child === old && growth === 0 ? node : withChild(node, i, child, growth, owner);
}

function removeBelow(node: Node, key: unknown, prefix: number, by: OrderedKey, owner: Owner): Node {
  if (!isBranch(node)) {
    const i = searchLeaf(node, key, prefix, by);
    if (i < 0) return node;
    return withGuide(without(node, i, 2), node.guide && without(node.guide, i >> 1, 1));
  }
  const i = locateChild(node, key, prefix, by);
  const size = sizeOf(node[i + 1] as Node);
  const child = removeBelow(node[i + 1] as Node, key, prefix, by, owner);
  return sizeOf(child) === size ? node : withChild(node, i, child, -1, owner);
}

export function set(root: Node, key: unknown, value: unknown, by: OrderedKey, owner: Owner): Node {
  const node = setBelow(root, key, prefixFor(root, key), value, by, owner);
  const outgrowsLeaf = node.length > MAX && !isBranch(node);
  return asRoot(outgrowsLeaf && isWorthGuiding(node, by) ? guided(node, node.length) : node);
}

export function remove(root: Node, key: unknown, by: OrderedKey, owner: Owner): Node {
  return asRoot(removeBelow(root, key, prefixFor(root, key), by, owner));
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
