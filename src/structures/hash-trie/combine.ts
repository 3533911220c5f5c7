import { each } from '../../dictionary/operations.js';
import type { Key } from '../../keys/key.js';
import { COMMON, MERGE, ONLY_MINE, ONLY_THEIRS, sameKey, type Resolver } from '../slots.js';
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

/**
 * Merge, intersection or difference, as `keep` says, node against node. A subtree that only one
 * side has, or that both share, is kept or dropped whole.
 */
export function combine(left: Node, right: Node, keep: number, by: Key, resolve?: Resolver): Node {
  /** One for each level. A node is put together in it: entries in front, children at the back. */
  const drafts: Node[] = [];
  /** How many values have changed so far. */
  let changes = 0;

  /** The value for a key that `mine` has at `i` and `theirs` at `j`. */
  function settle(mine: Node, i: number, theirs: Node, j: number): unknown {
    const value = resolve
      ? resolve(mine[i + 1], theirs[j + 1], keep === MERGE ? theirs[j] : mine[i])
      : keep === MERGE
        ? theirs[j + 1]
        : mine[i + 1];
    if (!Object.is(value, mine[i + 1])) changes++;
    return value;
  }

  function buckets(mine: Node, theirs: Node): Node {
    let result = mine;
    each(new TrieCursor(keep === MERGE ? theirs : mine), (key, value) => {
      const a = bucket.find(mine, key, by);
      const b = a && bucket.find(theirs, key, by);
      result =
        keep & (b ? COMMON : ONLY_MINE)
          ? bucket.set(result, key, b ? settle(a, FIRST, b, FIRST) : value, by)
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
    const changesBefore = changes;
    let front = FIRST;
    let back = draft.length;
    draft[ENTRY_MAP] = draft[CHILD_MAP] = draft[SIZE] = 0;
    shift += BITS;

    const myBits = mine[ENTRY_MAP] | mine[CHILD_MAP];
    const theirBits = theirs[ENTRY_MAP] | theirs[CHILD_MAP];
    // Only the digits under which something may be kept.
    let bits = keep === MERGE ? myBits | theirBits : keep & ONLY_MINE ? myBits : myBits & theirBits;
    for (; bits; bits &= bits - 1) {
      const bit = bits & -bits;
      const myEntry = mine[ENTRY_MAP] & bit;
      const theirEntry = theirs[ENTRY_MAP] & bit;
      const i = entryIndex(mine, bit);
      const j = entryIndex(theirs, bit);
      if (myEntry & theirEntry && sameKey(by, mine[i], theirs[j])) {
        if (!(keep & COMMON)) continue;
        draft[front++] = mine[i];
        draft[front++] = settle(mine, i, theirs, j);
      } else if (myEntry & ~theirBits || (myEntry & theirEntry && keep !== MERGE)) {
        // Only a merge must make room for two keys that differ.
        if (!(keep & ONLY_MINE)) continue;
        draft[front++] = mine[i];
        draft[front++] = mine[i + 1];
      } else if (theirEntry & ~myBits) {
        draft[front++] = theirs[j];
        draft[front++] = theirs[j + 1];
      } else {
        const a = myEntry ? pushDown(mine, i, shift, by) : childAt(mine, bit);
        const b = theirEntry ? pushDown(theirs, j, shift, by) : childAt(theirs, bit);
        const child = nodes(a, b, shift);
        if (child[SIZE] > 1) {
          draft[--back] = child;
          draft[CHILD_MAP] |= bit;
          draft[SIZE] += child[SIZE];
        }
        if (child[SIZE] !== 1) continue;
        draft[front++] = child[FIRST];
        draft[front++] = child[FIRST + 1];
      }
      draft[ENTRY_MAP] |= bit;
      draft[SIZE]++;
    }

    if (draft[SIZE] === mine[SIZE] && changes === changesBefore) return mine;
    while (back < draft.length) draft[front++] = draft[back++];
    return draft.slice(0, front) as Node;
  }

  return nodes(left, right, 0);
}
