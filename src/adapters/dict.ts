import { defineWith } from '../dictionary/backend.js';
import { insertLike, lastEntry, stretches, type Behaviour } from '../dictionary/behaviour.js';
import { walk } from '../dictionary/iterator.js';
import type { DictionaryModule } from '../dictionary/module.js';
import { editorOver } from '../dictionary/operations.js';
import type { Key } from '../keys/key.js';
import { build } from '../structures/hash-trie/build.js';
import { combine } from '../structures/hash-trie/combine.js';
import { EMPTY, SIZE, type Node } from '../structures/hash-trie/node.js';
import { get, remove, set } from '../structures/hash-trie/trie.js';
import { setLike } from '../structures/hash-trie/set-like.js';
import { TrieCursor, last, map, unshared, unsharedPairs } from '../structures/hash-trie/walk.js';
import { DIFFERENCE, INTERSECT, MERGE, hashOf } from '../structures/slots.js';

export function create(by: Key): Behaviour<unknown, unknown, Node> {
  const behaviour: Behaviour<unknown, unknown, Node> = {
    empty: () => EMPTY,
    size: (root) => root[SIZE],
    get: (root, key, fallback) => get(root, key, fallback, by),
    set: (root, key, value) => set(root, root, 0, hashOf(by, key), key, value, by),
    remove: (root, key) => remove(root, root, 0, hashOf(by, key), key, by),
    entries: (root) => walk(new TrieCursor(root)),

    cursor: (root) => new TrieCursor(root),
    edit: (base) =>
      editorOver(base, {
        size: behaviour.size,
        get: behaviour.get,
        set: (root, key, value) => set(root, base, 0, hashOf(by, key), key, value, by),
        remove: (root, key) => remove(root, base, 0, hashOf(by, key), key, by),
      }),
    from: (pairs) => build(pairs, by),
    map,
    unshared,
    merge: (mine, theirs, resolve) => combine(mine, theirs, MERGE, by, resolve),
    intersect: (mine, theirs, resolve) => combine(mine, theirs, INTERSECT, by, resolve),
    difference: (mine, theirs) => combine(mine, theirs, DIFFERENCE, by),
    [lastEntry]: last,
    [stretches]: (a, b) => [[unsharedPairs(a, b), unsharedPairs(b, a)]],
    [insertLike]: (root, pairs, source) => setLike(root, pairs, source, by),
  };
  return behaviour;
}

/**
 * A hash trie, and the fastest for compound keys. `get` and `set` are O(log n), even when all
 * hashes collide if the Key is ordered. The order is unspecified, but for keys compared by value it
 * is the same in every process and after any history.
 *
 * @example
 * Dict.from([['pear', 3]]).set('fig', 1);
 */
export const Dict: DictionaryModule = /* @__PURE__ */ defineWith({
  name: 'Dict',
  order: 'unspecified',
  create,
  isBuiltIn: true,
  hashesKeys: true,
});
