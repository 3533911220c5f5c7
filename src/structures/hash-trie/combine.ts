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
import {
  BITS,
  BLANK,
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
  /**
   * A node is put together in its level's draft, which is as wide as any. Digit by rising digit,
   * entries fill it from the front and children from the back: the order that a node has them in.
   */
  const drafts: Node[] = [];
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

    const draft = (drafts[shift / BITS] ??= BLANK.slice() as Node);
    draft[ENTRY_MAP] = draft[CHILD_MAP] = draft[SIZE] = 0;
    let front = FIRST;
    let back = draft.length;
    const changedBefore = changedValues;
    const below = shift + BITS;
    const myDigits = mine[ENTRY_MAP] | mine[CHILD_MAP];
    const theirDigits = theirs[ENTRY_MAP] | theirs[CHILD_MAP];
    for (let bits = digitsToVisit(myDigits, theirDigits, keep); bits; bits &= bits - 1) {
      const bit = bits & -bits;
      const myEntry = mine[ENTRY_MAP] & bit;
      const theirEntry = theirs[ENTRY_MAP] & bit;
      const twoEntries = myEntry & theirEntry;
      const i = entryIndex(mine, bit);
      const j = entryIndex(theirs, bit);
      // Each case either writes one entry, which is booked below, or goes on to the next digit.
      if (twoEntries && sameKey(by, mine[i], theirs[j])) {
        if (!(keep & COMMON)) continue;
        draft[front++] = mine[i];
        draft[front++] = commonValue(mine, i, theirs, j);
      } else if (myEntry & ~theirDigits || (twoEntries && keep !== MERGE)) {
        // Only mine has this key.
        if (!(keep & ONLY_MINE)) continue;
        draft[front++] = mine[i];
        draft[front++] = mine[i + 1];
      } else if (theirEntry & ~myDigits) {
        // Only theirs has it, and only a merge visits such a digit.
        draft[front++] = theirs[j];
        draft[front++] = theirs[j + 1];
      } else {
        const myChild = myEntry ? pushDown(mine, i, below, by) : childAt(mine, bit);
        const theirChild = theirEntry ? pushDown(theirs, j, below, by) : childAt(theirs, bit);
        const child = nodes(myChild, theirChild, below);
        if (child[SIZE] > 1) {
          draft[--back] = child;
          draft[CHILD_MAP] |= bit;
          draft[SIZE] += child[SIZE];
        }
        if (child[SIZE] !== 1) continue;
        // A child holds at least two entries, so a lone one moves up.
        draft[front++] = child[FIRST];
        draft[front++] = child[FIRST + 1];
      }
      draft[ENTRY_MAP] |= bit;
      draft[SIZE]++;
    }

    if (draft[SIZE] === mine[SIZE] && changedValues === changedBefore) return mine;
    while (back < draft.length) draft[front++] = draft[back++];
    return draft.slice(0, front) as Node;
  }

  return nodes(left, right, 0);
}

/** The digits under which something may be kept, as bits. */
function digitsToVisit(mine: number, theirs: number, keep: number): number {
  if (keep === MERGE) return mine | theirs;
  return keep & ONLY_MINE ? mine : mine & theirs;
}
