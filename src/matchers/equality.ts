import { Dict, GbTree, isDictionary, type Key, type OrderedKey } from '../index.js';
import { isSet } from '../set/index.js';
import { canPair } from './pairing.js';
import { rowsOf, type Collection, type Row } from './rows.js';

type Equals = (a: unknown, b: unknown) => boolean;

/** The comparisons under way. A runner forgets its own each time that a tester calls it. */
const underWay: [Collection, Collection][] = [];

/** A runner does not say that it is strict, but only then tells this from a plain object. */
class Instance {}

/**
 * Makes `toEqual` and its kin, in Vitest and Jest, compare dictionaries and sets by their contents,
 * whatever their backend, order and history. Entries are paired one to one: by the Key, or else as
 * the runner compares, so an asymmetric matcher may stand in a key, a value or a member.
 *
 * @example
 * expect.addEqualityTesters([dictionaryEquality]);
 */
export function dictionaryEquality<Tester>(
  this: { equals(a: unknown, b: unknown, testers?: Tester[], strict?: boolean): boolean },
  a: unknown,
  b: unknown,
  testers?: Tester[],
): boolean | undefined {
  if (!(isDictionary(a) && isDictionary(b)) && !(isSet(a) && isSet(b))) return undefined;
  const pair = [a, b] as [Collection, Collection];
  // Round a cycle, any difference is found by the comparison that is under way.
  if (a === b || underWay.some(([x, y]) => x === a && y === b)) return true;

  const strict = !this.equals(new Instance(), {}, testers);
  underWay.push(pair);
  try {
    return sameRows(...pair, (x, y) => Object.is(x, y) || this.equals(x, y, testers, strict));
  } finally {
    underWay.pop();
  }
}

function sameRows(a: Collection, b: Collection, equals: Equals): boolean {
  if (a.size !== b.size) return false;
  const [mine, theirs] = [rowsOf(a), rowsOf(b)];
  const byMyKey = placesAmong(theirs, mine, a.module.key);
  const byTheirKey =
    a.module.key === b.module.key ? byMyKey : placesAmong(theirs, mine, b.module.key);
  const twins = byMyKey.map((place, i) => (place === byTheirKey[i] ? place : undefined));
  return canPair(
    twins,
    (i, j) =>
      (twins[i] === j || equals(mine[i][0], theirs[j][0])) && equals(mine[i][1], theirs[j][1]),
  );
}

/** For each of `wanted`, where `rows` has the same key. */
function placesAmong(rows: Row[], wanted: Row[], key: Key): (number | undefined)[] {
  const Index = key.compare ? GbTree.withKey(key as OrderedKey) : Dict.withKey(key);
  let places = Index.empty<unknown, number>();
  rows.forEach((row, place) => (places = unlessRefused(() => places.set(row[0], place)) ?? places));
  return wanted.map((row) => unlessRefused(() => places.get(row[0])));
}

/** A Key may refuse a matcher, or a key that is part of a cycle. Those are left to the runner. */
function unlessRefused<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}
