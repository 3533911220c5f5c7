import { Dict, type Key } from '../index.js';
import { NONE, changesBetween, type Callback, type Source } from './changes.js';
import { advance, areMany, type Snapshot } from './follow.js';
import { grouping, type Groups } from './groups.js';
import { Memo, type Scope } from './memo.js';
import { mapping } from './rows.js';

export type Combine = (value: unknown, found: unknown, key: unknown) => unknown;

interface Joined extends Snapshot<Source> {
  other: Source;
  /** The input, grouped by the key of `other` that each entry is joined to. */
  index: Groups;
}

export function joining(
  scope: Scope,
  keyOf: Callback,
  combine: Combine,
): (input: Source, other: Source) => Source {
  const memo = new Memo<Joined>(scope);
  const indexing = (key: Key): ReturnType<typeof grouping> =>
    grouping((value, own, visit) => visit(keyOf(value, own)), Dict.withKey(key));

  function join(input: Source, other: Source, last: Joined | undefined): Joined {
    const isUsable =
      last?.input.module === input.module && last.other.module.key === other.module.key;
    const from = isUsable ? last : undefined;
    const rowOf: Callback = (value, key) => combine(value, other.get(keyOf(value, key)), key);
    const rows = advance(mapping(rowOf), from, input);
    const earlierIndex = from && { input: from.input, derived: from.index };
    const index = advance(indexing(other.module.key), earlierIndex, input);
    if (!from || from.other === other) return { input, other, index, derived: rows };

    // The entries that changed have new rows already. The rest need one if what they find changed.
    const derived = rows.batch((draft) => {
      for (const link of linksToCheck(from.other, other, index)) {
        if (Object.is(from.other.get(link), other.get(link))) continue;
        index.get(link)?.forEach((value, key) => {
          if (Object.is(from.input.get(key, NONE), value)) draft.set(key, rowOf(value, key));
        });
      }
    });
    return { input, other, index, derived };
  }

  return (input, other) =>
    memo.keep(memo.recall(input, other) ?? join(input, other, memo.last), other).derived;
}

/** Keys among which are all that entries are joined to and whose values have changed. */
function linksToCheck(before: Source, after: Source, index: Groups): Iterable<unknown> {
  const hasShrunk = areMany(before.size - after.size, after);
  if (hasShrunk || before.module !== after.module) return index.keys();
  return changesBetween(before, after)
    .filter((change) => change.after !== NONE || !after.has(change.key))
    .map((change) => change.key);
}
