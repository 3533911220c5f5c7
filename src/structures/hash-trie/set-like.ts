import { each } from '../../dictionary/operations.js';
import type { Key } from '../../keys/key.js';
import { hashOf, type Pairs } from '../slots.js';
import { build } from './build.js';
import { BITS, BUCKET_SHIFT, SIZE, bitOf, childAt, type Node } from './node.js';
import { get, remove, set } from './trie.js';
import { TrieCursor } from './walk.js';

/**
 * Adds pairs to a trie whose keys are some of those of `source`. Only the buckets of a Key without
 * an order depend on the history, so those that gain a key are put in the order of the source's.
 */
export function setLike(base: Node, pairs: Pairs, source: Node, by: Key): Node {
  if (base[SIZE] === 0) return build(pairs, by);
  let root = base;
  const buckets = new Map<number, Node>();
  for (const [key, value] of pairs) {
    const hash = hashOf(by, key);
    root = set(root, base, 0, hash, key, value, by);
    if (!by.compare) buckets.set(hash, bucketOf(source, hash));
  }
  for (const [hash, bucket] of buckets) {
    each(new TrieCursor(bucket), (key) => {
      const value = get(root, key, undefined, by);
      const rest = remove(root, root, 0, hash, key, by);
      if (rest !== root) root = set(rest, rest, 0, hash, key, value, by);
    });
  }
  return root;
}

/** An empty node, unless two keys have this hash. */
function bucketOf(node: Node, hash: number): Node {
  for (let shift = 0; shift < BUCKET_SHIFT; shift += BITS) node = childAt(node, bitOf(hash, shift));
  return node;
}
