// Making a trie of many pairs at once, with each node allocated once and at its final size.
import type { Key } from '../../keys/key.js';
import { countBits, hashOf, type Pairs } from '../slots.js';
import * as bucket from './bucket.js';
import {
  BITS,
  BLANK,
  BUCKET_SHIFT,
  CHILD_MAP,
  EMPTY,
  ENTRY_MAP,
  FIRST,
  SIZE,
  childIndex,
  entryIndex,
  type Node,
} from './node.js';
import { pullUp } from './trie.js';

const END = -1;

/** Deals the pairs into linked lists by one digit of their hashes, and longer lists by the next. */
export function build(pairs: Pairs, by: Key): Node {
  const hashes = pairs.map((pair) => hashOf(by, pair[0]));
  // Dealing reverses a list. It starts backwards so that, seven deals later, a bucket gets its
  // pairs in their own order.
  const links = hashes.map((_, i) => i - 1);
  /** For each level, the head of each digit's list. */
  const levels: number[][] = [];
  /** The digits that several pairs had in the last deal. */
  let shared: number;

  /**
   * Returns the digits that some pair has. V8 compiles a long loop while it runs, and code after it
   * that has not run yet would undo that at every node. So nothing follows this one.
   */
  function deal(list: number, shift: number, heads: number[]): number {
    let used = 0;
    shared = 0;
    while (list !== END) {
      const digit = (hashes[list] >>> shift) & 31;
      const bit = 1 << digit;
      const next = links[list];
      links[list] = used & bit ? heads[digit] : END;
      heads[digit] = list;
      shared |= used & bit;
      used |= bit;
      list = next;
    }
    return used;
  }

  function nodeOf(list: number, shift: number): Node {
    if (shift === BUCKET_SHIFT) {
      let tree = bucket.leaf(...pairs[list]);
      while ((list = links[list]) !== END) tree = bucket.set(tree, ...pairs[list], by);
      return tree;
    }
    const heads = (levels[shift / BITS] ??= new Array<number>(32));
    let used = deal(list, shift, heads);
    const entries = countBits(used ^ shared);
    let node = BLANK.slice(0, FIRST + entries + countBits(used)) as Node;
    node[ENTRY_MAP] = used ^ shared;
    node[CHILD_MAP] = shared;
    node[SIZE] = entries;
    for (; used; used &= used - 1) {
      const bit = used & -used;
      const head = heads[31 - Math.clz32(bit)];
      if (node[CHILD_MAP] & bit) {
        const child = nodeOf(head, shift + BITS);
        node[childIndex(node, bit)] = child;
        node[SIZE] += child[SIZE];
        // The list was one key, given more than once.
        if (child[SIZE] === 1) node = pullUp(node, bit, child, 0);
      } else {
        const i = entryIndex(node, bit);
        node[i] = pairs[head][0];
        node[i + 1] = pairs[head][1];
      }
    }
    return node;
  }

  return pairs.length ? nodeOf(pairs.length - 1, 0) : EMPTY;
}
