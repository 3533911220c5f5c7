// A compressed hash trie (CHAMP). Each level takes five bits of the hash, and a node is one array:
//
//   [ entryMap, childMap, size,  key, value, key, value, …,  …, child, child ]
//                                by rising bit                by falling bit
//
// A bit in entryMap or childMap (never both) says what stands for that digit. `size` counts the
// entries at and below the node. A child holds at least two entries, so the shape depends only on
// the keys, never on the history. Below the last digit stand buckets: see bucket.ts.
//
// Hashes are not stored: a third slot slows short keys down by as much as it speeds long ones up.
import { countBits } from '../slots.js';

export interface Node extends Array<unknown> {
  0: number;
  1: number;
  2: number;
}

export const ENTRY_MAP = 0;
export const CHILD_MAP = 1;
export const SIZE = 2;
export const FIRST = 3;

export const BITS = 5;
/** The shift at which a 32-bit hash is used up. */
export const BUCKET_SHIFT = 35;

export const EMPTY: Node = [0, 0, 0];

/** As long as the widest node. A slice of it has no holes, as `new Array(n)` would. */
export const BLANK: readonly unknown[] = /* @__PURE__ */ Array.from({ length: FIRST + 64 });

export function bitOf(hash: number, shift: number): number {
  // `<<` takes its count modulo 32, which is the five-bit mask.
  return 1 << (hash >>> shift);
}

export function entryIndex(node: Node, bit: number): number {
  return FIRST + 2 * countBits(node[ENTRY_MAP] & (bit - 1));
}

export function entriesEnd(node: Node): number {
  return FIRST + 2 * countBits(node[ENTRY_MAP]);
}

export function childIndex(node: Node, bit: number): number {
  return node.length - 1 - countBits(node[CHILD_MAP] & (bit - 1));
}

export function childAt(node: Node, bit: number): Node {
  return node[CHILD_MAP] & bit ? (node[childIndex(node, bit)] as Node) : EMPTY;
}
