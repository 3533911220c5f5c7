// What run.ts does, for a string key in a leaf that has a guide.
import { spliced, withEntry, without } from '../slots.js';
import { withValue } from '../sorted-run/run.js';
import { lastUpTo, locateAmongTies, withGuide, type Node } from './guide.js';

/** The index of `key`, or the complement (`~`) of the index where it belongs. */
function search(leaf: Node, key: string, prefix: number): number {
  const guide = leaf.guide!;
  const last = lastUpTo(guide, prefix);
  if (guide[last] !== prefix) return guide[last] < prefix ? ~(2 * last + 2) : ~0;
  if (leaf[2 * last] === key) return 2 * last;
  const i = locateAmongTies(leaf, guide, last, key);
  if (leaf[i] === key) return i;
  return i === 0 && key < (leaf[0] as string) ? ~0 : ~(i + 2);
}

export function get(leaf: Node, key: string, prefix: number, fallback: unknown): unknown {
  const i = search(leaf, key, prefix);
  return i < 0 ? fallback : leaf[i + 1];
}

export function set(leaf: Node, key: string, prefix: number, value: unknown): Node {
  const i = search(leaf, key, prefix);
  if (i < 0) {
    return withGuide(withEntry(leaf, ~i, key, value), spliced(leaf.guide!, ~i >> 1, 0, prefix));
  }
  const copy = withValue(leaf, i, value);
  return copy === leaf ? leaf : withGuide(copy, leaf.guide);
}

export function remove(leaf: Node, key: string, prefix: number): Node {
  const i = search(leaf, key, prefix);
  return i < 0 ? leaf : withGuide(without(leaf, i, 2), without(leaf.guide!, i >> 1, 1));
}
