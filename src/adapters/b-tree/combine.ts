// Each operation first narrows the entries that it must look at. If those are few beside the tree
// that they are looked up in, it goes key by key. If not, one pass over two runs rebuilds the tree.
import { ABSENT } from '../../dictionary/operations.js';
import type { OrderedKey } from '../../keys/key.js';
import * as run from '../run/run.js';
import { DIFFERENCE, INTERSECT, MERGE, type Resolver, type Slots } from '../slots.js';
import { fromRun, sizeOf, type Node } from './node.js';
import { edit, get } from './tree.js';
import { toRun } from './walk.js';

/** A write costs about as much as passing this many entries. */
const WRITE_COST = 8;

function few(count: number, tree: Node): boolean {
  return count * WRITE_COST < sizeOf(tree);
}

/** The tree of what `change` makes of its entries: `root` itself if it changes nothing. */
export function rebuild(root: Node, by: OrderedKey, change: (entries: Slots) => Slots): Node {
  const before = toRun(root, by);
  const after = change(before);
  return after === before ? root : fromRun(after);
}

export function merge(mine: Node, theirs: Node, by: OrderedKey, resolve: Resolver): Node {
  if (!mine.length) return theirs.length ? theirs : mine;
  const news = toRun(theirs, by, resolve ? run.EMPTY : mine);
  if (!few(news.length / 2, mine)) {
    return rebuild(mine, by, (entries) => run.combine(entries, news, MERGE, by, resolve));
  }
  const editor = edit(mine, by);
  for (let i = 0; i < news.length; i += 2) {
    const old = resolve ? get(mine, news[i], ABSENT, by) : ABSENT;
    editor.set(news[i], old === ABSENT ? news[i + 1] : resolve!(old, news[i + 1], news[i]));
  }
  return editor.finish();
}

export function intersect(mine: Node, theirs: Node, by: OrderedKey, resolve: Resolver): Node {
  const doubtful = toRun(mine, by, resolve ? run.EMPTY : theirs);
  if (!few(doubtful.length / 2, theirs)) {
    return rebuild(mine, by, (entries) =>
      run.combine(entries, toRun(theirs, by), INTERSECT, by, resolve),
    );
  }
  const editor = edit(mine, by);
  for (let i = 0; i < doubtful.length; i += 2) {
    const other = get(theirs, doubtful[i], ABSENT, by);
    if (other === ABSENT) editor.remove(doubtful[i]);
    else if (resolve) editor.set(doubtful[i], resolve(doubtful[i + 1], other, doubtful[i]));
  }
  return editor.finish();
}

export function difference(mine: Node, theirs: Node, by: OrderedKey): Node {
  if (few(sizeOf(theirs), mine)) {
    const editor = edit(mine, by);
    const doomed = toRun(theirs, by);
    for (let i = 0; i < doomed.length; i += 2) editor.remove(doomed[i]);
    return editor.finish();
  }
  const candidates = toRun(mine, by, theirs);
  const kept = few(candidates.length / 2, theirs)
    ? run.filter(candidates, (_, key) => get(theirs, key, ABSENT, by) === ABSENT)
    : run.combine(candidates, toRun(theirs, by), DIFFERENCE, by);
  return kept.length / 2 === sizeOf(mine) ? mine : fromRun(kept);
}
