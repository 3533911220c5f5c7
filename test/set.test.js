import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { Dict, GbTree, MapDict, OrdDict, keyBy, termKey } from 'ec-dictionary';
import { HashSet, OrderedSet, SortedSet, isSet, setsOf } from 'ec-dictionary/set';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BACKENDS, SEED, range } from './support/backends.js';

const member = fc.oneof(fc.nat(40), fc.constantFrom(undefined, null, NaN, 'a', '1', 1n));
const members = fc.array(member, { maxLength: 50, size: 'max' });
const FORMS = [(list) => list, (list) => new Set(list), (list) => list.values(), SortedSet.from];
const sorted = (items) =>
  [...items]
    .map((item) => [item])
    .sort(termKey.compare)
    .map(([item]) => item);

/** What each write does to a native Set. */
const WRITES = {
  union: (mine, theirs) => [...mine, ...theirs],
  intersection: (mine, theirs) => [...mine].filter((item) => theirs.has(item)),
  difference: (mine, theirs) => [...mine].filter((item) => !theirs.has(item)),
  symmetricDifference: (mine, theirs) => [
    ...WRITES.difference(mine, theirs),
    ...WRITES.difference(theirs, mine),
  ],
};
const TESTS = {
  isSubsetOf: (mine, theirs) => [...mine].every((item) => theirs.has(item)),
  isSupersetOf: (mine, theirs) => TESTS.isSubsetOf(theirs, mine),
  isDisjointFrom: (mine, theirs) => ![...mine].some((item) => theirs.has(item)),
  equals: (mine, theirs) => mine.size === theirs.size && TESTS.isSubsetOf(mine, theirs),
};

function expectSame(set, native) {
  const expected = set.module.order === 'sorted' ? sorted(native) : [...native];
  const inOrder = set.module.order === 'unspecified' ? sorted : (items) => [...items];
  assert.deepEqual(inOrder(set), inOrder(expected));
  assert.deepEqual([set.size, set.isEmpty], [native.size, native.size === 0]);
}

describe.each(BACKENDS)('the sets of $name', (Backend) => {
  const Sets = setsOf(Backend);

  test('follow native Set through a history, and no version changes', () => {
    const kind = fc.constantFrom('add', 'remove', 'delete', 'filter', ...Object.keys(WRITES));
    const step = fc.tuple(kind, member, members, fc.constantFrom(...FORMS));
    const property = fc.property(members, fc.array(step), (start, steps) => {
      const versions = [[Sets.from(start), new Set(start)]];
      for (const [name, item, list, form] of steps) {
        const [set, native] = versions.at(-1);
        const theirs = new Set(form(list));
        assert.equal(set.has(item), native.has(item));
        for (const [ask, answer] of Object.entries(TESTS)) {
          assert.equal(set[ask](form(list)), answer(native, theirs), ask);
        }
        let model = new Set(native);
        let next;
        if (name in WRITES) {
          [next, model] = [set[name](form(list)), new Set(WRITES[name](native, theirs))];
        } else if (name === 'filter') {
          next = set.filter((each) => theirs.has(each));
          model = new Set(WRITES.intersection(native, theirs));
        } else {
          next = set[name](item);
          model[name === 'add' ? 'add' : 'delete'](item);
        }
        assert.equal(next === set, TESTS.equals(model, native), 'the same set if nothing changed');
        versions.push([next, model]);
      }
      for (const [set, native] of versions) expectSame(set, native);
    });
    fc.assert(property, { seed: SEED, numRuns: 40 });
  });

  test('answer as an array of their members does, and ask no more than it', () => {
    const property = fc.property(members, members, (list, wanted) => {
      const set = Sets.from(list);
      const array = [...set];
      assert.deepEqual([set.first(), set.last()], [array[0], array.at(-1)]);
      for (const name of ['find', 'some', 'every']) {
        const [ours, theirs] = [[], []];
        assert.equal(
          set[name]((...args) => ours.push(args) && wanted.includes(args[0])),
          array[name]((item) => theirs.push([item]) && wanted.includes(item)),
        );
        assert.deepEqual(ours, theirs, name);
      }
      const pairs = array.reduce((before, item) => [before, item], undefined);
      assert.deepEqual(set.reduce(Array.of.bind(Array), undefined), pairs);
    });
    fc.assert(property, { seed: SEED, numRuns: 60 });
  });

  test('map to a set of the same module, as a native Set of the results', () => {
    const property = fc.property(members, fc.func(member), (list, fn) => {
      const set = Sets.from(list);
      const mapped = set.map(fn);
      expectSame(mapped, new Set([...set].map((item) => fn(item))));
      expectSame(set, new Set(list));
      assert.equal(mapped.module, Sets);
      assert.ok(set.map((item) => item) === set);
    });
    fc.assert(property, { seed: SEED, numRuns: 60 });
  });

  test('have drafts that follow native Set', () => {
    const writes = fc.array(fc.tuple(fc.constantFrom('add', 'remove', 'delete'), member));
    const property = fc.property(members, writes, (list, steps) => {
      const set = Sets.from(list);
      const native = new Set(list);
      const next = set.batch((draft) => {
        for (const [name, item] of steps) {
          assert.equal(draft.has(item), native.has(item));
          assert.equal(draft[name](item), draft);
          native[name === 'add' ? 'add' : 'delete'](item);
          assert.equal(draft.size, native.size);
        }
      });
      expectSame(next, native);
      expectSame(set, new Set(list));
      assert.ok(set.batch(({ add }) => list.forEach(add)) === set);
    });
    fc.assert(property, { seed: SEED, numRuns: 60 });
  });

  test('refuse a bad callback, a missing initial value and a draft kept too long', () => {
    const set = Sets.empty();
    for (const name of ['filter', 'map', 'reduce', 'find', 'some', 'every', 'batch']) {
      expect(() => set[name]('a', 0), name).toThrow(/must be a function, got "a"/);
    }
    expect(() => set.reduce((sum, n) => sum + n)).toThrow(/needs an initial value/);
    expect(() => set.batch(async () => {})).toThrow(/synchronous/);
    let kept;
    set.batch((draft) => (kept = draft));
    expect(() => kept.add(1)).toThrow(/batch has ended/);
    expect(() => kept.size).toThrow(/batch has ended/);
  });

  test('walk as native Set does', () => {
    const set = Sets.from([1, 2, 3]);
    const native = new Set(set);
    for (const way of ['keys', 'values', 'entries']) {
      expect([...set[way]()]).toEqual([...native[way]()]);
    }
    const calls = [];
    set.forEach(function (...args) {
      calls.push([this, ...args]);
    }, 'this');
    expect(calls).toEqual([...native].map((item) => ['this', item, item, set]));
    expect([set.toList(), JSON.parse(JSON.stringify(set))]).toEqual([[...native], [...native]]);
  });

  test('are values, whatever the backend, and never equal to anything else', () => {
    const set = Sets.from([[1], 'a']);
    const index = Backend.from([[set, 'found']]);
    for (const Other of [HashSet, SortedSet, OrderedSet]) {
      expect(index.get(Other.from(['a', [1]]))).toBe('found');
      expect(Backend.from([[0, set]]).diff([[0, Other.from(['a', [1]])]])).toEqual([]);
    }
    const entries = [...set].map((item) => [item, true]);
    for (const other of [Backend.from(entries), [...set], set.add(2), new Set(set)]) {
      expect(index.has(other)).toBe(false);
    }
    expect(termKey.equals(Sets.empty(), Backend.empty())).toBe(false);
  });

  test('keep the first spelling under another Key', () => {
    const key = keyBy((name) => name.toLowerCase());
    const Names = Sets.withKey(key);
    expect(Names).toBe(Sets.withKey(key));
    const set = Names.from(['Ada', 'ADA']);
    expect([set.toList(), set.module, set.add('ada') === set]).toEqual([['Ada'], Names, true]);
    expect(set.intersection(['aDa']).toList()).toEqual(['Ada']);
    expect(set.map((name) => name.toUpperCase()).toList()).toEqual(['ADA']);
    expect(() => set.add('Grace').map((name) => name.length)).toThrow(TypeError);
  });

  test('refuse a string or what is not iterable', () => {
    for (const name of [...Object.keys(WRITES), ...Object.keys(TESTS)]) {
      expect(() => Sets.empty()[name]('abc')).toThrow(/list of members, got "abc"/);
    }
    expect(() => Sets.from({ a: 1 })).toThrow(TypeError);
  });
});

