// What the recorded answers cannot show.
import { Dict, GbTree, InvalidKeyError, KeyNotFoundError, MapDict } from 'ec-dictionary';
import { dict, gb_trees, maps, orddict } from 'ec-dictionary/erlang';
import { expect, test } from 'vitest';

test('the values are ordinary dictionaries, so the two styles mix', () => {
  expect(dict.fetch('b', dict.store('a', 1, dict.new()).set('b', 2))).toBe(2);
  expect(gb_trees.smallest(GbTree.from([[1, 'a']]))).toEqual([1, 'a']);
  expect([dict.new().module, maps.new().module]).toEqual([Dict, MapDict]);
  expect(orddict.store(1n, 'b', orddict.from_list([[1, 'a']])).first()).toEqual([1n, 'b']);
});

test('== reaches into objects and dictionaries, and is exact for large numbers', () => {
  const size = (...keys) => orddict.from_list(keys.map((key) => [key, 0])).size;
  expect(size({ a: [1] }, { a: [1n] })).toBe(1);
  expect(size(Dict.from([['a', 1]]), Dict.from([['a', 1n]]))).toBe(1);
  expect(size(Dict.from([[1, 'a']]), Dict.from([[1n, 'a']]))).toBe(2);
  expect(size(2 ** 53, 2n ** 53n, 2n ** 53n + 1n, 10n ** 400n, Infinity)).toBe(4);
  expect(size(new Date(0), new Date(1), new Map(), new Map())).toBe(4);
  const cyclic = [];
  cyclic.push(cyclic);
  expect(() => orddict.find(cyclic, orddict.from_list([[1, 1]]))).toThrow(InvalidKeyError);
});

test('an iterator is a value', () => {
  const iterator = gb_trees.iterator(
    gb_trees.from_orddict([
      [1, 'a'],
      [2, 'b'],
    ]),
  );
  gb_trees.next(iterator).fill('spoilt');
  const [key, , rest] = gb_trees.next(iterator);
  expect([key, gb_trees.next(rest)[0], gb_trees.next(rest)[0]]).toEqual([1, 2, 2]);
});

test('undefined is a value, and a default, like any other', () => {
  const map = maps.from_list([['a', undefined]]);
  expect([maps.find('a', map), maps.get('b', map, undefined)]).toEqual([
    ['ok', undefined],
    undefined,
  ]);
  expect(maps.update_with('b', String, undefined, map).has('b')).toBe(true);
});

test('errors name their cause', () => {
  expect(() => maps.get('a', maps.new())).toThrow(KeyNotFoundError);
  expect(() => maps.get('a')).toThrow('maps.get takes 2 or 3 arguments, got 1');
  expect(() => dict.store(dict.new(), 'a', 1)).toThrow(/expected a dictionary/);
  expect(() => gb_trees.smallest(gb_trees.empty())).toThrow('The tree is empty');
  expect(() => gb_trees.smallest(dict.new())).toThrow('a Dict is not sorted');
  expect(() => gb_trees.insert(1, 0, gb_trees.from_orddict([[1n, 0]]))).toThrow(
    'key_exists: the tree already has {1 => 0}',
  );
});
