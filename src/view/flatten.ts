import { isSet } from '../changes/collections.js';
import { Dict, identityKey, termKey, type Dictionary, type Key } from '../index.js';
import { NONE, changesBetween, isOnlyMoved, type Callback, type Source } from './changes.js';
import { areMany, type Step } from './follow.js';
import { finestKey, keyUnder, pairsUnder } from './orders.js';
import { dictionaryUnder } from './arguments.js';
import type { Pair } from './parts.js';

/** How many parts that are not empty are under each Key. */
type Census = Dictionary<Key, number>;

export interface Flat {
  entries: Source;
  census: Census;
}

interface Part {
  dictionary: Source;
  isOfSet: boolean;
}

function counted(census: Census, { dictionary }: Part, step: number): Census {
  if (dictionary.isEmpty) return census;
  return census.alter(keyUnder(dictionary), (count = 0) => count + step || undefined);
}

/** Inner keys sort by the Key that all parts have, if there is one. */
function moduleFor(input: Source, census: Census): Source['module'] {
  const inner = census.size > 1 ? finestKey : (census.first()?.[0] ?? termKey);
  return pairsUnder(keyUnder(input), inner);
}

export function flattening(partOf: Callback): Step<Flat> {
  function read(value: unknown, key: unknown): Part {
    const part = value === NONE ? Dict.empty() : partOf(value, key);
    return { dictionary: dictionaryUnder(part, "flatten's callback"), isOfSet: isSet(part) };
  }

  return {
    isNested: true,

    whole(input) {
      let census: Census = Dict.withKey(identityKey).empty();
      const pairs: Pair[] = [];
      input.forEach((value, outer) => {
        const part = read(value, outer);
        census = counted(census, part, 1);
        part.dictionary.forEach((own, inner) =>
          pairs.push([[outer, inner], part.isOfSet ? inner : own]),
        );
      });
      return { entries: moduleFor(input, census).from(pairs), census };
    },

    update({ entries, census }, changes, input) {
      const parts = changes
        .filter((change) => !isOnlyMoved(change))
        .map(({ key, before, after }) => [key, read(before, key), read(after, key)] as const);
      for (const [, old, part] of parts) census = counted(counted(census, old, -1), part, 1);
      if (moduleFor(input, census) !== entries.module) return undefined;

      const edits = parts.flatMap(([outer, old, part]) =>
        editsBetween(old, part).map(([inner, after]): Pair => [[outer, inner], after]),
      );
      if (areMany(edits.length, entries)) return undefined;
      const updated = entries.batch((draft) => {
        for (const [key, after] of edits) {
          if (after === NONE) draft.remove(key);
          else draft.set(key, after);
        }
      });
      return { entries: updated, census };
    },
  };
}

/** The inner keys with their new values, or NONE. */
function editsBetween(old: Part, part: Part): Pair[] {
  const [before, after] = [old.dictionary, part.dictionary];
  const edits: Pair[] =
    before.module === after.module && old.isOfSet === part.isOfSet
      ? changesBetween(before, after).map((change) => [change.key, change.after])
      : [...Array.from(before.keys(), (key): Pair => [key, NONE]), ...after];
  return part.isOfSet ? edits.map(([key, value]) => [key, value === NONE ? NONE : key]) : edits;
}