test.each([GbTree, OrdDict])('the sorted queries over $name give members', (Backend) => {
  const set = setsOf(Backend).from(range(10).map((i) => i * 10));
  expect([set.first(), set.last(), set.at(-2), set.at(10), set.rank(25)]).toEqual([
    0,
    90,
    80,
    undefined,
    3,
  ]);
  expect([set.floor(25), set.ceiling(25), set.lower(20), set.higher(20)]).toEqual([20, 30, 10, 30]);
  expect([...set.range({ from: 20, to: 60, reverse: true, limit: 2 })]).toEqual([50, 40]);
  expect(set.slice({ gt: 70 }).toList()).toEqual([80, 90]);
  expect(set.removeRange({ from: 10, to: 90 }).toList()).toEqual([0, 90]);
  expect(set.split(30).map((half) => half.size)).toEqual([3, 7]);
  expect(set.slice()).toBe(set);
});

test('a Map or a dictionary is read as its pairs', () => {
  for (const stock of [new Map([['pear', 3]]), Dict.fromObject({ pear: 3 })]) {
    expect(HashSet.empty().union(stock).toList()).toEqual([['pear', 3]]);
    expect(HashSet.empty().union(stock.keys()).toList()).toEqual(['pear']);
  }
});

test('the three named modules, and how their sets print', () => {
  expect([Dict, GbTree, MapDict].map(setsOf)).toEqual([HashSet, SortedSet, OrderedSet]);
  expect(String(SortedSet.from(['b', 'a']))).toBe('SortedSet(2) {"a", "b"}');
  expect(inspect(OrderedSet.from([2, 1]))).toBe('OrderedSet(2) { 2, 1 }');
  expect(() => setsOf(new Set())).toThrow(/needs a module/);
});

test("another copy's sets are sets", () => {
  const other = createRequire(import.meta.url)('ec-dictionary/set').HashSet.from([1, 2]);
  expect([other, HashSet.empty(), new Set(), Dict.empty(), null].map(isSet)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(termKey.equals(other, SortedSet.from([2, 1]))).toBe(true);
  expect(SortedSet.from([3]).union(other).toList()).toEqual([1, 2, 3]);
});
