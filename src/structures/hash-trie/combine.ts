// Merge, intersection or difference, node against node. Two nodes are combined digit by digit, by
// what each has under it. Here `m` and `t` are entries with different keys, and `[…]` is a child:
//
//   mine   theirs    merge             intersection      difference
//   m      m         m                 m                 nothing
//   m      nothing   m                 nothing           m
//   m      t         [m] with [t]      nothing           m
//   m      […]       [m] with […]      [m] with […]      [m] with […]
//
// So an entry that meets a child is pushed down into a child of its own, and only children recur.
import { each } from '../../dictionary/operations.js';
import type { Key } from '../../keys/key.js';
import { COMMON, MERGE, ONLY_MINE, ONLY_THEIRS, sameKey, settle, type Resolver } from '../slots.js';
import * as bucket from './bucket.js';
import { Draft } from './draft.js';
import {
  BITS,
  BUCKET_SHIFT,
  CHILD_MAP,
  EMPTY,
  ENTRY_MAP,
  FIRST,
  SIZE,
  childAt,
  entryIndex,
  type Node,
} from './node.js';
import { pushDown } from './trie.js';
import { TrieCursor } from './walk.js';

/** `keep` says which of the three. A subtree that one side has, or both share, stays or goes whole. */
export function combine(left: Node, right: Node, keep: number, by: Key, resolve?: Resolver): Node {
  /** One for each level. */
  const drafts: Draft[] = [];
  /** A node whose size is as it was, and under which this has not risen, is unchanged. */
  let changedValues = 0;

  /** The value for a key that `mine` has at `i` and `theirs` at `j`. */
  function commonValue(mine: Node, i: number, theirs: Node, j: number): unknown {
    const value = settle(mine, i, theirs[j + 1], theirs[j], keep, resolve);
    if (!Object.is(value, mine[i + 1])) changedValues++;
    return value;
  }

  function buckets(mine: Node, theirs: Node): Node {
    let result = mine;
    each(new TrieCursor(keep === MERGE ? theirs : mine), (key, value) => {
      const a = bucket.find(mine, key, by);
      const b = a && bucket.find(theirs, key, by);
      result =
        keep & (b ? COMMON : ONLY_MINE)
          ? bucket.set(result, key, b ? commonValue(a, FIRST, b, FIRST) : value, by)
          : bucket.remove(result, key, by);
    });
    return result;
  }

  function nodes(mine: Node, theirs: Node, shift: number): Node {
    if (!theirs[SIZE] && keep & ONLY_MINE) return mine;
    if (!mine[SIZE] && keep & ONLY_THEIRS) return theirs;
    if (mine === theirs && !resolve) return keep & COMMON ? mine : EMPTY;
    if (shift === BUCKET_SHIFT) return buckets(mine, theirs);

    const draft = (drafts[shift / BITS] ??= new Draft());
    const changedBefore = changedValues;
    const below = shift + BITS;
    const myDigits = mine[ENTRY_MAP] | mine[CHILD_MAP];
    const theirDigits = theirs[ENTRY_MAP] | theirs[CHILD_MAP];
    draft.start();
    for (let bits = digitsToVisit(myDigits, theirDigits, keep); bits; bits &= bits - 1) {
      const bit = bits & -bits;
      const isMyEntry = mine[ENTRY_MAP] & bit;
      const isTheirEntry = theirs[ENTRY_MAP] & bit;
      const i = entryIndex(mine, bit);
      const j = entryIndex(theirs, bit);
      if (isMyEntry && isTheirEntry && sameKey(by, mine[i], theirs[j])) {
        if (keep & COMMON) draft.addEntry(bit, mine[i], commonValue(mine, i, theirs, j));
      } else if (isMyEntry && (!(theirDigits & bit) || (isTheirEntry && keep !== MERGE))) {
        if (keep & ONLY_MINE) draft.addEntry(bit, mine[i], mine[i + 1]);
      } else if (isTheirEntry && !(myDigits & bit)) {
        draft.addEntry(bit, theirs[j], theirs[j + 1]);
      } else {
        const myChild = isMyEntry ? pushDown(mine, i, below, by) : childAt(mine, bit);
        const theirChild = isTheirEntry ? pushDown(theirs, j, below, by) : childAt(theirs, bit);
        draft.addChild(bit, nodes(myChild, theirChild, below));
      }
    }
    return draft.size === mine[SIZE] && changedValues === changedBefore ? mine : draft.finish();
  }

  return nodes(left, right, 0);
}

/** The digits under which something may be kept, as bits. */
function digitsToVisit(mine: number, theirs: number, keep: number): number {
  if (keep === MERGE) return mine | theirs;
  return keep & ONLY_MINE ? mine : mine & theirs;
}
