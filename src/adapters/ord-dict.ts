import type { Behaviour, Editor } from '../dictionary/behaviour.js';
import { defineBackend } from '../dictionary/define-backend.js';
import { walk } from '../dictionary/iterator.js';
import type { SortedDictionaryModule } from '../dictionary/module.js';
import type { OrderedKey } from '../keys/key.js';
import { fromRun } from './b-tree/node.js';
import * as tree from './b-tree/tree.js';
import { toRun } from './b-tree/walk.js';
import { EMPTY, RunCursor, combine, filter, get, rank, remove, set, unshared } from './run/run.js';
import { sortedRun } from './run/sort.js';
import { DIFFERENCE, INTERSECT, MERGE, mapValues, type Slots } from './slots.js';

/** Edits go through a tree, so that m writes cost n + m log n and not m × n. */
function edit(run: Slots, by: OrderedKey): Editor<unknown, unknown, Slots> {
  const base = fromRun(run);
  const editor = tree.edit(base, by);
  return { ...editor, finish: () => (editor.finish() === base ? run : toRun(editor.finish(), by)) };
}

function create(by: OrderedKey): Behaviour<unknown, unknown, Slots> {
  return {
    empty: () => EMPTY,
    size: (run) => run.length >> 1,
    get: (run, key, fallback) => get(run, key, fallback, by),
    set: (run, key, value) => set(run, key, value, by),
    remove: (run, key) => remove(run, key, by),
    entries: (run) => walk(new RunCursor(run, 0, false)),

    cursor: (run) => new RunCursor(run, 0, false),
    edit: (run) => edit(run, by),
    from: (keys, values) => sortedRun(keys, values, by),
    map: (run, fn) => mapValues(run, 0, run.length, fn),
    filter,
    unshared: (run, other, visit) => unshared(run, other, visit, by),
    merge: (mine, theirs, resolve) => combine(mine, theirs, MERGE, by, resolve),
    intersect: (mine, theirs, resolve) => combine(mine, theirs, INTERSECT, by, resolve),
    difference: (mine, theirs) => combine(mine, theirs, DIFFERENCE, by),

    rank: (run, key) => rank(run, key, by),
    seek: (run, index, reverse) => new RunCursor(run, index, reverse),
    slice: (run, start, end) => run.slice(2 * start, 2 * end),
  };
}

/**
 * One sorted array: the least memory, for dictionaries that are small or seldom written. `get`
 * and the sorted queries are O(log n); `set` and `remove` copy the array, O(n).
 *
 * @example
 * OrdDict.fromObject({ b: 2, a: 1 }).first(); // ['a', 1]
 */
export const OrdDict: SortedDictionaryModule = /* @__PURE__ */ defineBackend({
  name: 'OrdDict',
  order: 'sorted',
  create,
});
