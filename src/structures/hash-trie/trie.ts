// Reading and writing one key.
//
// A write takes `base`, the node at the same position in the version that must not change. Nodes
// never move, so any node that is not its base was made by the same edit and is changed in place.
// A persistent write passes the root as its own base.
import type { Key } from '../../keys/key.js';
import { hashOf, sameKey, withEntry, without } from '../slots.js';
import * as bucket from './bucket.js';
import {
  BITS,
  BUCKET_SHIFT,
  CHILD_MAP,
  ENTRY_MAP,
  FIRST,
  SIZE,
  bitOf,
  childAt,
  childIndex,
  entryIndex,
  type Node,
} from './node.js';

const ALL = -1;

export function get<F>(node: Node, key: unknown, fallback: F, by: Key): unknown {
  const hash = hashOf(by, key);
  let shift = 0;
  // The upper levels of a large trie hold nothing but children, and need no counting.
  for (; node[CHILD_MAP] === ALL; shift += BITS)
    node = node[FIRST + ((~hash >>> shift) & 31)] as Node;
  for (; shift < BUCKET_SHIFT; shift += BITS) {
    const bit = bitOf(hash, shift);
    if (!(node[CHILD_MAP] & bit)) {
      if (!(node[ENTRY_MAP] & bit)) return fallback;
      const i = entryIndex(node, bit);
      return sameKey(by, node[i], key) ? node[i + 1] : fallback;
    }
    node = node[childIndex(node, bit)] as Node;
  }
  const leaf = bucket.find(node, key, by);
  return leaf ? leaf[FIRST + 1] : fallback;
}

/** A node for the level at `shift` that holds just the entry at `node[i]`. */
export function pushDown(node: Node, i: number, shift: number, by: Key): Node {
  return shift < BUCKET_SHIFT
    ? [bitOf(hashOf(by, node[i]), shift), 0, 1, node[i], node[i + 1]]
    : bucket.leaf(node[i], node[i + 1]);
}

export function withSlot(
  node: Node,
  base: Node,
  i: number,
  content: unknown,
  growth: number,
): Node {
  if (node === base) node = node.slice() as Node;
  node[i] = content;
  node[SIZE] += growth;
  return node;
}

/** Finishes a node whose entry for `entryBit` or child for `childBit` has just come or gone. */
function reshaped(node: Node, entryBit: number, childBit: number, growth: number): Node {
  node[ENTRY_MAP] ^= entryBit;
  node[CHILD_MAP] ^= childBit;
  node[SIZE] += growth;
  return node;
}

export function set(
  node: Node,
  base: Node,
  shift: number,
  hash: number,
  key: unknown,
  value: unknown,
  by: Key,
): Node {
  if (shift === BUCKET_SHIFT) return bucket.set(node, key, value, by);
  const bit = bitOf(hash, shift);
  shift += BITS;
  if (node[CHILD_MAP] & bit) {
    const i = childIndex(node, bit);
    const old = node[i] as Node;
    const size = old[SIZE];
    const child = set(old, node === base ? old : childAt(base, bit), shift, hash, key, value, by);
    if (child === old && child[SIZE] === size) return node;
    return withSlot(node, base, i, child, child[SIZE] - size);
  }
  const i = entryIndex(node, bit);
  if (!(node[ENTRY_MAP] & bit)) return reshaped(withEntry(node, i, key, value), bit, 0, 1);
  if (sameKey(by, node[i], key)) {
    return Object.is(node[i + 1], value) ? node : withSlot(node, base, i + 1, value, 0);
  }
  const alone = pushDown(node, i, shift, by);
  const oldBit = alone[ENTRY_MAP];
  const newBit = bitOf(hash, shift);
  // Nearly always the two keys part at once, and a literal is the fastest way to make their node.
  const child: Node =
    shift === BUCKET_SHIFT || oldBit === newBit
      ? set(alone, base, shift, hash, key, value, by)
      : oldBit & (newBit - 1)
        ? [oldBit | newBit, 0, 2, node[i], node[i + 1], key, value]
        : [oldBit | newBit, 0, 2, key, value, node[i], node[i + 1]];
  // The entry's two slots become the child's one; what lies between them moves up.
  const copy = without(node, i, 1);
  const end = childIndex(node, bit) - 1;
  for (let j = i; j < end; j++) copy[j] = copy[j + 1];
  copy[end] = child;
  return reshaped(copy, bit, bit, 1);
}

/** The child for `bit` gives way to the one entry that `child` holds. */
export function pullUp(node: Node, bit: number, child: Node, growth: number): Node {
  const rest = without(node, childIndex(node, bit), 1);
  const copy = withEntry(rest, entryIndex(node, bit), child[FIRST], child[FIRST + 1]);
  return reshaped(copy, bit, bit, growth);
}

export function remove(
  node: Node,
  base: Node,
  shift: number,
  hash: number,
  key: unknown,
  by: Key,
): Node {
  if (shift === BUCKET_SHIFT) return bucket.remove(node, key, by);
  const bit = bitOf(hash, shift);
  if (!(node[CHILD_MAP] & bit)) {
    const i = entryIndex(node, bit);
    const found = node[ENTRY_MAP] & bit && sameKey(by, node[i], key);
    return found ? reshaped(without(node, i, 2), bit, 0, -1) : node;
  }
  const i = childIndex(node, bit);
  const old = node[i] as Node;
  const size = old[SIZE];
  const child = remove(old, node === base ? old : childAt(base, bit), shift + BITS, hash, key, by);
  if (child[SIZE] === size) return node;
  return size > 2 ? withSlot(node, base, i, child, -1) : pullUp(node, bit, child, -1);
}
