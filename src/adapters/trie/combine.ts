import { each } from '../../dictionary/operations.js';
import type { Key } from '../../keys/key.js';
import { COMMON, ONLY_MINE, ONLY_THEIRS, sameKey, settle, type Resolver } from '../slots.js';
import * as bucket from './bucket.js';
import { BITS, BUCKET_SHIFT, CHILD_MAP, EMPTY, ENTRY_MAP, FIRST, SIZE, type Node } from './node.js';
import { pushDown } from './trie.js';
import { TrieCursor } from './walk.js';

/**
 * Merge, intersection or difference, as `keep` says, node against node. A subtree that only one
 * side has, or that both share, is kept or dropped whole.
 */
export function combine(left: Node, right: Node, keep: number, by: Key, resolve?: Resolver): Node {
  // Nodes under construction, one above the other, so that each is allocated once, at its size.
  const slots: unknown[] = [];
  const children: Node[] = [];

  function nodes(mine: Node, theirs: Node, shift: number, start: number): Node {
    if (!mine[SIZE]) return keep & ONLY_THEIRS && theirs[SIZE] ? theirs : mine;
    if (!theirs[SIZE]) return keep & ONLY_MINE ? mine : EMPTY;
    if (mine === theirs && !resolve) return keep & COMMON ? mine : EMPTY;
    if (shift === BUCKET_SHIFT) return buckets(mine, theirs);
    shift += BITS;

    const [myEntries, myChildren, theirEntries, theirChildren] = [
      mine[ENTRY_MAP],
      mine[CHILD_MAP],
      theirs[ENTRY_MAP],
      theirs[CHILD_MAP],
    ];
    let i = FIRST;
    let j = FIRST;
    let myChild = mine.length;
    let theirChild = theirs.length;
    let end = start;
    let entryMap = 0;
    let childMap = 0;
    let size = 0;
    while (end < start + FIRST) slots[end++] = 0;

    for (let bits = myEntries | myChildren | theirEntries | theirChildren; bits;) {
      const bit = bits & -bits;
      bits ^= bit;
      // An entry that survives is copied from `source[at]`.
      let source: Node | undefined;
      let at = FIRST;
      let value: unknown;
      if (myEntries & theirEntries & bit && sameKey(by, mine[i], theirs[j])) {
        if (keep & COMMON) {
          source = mine;
          at = i;
          value = settle(keep, resolve, mine, i, theirs, j);
        }
      } else if (myEntries & bit & ~(theirEntries | theirChildren)) {
        if (keep & ONLY_MINE) value = (source = mine)[(at = i) + 1];
      } else if (theirEntries & bit & ~(myEntries | myChildren)) {
        if (keep & ONLY_THEIRS) value = (source = theirs)[(at = j) + 1];
      } else {
        const child = nodes(
          myEntries & bit
            ? pushDown(mine, i, shift, by)
            : myChildren & bit
              ? (mine[--myChild] as Node)
              : EMPTY,
          theirEntries & bit
            ? pushDown(theirs, j, shift, by)
            : theirChildren & bit
              ? (theirs[--theirChild] as Node)
              : EMPTY,
          shift,
          end,
        );
        if (child[SIZE] === 1) value = (source = child)[FIRST + 1];
        else if (child[SIZE]) {
          children.push(child);
          childMap |= bit;
          size += child[SIZE];
        }
      }
      if (source) {
        slots[end++] = source[at];
        slots[end++] = value;
        entryMap |= bit;
        size++;
      }
      if (myEntries & bit) i += 2;
      if (theirEntries & bit) j += 2;
    }

    for (let bits = childMap; bits; bits &= bits - 1) slots[end++] = children.pop();
    slots[start + ENTRY_MAP] = entryMap;
    slots[start + CHILD_MAP] = childMap;
    slots[start + SIZE] = size;
    const same = size === mine[SIZE] && mine.every((slot, k) => Object.is(slot, slots[start + k]));
    return same ? mine : (slots.slice(start, end) as Node);
  }

  function buckets(mine: Node, theirs: Node): Node {
    let result = mine;
    const merging = keep & ONLY_THEIRS;
    each(new TrieCursor(merging ? theirs : mine), (key, value) => {
      const a = bucket.find(mine, key, by);
      const b = bucket.find(theirs, key, by);
      if (a && b && keep & COMMON) value = settle(keep, resolve, a, FIRST, b, FIRST);
      result =
        keep & (a && b ? COMMON : ONLY_MINE)
          ? bucket.set(result, key, value, by)
          : bucket.remove(result, key, by);
    });
    return result;
  }

  return nodes(left, right, 0, 0);
}
