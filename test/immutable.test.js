import { Dict, GbTree, identityKey } from 'ec-dictionary';
import { ImmutableDict, fromImmutable, toImmutable } from 'ec-dictionary/immutable';
import { List, Map, OrderedMap, is } from 'immutable';
import { expect, test } from 'vitest';

test('a Map with primitive keys goes in and out without a copy', () => {
  const map = Map([
    ['a', 1],
    [2, undefined],
    [NaN, 3],
  ]);
  const d = fromImmutable(map);
  expect([d.module, d.get(NaN), d.has(2)]).toEqual([ImmutableDict, 3, true]);
  expect(toImmutable(d)).toBe(map);
  const back = d.set([1], 0).set('b', 2).remove([1]);
  expect(toImmutable(back)).toBe(toImmutable(back));
  expect(is(toImmutable(back), map.set('b', 2))).toBe(true);
});

test('a Map that is still being changed is copied', () => {
  let d;
  Map({ a: 1 }).withMutations((draft) => {
    d = fromImmutable(draft.set('b', 2));
    draft.set('c', 3);
  });
  expect(d.toObject()).toEqual({ a: 1, b: 2 });
});

test("the module's Key decides, not Immutable's equality", () => {
  const lookalikes = [new Date(5), 5, List([1]), List([1]), Object('a'), 'a'];
  expect(ImmutableDict.from(lookalikes.map((key) => [key, 0])).size).toBe(6);
  expect(fromImmutable(OrderedMap([[[1, 2], 'x']])).get([1, 2])).toBe('x');
});

test('Lists stay keys by value', () => {
  const d = fromImmutable(
    Map([
      [List([1]), 'list'],
      [[1], 'array'],
    ]),
  );
  expect([d.get(List([1])), d.get([1])]).toEqual(['list', 'array']);
  expect(toImmutable(d).get(List([1]))).toBe('list');
});

test('neither direction loses an entry silently', () => {
  const twins = Map([
    [[1], 'a'],
    [[1], 'b'],
  ]);
  expect(() => fromImmutable(twins)).toThrow(/would lose 1 of 2 entries.*identityKey/);
  expect(fromImmutable(twins, identityKey).size).toBe(2);
  expect(() =>
    toImmutable(
      Dict.from([
        [new Date(5), 0],
        [5, 0],
      ]),
    ),
  ).toThrow('would lose 1 of 2');
  expect(toImmutable(GbTree.from([[1, 2]])).get(1)).toBe(2);
  expect(() => fromImmutable(new globalThis.Map())).toThrow('needs an Immutable.js Map');
  expect(() => toImmutable({})).toThrow('needs a dictionary');
});
