// Each operation first narrows the leaves that it must look at. If those are few beside the tree
// that their keys are looked up in, going key by key is faster, and it returns `undefined` to leave
// that to the derived operation. If not, one pass rewrites the tree.
import { ABSENT } from '../../dictionary/operations.js';
import type { OrderedKey } from '../../keys/key.js';
import { DIFFERENCE, INTERSECT, MERGE, type Resolver } from '../slots.js';
import { EMPTY } from '../sorted-run/run.js';
import { compareKeys } from '../sorted-run/search.js';
import * as stream from '../sorted-run/stream.js';
import { lastKey, sizeOf, treeOfRuns, type Node } from './node.js';
import { rewrite } from './rewrite.js';
import { join, joinAll } from './slice.js';
import { get, leafOf } from './tree.js';
import { TreeCursor, leavesOf } from './walk.js';

/** A write costs about as much as passing this many entries. */
const WRITE_COST = 8;

function few(leaves: Node[], tree: Node): boolean {
  return leaves.reduce((count, leaf) => count + sizeOf(leaf), 0) * WRITE_COST < sizeOf(tree);
}

function inOnePass(
  mine: Node,
  theirs: Node,
  keep: number,
  by: OrderedKey,
  resolve?: Resolver,
): Node {
  return rewrite(mine, stream.combining(new TreeCursor(theirs), keep, by, resolve));
}

export function merge(
  mine: Node,
  theirs: Node,
  by: OrderedKey,
  resolve: Resolver,
): Node | undefined {
  if (!theirs.length) return mine;
  if (!mine.length) return theirs;
  if (compareKeys(by, lastKey(mine), theirs[0]) < 0) return join(mine, theirs);
  const news = leavesOf(theirs, by, resolve ? EMPTY : mine);
  return few(news, mine) ? undefined : inOnePass(mine, theirs, MERGE, by, resolve);
}

export function intersect(
  mine: Node,
  theirs: Node,
  by: OrderedKey,
  resolve: Resolver,
): Node | undefined {
  if (sizeOf(theirs) * WRITE_COST < sizeOf(mine)) {
    const leafFor = (key: unknown): Node => leafOf(mine, key, by);
    return treeOfRuns(stream.lookUpEach(new TreeCursor(theirs), leafFor, by, resolve), by);
  }
  const doubtful = leavesOf(mine, by, resolve ? EMPTY : theirs);
  return few(doubtful, theirs) ? undefined : inOnePass(mine, theirs, INTERSECT, by, resolve);
}

export function difference(mine: Node, theirs: Node, by: OrderedKey): Node | undefined {
  if (sizeOf(theirs) * WRITE_COST < sizeOf(mine)) return undefined;
  const candidates = leavesOf(mine, by, theirs);
  if (!few(candidates, theirs)) return inOnePass(mine, theirs, DIFFERENCE, by);
  const isOnlyMine = (_: unknown, key: unknown): boolean => get(theirs, key, ABSENT, by) === ABSENT;
  // What the two share goes unseen. If that is little, it is better to keep the branches of the rest.
  const rest = joinAll(candidates, 0);
  return rewrite(2 * sizeOf(rest) >= sizeOf(mine) ? mine : rest, stream.filtering(isOnlyMine));
}
