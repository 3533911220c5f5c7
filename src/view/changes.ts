// What a view hears of its source.
import { matchEntries } from '../changes/match-entries.js';
import { Dict, type Dictionary } from '../index.js';

export type Source = Dictionary<unknown, unknown>;
export type Callback<R = unknown> = (value: unknown, key: unknown) => R;

/** The value on the side of a change that lacks the entry. */
export const NONE: unique symbol = Symbol();

/** A key that is spelt anew is two changes, a removal and an addition, since callbacks see keys. */
export interface Change {
  key: unknown;
  before: unknown;
  after: unknown;
  /** Whether the entry is new or has moved. If it has only moved, the values are the same. */
  needsPlace: boolean;
}

/** Between two dictionaries of one module. The entries that `after` has come in its order. */
export function changesBetween(before: Source, after: Source): Change[] {
  const changes: Change[] = [];
  const removed = (key: unknown, value: unknown): void =>
    void changes.push({ key, before: value, after: NONE, needsPlace: false });
  const added = (key: unknown, value: unknown): void =>
    void changes.push({ key, before: NONE, after: value, needsPlace: true });
  if (before === after) return changes;
  matchEntries(before, after, {
    heedsOrder: !isOrderedByKeys(after),
    isSpeltAlike: Object.is,
    removed,
    added,
    common({ key, value }, old, placing) {
      if (!Object.is(key, old.key)) {
        removed(old.key, old.value);
        added(key, value);
      } else if (placing || !Object.is(value, old.value)) {
        changes.push({ key, before: old.value, after: value, needsPlace: !!placing });
      }
    },
  });
  return changes;
}

/** Whether the keys alone decide the order, so that no entry can move. */
function isOrderedByKeys({ module }: Source): boolean {
  return module.order === 'sorted' || (module.withKey === Dict.withKey && !!module.key.compare);
}

export function isOnlyMoved({ before, after }: Change): boolean {
  return Object.is(before, after);
}

/** `old` in place of `fresh`, if nothing but identity tells them apart. */
export function reusing<D extends Source>(old: D | undefined, fresh: D): D {
  const mayBeSame = old?.module === fresh.module && old.size === fresh.size;
  return mayBeSame && changesBetween(old, fresh).length === 0 ? old : fresh;
}
