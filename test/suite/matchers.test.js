import * as ec from 'ec-dictionary';
import { Dict, GbTree, MapDict, keyBy } from 'ec-dictionary';
import { dictionaryEquality, dictionarySerializer } from 'ec-dictionary/matchers';
import { HashSet, OrderedSet, SortedSet } from 'ec-dictionary/set';
import { expect, test, vi } from 'vitest';
import matcherCases from '../package/consumer/matcher-cases.cjs';
import { testLimits } from './vitest-limits.js';

expect.addEqualityTesters([dictionaryEquality]);
expect.addSnapshotSerializer(dictionarySerializer);

matcherCases({ test, expect }, ec, { HashSet, OrderedSet, SortedSet });
testLimits({ test, expect, vi });

test('sets are equal by their members, whatever the backend, and never to a dictionary', () => {
  expect({ tags: OrderedSet.from(['b', [1]]) }).toEqual({ tags: SortedSet.from([[1], 'b']) });
  expect(HashSet.from([1])).not.toEqual(HashSet.from([2]));
  expect(HashSet.from([1])).not.toEqual(Dict.from([[1, true]]));
  const Folded = HashSet.withKey(keyBy((s) => s.toLowerCase()));
  expect(Folded.from(['a'])).not.toEqual(HashSet.from(['A']));
});

test('a snapshot shows entries and members, nested and in order', () => {
  const state = MapDict.from([
    ['tags', OrderedSet.from(['b', 'a'])],
    [[1], { none: GbTree.empty() }],
  ]);
  expect(state).toMatchInlineSnapshot(`
    MapDict(2) {
      "tags" => OrderedSet(2) {
        "b",
        "a",
      },
      [
        1,
      ] => {
        "none": GbTree(0) {},
      },
    }
  `);
});

test('a snapshot does not depend on hashes', () => {
  expect(HashSet.from(['c', 'a', 'd', 'b'])).toMatchInlineSnapshot(`
    HashSet(4) {
      "a",
      "b",
      "c",
      "d",
    }
  `);
});
