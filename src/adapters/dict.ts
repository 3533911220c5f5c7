import type { Behaviour, Editor } from '../dictionary/behaviour.js';
import { walk } from '../dictionary/iterator.js';
import { makeModule } from '../dictionary/make-module.js';
import type { DictionaryModule } from '../dictionary/module.js';
import { each, type Operations } from '../dictionary/operations.js';
import { Version } from '../dictionary/version.js';
import type { Key } from '../keys/key.js';
import { DIFFERENCE, INTERSECT, MERGE, hashOf } from './slots.js';
import { build, combine } from './trie/bulk.js';
import { EMPTY, SIZE, type Node } from './trie/node.js';
import { get, remove, set } from './trie/trie.js';
import { TrieCursor, map, unshared } from './trie/walk.js';

type Complete = Omit<Required<Behaviour<unknown, unknown, Node>>, 'rank' | 'seek' | 'slice'>;

function edit(base: Node, by: Key): Editor<unknown, unknown, Node> {
  let root = base;
  return {
    size: () => root[SIZE],
    get: (key, fallback) => get(root, key, fallback, by),
    set: (key, value) => (root = set(root, base, 0, hashOf(by, key), key, value, by)),
    remove: (key) => (root = remove(root, base, 0, hashOf(by, key), key, by)),
    finish: () => root,
  };
}

export function create(by: Key): Complete {
  return {
    empty: () => EMPTY,
    size: (root) => root[SIZE],
    get: (root, key, fallback) => get(root, key, fallback, by),
    set: (root, key, value) => set(root, root, 0, hashOf(by, key), key, value, by),
    remove: (root, key) => remove(root, root, 0, hashOf(by, key), key, by),
    entries: (root) => walk(new TrieCursor(root)),

    cursor: (root) => new TrieCursor(root),
    edit: (root) => edit(root, by),
    from: (pairs) => build(pairs, by),
    map,
    filter(root, keep) {
      const editor = edit(root, by);
      each(new TrieCursor(root), (key, value) => {
        if (!keep(value, key)) editor.remove(key);
      });
      return editor.finish();
    },
    unshared,
    merge: (mine, theirs, resolve) => combine(mine, theirs, MERGE, by, resolve),
    intersect: (mine, theirs, resolve) => combine(mine, theirs, INTERSECT, by, resolve),
    difference: (mine, theirs) => combine(mine, theirs, DIFFERENCE, by),
  };
}

// This is `defineBackend({ name, order, create })` without its checks, derived operations and
// sorted methods. Dict needs none of them, and they would add a fifth to a bundle that holds it.

/**
 * A hash trie, and the backend to start with. `get` and `set` are O(log n), even when all hashes
 * collide if the Key is ordered. The order is unspecified, but for keys compared by value it is
 * the same in every process and after any history.
 *
 * @example
 * Dict.from([['pear', 3]]).set('fig', 1);
 */
export const Dict: DictionaryModule = /* @__PURE__ */ makeModule(
  'Dict',
  'unspecified',
  (module) => {
    const ops = Object.assign(create(module.key), { module, key: module.key });
    return new Version(ops as Operations<unknown, unknown, Node>, EMPTY);
  },
);
