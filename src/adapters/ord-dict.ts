import type { Behaviour, Editor } from '../dictionary/behaviour.js';
import { defineSorted } from '../dictionary/define-backend.js';
import { walk } from '../dictionary/iterator.js';
import type { SortedDictionaryModule } from '../dictionary/module.js';
import type { OrderedKey } from '../keys/key.js';
import { treeOf } from '../structures/b-tree/node.js';
import * as tree from '../structures/b-tree/tree.js';
import { runOf } from '../structures/b-tree/walk.js';
import {
  EMPTY,
  RunCursor,
  get,
  rank,
  remove,
  set,
  unshared,
} from '../structures/sorted-run/run.js';
import { sortedRuns } from '../structures/sorted-run/sort.js';
import {
  FILL,
  Runs,
  combining,
  filtering,
  joinRuns,
  lookUpEach,
  type Pass,
} from '../structures/sorted-run/stream.js';
import {
  DIFFERENCE,
  INTERSECT,
  MERGE,
  mapValues,
  type Resolver,
  type Slots,
} from '../structures/slots.js';

/** A search costs about as much as passing this many entries. */
const SEARCH_COST = 8;

/** Edits go through a tree, so that m writes cost n + m log n and not m × n. */
function edit(run: Slots, by: OrderedKey): Editor<unknown, unknown, Slots> {
  const leaves: Slots[] = [];
  for (let i = 0; i < run.length; i += FILL) leaves.push(run.slice(i, i + FILL));
  const base = treeOf(leaves);
  const editor = tree.edit(base, by);
  return {
    ...editor,
    finish() {
      const root = editor.finish();
      return root === base ? run : runOf(root, by);
    },
  };
}

function rewrite(run: Slots, pass: Pass): Slots {
  const out = new Runs();
  return pass(run, out, true) ? joinRuns(out.finish()) : run;
}

export function create(by: OrderedKey): Behaviour<unknown, unknown, Slots> {
  const combine = (keep: number) => (mine: Slots, theirs: Slots, resolve?: Resolver) =>
    rewrite(mine, combining(new RunCursor(theirs), keep, by, resolve));
  return {
    empty: () => EMPTY,
    size: (run) => run.length >> 1,
    get: (run, key, fallback) => get(run, key, fallback, by),
    set: (run, key, value) => set(run, key, value, by),
    remove: (run, key) => remove(run, key, by),
    entries: (run) => walk(new RunCursor(run)),

    cursor: (run) => new RunCursor(run),
    edit: (run) => edit(run, by),
    from: (pairs) => joinRuns(sortedRuns(pairs, by)),
    map: (run, fn) => mapValues(run, 0, run.length, fn),
    filter: (run, keep) => rewrite(run, filtering(keep)),
    unshared: (run, other, visit) => unshared(run, other, visit, by),
    merge: combine(MERGE),
    intersect: (mine, theirs, resolve) =>
      theirs.length * SEARCH_COST < mine.length
        ? joinRuns(lookUpEach(new RunCursor(theirs), () => mine, by, resolve))
        : combine(INTERSECT)(mine, theirs, resolve),
    difference: combine(DIFFERENCE),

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
export const OrdDict: SortedDictionaryModule = /* @__PURE__ */ defineSorted({
  name: 'OrdDict',
  order: 'sorted',
  create,
  isBuiltIn: true,
});
