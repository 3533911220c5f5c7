import { stretches, type Behaviour } from '../dictionary/behaviour.js';
import { defineSorted } from '../dictionary/define-backend.js';
import { derive } from '../dictionary/derive.js';
import { walk } from '../dictionary/iterator.js';
import type { SortedDictionaryModule } from '../dictionary/module.js';
import type { OrderedKey } from '../keys/key.js';
import { difference, intersect, merge } from '../structures/b-tree/combine.js';
import { sizeOf, treeOfRuns, type Node } from '../structures/b-tree/node.js';
import { rewrite } from '../structures/b-tree/rewrite.js';
import { slice } from '../structures/b-tree/slice.js';
import { edit, get, rank, remove, set } from '../structures/b-tree/tree.js';
import { TreeCursor, map, runOf, unsharedLeaves } from '../structures/b-tree/walk.js';
import { stretchOf } from '../structures/slots.js';
import * as run from '../structures/sorted-run/run.js';
import { sortedRuns } from '../structures/sorted-run/sort.js';
import { filtering } from '../structures/sorted-run/stream.js';

export function create(by: OrderedKey): Behaviour<unknown, unknown, Node> {
  const behaviour: Behaviour<unknown, unknown, Node> = {
    empty: () => run.EMPTY,
    size: sizeOf,
    get: (root, key, fallback) => get(root, key, fallback, by),
    set: (root, key, value) => set(root, key, value, by, null),
    remove: (root, key) => remove(root, key, by, null),
    entries: (root) => walk(new TreeCursor(root)),

    cursor: (root) => new TreeCursor(root),
    edit: (root) => edit(root, by),
    from: (pairs) => treeOfRuns(sortedRuns(pairs, by), by),
    map,
    filter: (root, keep) => rewrite(root, filtering(keep)),
    unshared: (root, other, visit) =>
      unsharedLeaves(root, other, by, (leaf, counterpart) =>
        run.unshared(leaf, counterpart, visit, by),
      ),
    merge: (mine, theirs, resolve) =>
      merge(mine, theirs, by, resolve) ?? derived.merge(mine, theirs, resolve),
    intersect: (mine, theirs, resolve) =>
      intersect(mine, theirs, by, resolve) ?? derived.intersect(mine, theirs, resolve),
    difference: (mine, theirs) => difference(mine, theirs, by) ?? derived.difference(mine, theirs),

    rank: (root, key) => rank(root, key, by),
    seek: (root, index, reverse) => new TreeCursor(root, index, reverse),
    slice,
    [stretches]: (a, b) => [stretchOf(runOf(a, by, b), runOf(b, by, a))],
  };
  const derived = derive(behaviour);
  return behaviour;
}

/**
 * A balanced search tree (a B+ tree), in key order. `get`, `set`, `split` and every sorted query
 * are O(log n) in the worst case.
 *
 * @example
 * GbTree.from([[10, 'x'], [20, 'y']]).floor(15); // [10, 'x']
 */
export const GbTree: SortedDictionaryModule = /* @__PURE__ */ defineSorted({
  name: 'GbTree',
  order: 'sorted',
  create,
  isBuiltIn: true,
});
