import { Dict, GbTree, MapDict, defineKey, identityKey, reverseKey } from 'ec-dictionary';
import { termKey, toTerm } from 'ec-dictionary';
import { HashSet, SortedSet } from 'ec-dictionary/set';
import { view, viewFamily } from 'ec-dictionary/view';
import { describe, expect, test } from 'vitest';
import { BACKENDS, numbered, range } from '../support/backends.js';

const whole = () => view((dictionary) => dictionary);
const add = (a, b) => a + b;
const same = (value) => value;

describe('sortBy', () => {
  test('gives a plain GbTree, or one in the order of the Key that it is given', () => {
    const names = MapDict.from(['z', 'ä', 'a'].entries());
    expect(whole().sortBy(same)(names).module).toBe(GbTree);
    const sorted = whole().sortBy(same, { compare: new Intl.Collator('de').compare })(names);
    expect([...sorted.values()]).toEqual(['a', 'ä', 'z']);
    expect([...sorted.slice({ from: ['b'] }).values()]).toEqual(['z']);
  });

  test.each([
    ['by identity', identityKey],
    ['without an order', defineKey({ equals: Object.is })],
  ])('loses no tie among keys that look alike, under a Key %s', (_, key) => {
    const keys = [[1], [1], {}, {}, 0];
    const source = Dict.withKey(key).from(numbered(keys));
    const sorted = whole().sortBy(() => 'tie');
    const flat = whole().flatten(same);
    expect(sorted(source).size).toBe(keys.length);
    expect(flat(Dict.from([['a', source]])).size).toBe(keys.length);
    const rest = range(keys.length).slice(1);
    expect([...sorted(source.remove(keys[0])).values()].sort()).toEqual(rest);
  });
});

test('flatten reads sets, and keeps the order that all its parts have', () => {
  const flat = whole().flatten(same);
  const down = GbTree.withKey(reverseKey(termKey)).from(numbered([1, 2]));
  const first = Dict.from([['a', down]]);
  const mixed = first.set('b', HashSet.from(['x']));
  expect([...flat(first).keys()]).toEqual([
    ['a', 2],
    ['a', 1],
  ]);
  expect(flat(mixed).toList()).toEqual([
    [['a', 1], 0],
    [['a', 2], 1],
    [['b', 'x'], 'x'],
  ]);
  expect([...flat(mixed.set('b', HashSet.from(['y']))).values()]).toEqual([0, 1, 'y']);
  expect([...flat(mixed.remove('b')).keys()]).toEqual([
    ['a', 2],
    ['a', 1],
  ]);
});

test("a group's key is spelt as its first entry has it, after any history", () => {
  const groups = whole().groupBy(same);
  const source = MapDict.from([[-0], [0], -0, 0].entries());
  expect([...groups(source).keys()]).toEqual([0, [-0]]);
  expect([...groups(source.remove(0).remove(2)).keys()]).toEqual([0, [0]]);
});

test("a group's key is not an equal one that has left the state", () => {
  class User {
    constructor(name) {
      this.name = name;
    }
    [toTerm]() {
      return 'one user';
    }
  }
  for (const [before, after] of [
    [new User('Al'), new User('Alma')],
    [[new User('Al')], [new User('Alma')]],
    [Dict.from([[1, new User('Al')]]), Dict.from([[1, new User('Alma')]])],
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
  ]) {
    for (const groups of [whole().groupBy(same), whole().indexBy((name) => [name])]) {
      const source = MapDict.from([[1, before]]);
      groups(source);
      expect(groups(source.set(1, after)).first()[0]).toBe(after);
    }
  }
});

test("a group's key that is made anew for each entry stays one object", () => {
  const groups = whole().groupBy(() => [{ day: new Date(0) }]);
  const source = MapDict.from([[1, 'a']]);
  expect(groups(source).first()[0]).toBe(groups(source.set(1, 'b')).first()[0]);
});

test('a selector in each that reads the state gives one result for one state', () => {
  const cards = view((state) => state.teams).each((team) => (state) => ({
    members: [...team(state).keys()],
    me: state.me,
  }));
  const state = { teams: Dict.fromObject({ red: SortedSet.from([2, 1]) }), me: 1 };
  const first = cards(state);
  expect(cards({ ...state, me: 2 }).get('red').me).toBe(2);
  expect(cards(state)).toBe(first);
  state.me = 3;
  expect(cards(state).get('red')).toEqual({ members: [1, 2], me: 3 });
});

test('a selector in each may make a cycle, or share one part many times', () => {
  const cycle = () => ((self) => Object.assign(self, { self }))({});
  const shared = () => range(12).reduce((part) => range(20).map(() => part), []);
  for (const make of [cycle, shared]) {
    const rows = view((state) => state.teams).each(() => (state) => [state.me, make()]);
    const state = { teams: Dict.from([[1, Dict.empty()]]), me: 'Al' };
    expect([rows(state), rows(state)].map((all) => all.get(1)[0])).toEqual(['Al', 'Al']);
  }
});

test('each reads sets, gives the key, and lets a group be joined to the rest of the state', () => {
  const names = view((state) => state.teams).each((members, team) =>
    members.join(
      (state) => state.names,
      same,
      (_, name) => `${name} of ${team}`,
    ),
  );
  const state = {
    teams: Dict.fromObject({ red: SortedSet.from([2, 1]) }),
    names: Dict.from([[1, 'Al']]),
  };
  expect([...names(state).get('red').values()]).toEqual(['Al of red', 'undefined of red']);
  state.names = state.names.set(2, 'Bo');
  expect([...names(state).get('red').values()]).toEqual(['Al of red', 'Bo of red']);
});

test('a selector in each that keeps the state is told so', () => {
  const kept = whole().each(() => (state) => ({ state }))(Dict.from([[1, Dict.empty()]]));
  expect(() => kept.get(1).state.size).toThrow('must not keep it');
});

test('a view joins itself', () => {
  const tasks = whole();
  const parents = tasks.join(
    tasks,
    (task) => task.parent,
    (_, parent) => parent?.title,
  );
  const first = Dict.from([
    [1, { title: 'a' }],
    [2, { title: 'b', parent: 1 }],
  ]);
  expect([parents(first).get(2), parents(first.set(1, { title: 'c' })).get(2)]).toEqual(['a', 'c']);
});

describe('aggregate', () => {
  const floats = range(300).map((i) => [i, 1.1 ** (i % 97) / 3]);

  test('of floats depends on the entries alone', () => {
    const sum = () => whole().aggregate(same, add, 0);
    const expected = sum()(Dict.from(floats));
    const select = sum();
    for (const Module of BACKENDS) {
      let d = Module.from(floats.toReversed());
      expect(select(d)).toBe(expected);
      expect(select((d = d.set(5, NaN).set(-1, 1e300)))).toBeNaN();
      expect(
        select(
          d
            .remove(5)
            .set(...floats[5])
            .remove(-1),
        ),
      ).toBe(expected);
    }
  });

  test('takes keys that are cyclic, have no hash, or are altered', () => {
    const keys = range(200).map((id) => ({ id }));
    keys[0].self = keys[0];
    let combined = 0;
    const sum = whole().aggregate(same, (a, b) => (combined++, a + b), 0);
    const d = GbTree.withKey({ compare: (a, b) => a.id - b.id }).from(numbered(keys));
    expect(sum(d)).toBe(19_900);
    combined = 0;
    expect([sum(d.remove(keys[9])), combined < 30]).toEqual([19_891, true]);
    keys[5].note = 'altered';
    expect(sum(d.remove(keys[5]))).toBe(19_895);
  });
});

describe('errors', () => {
  const VIEWS = {
    map: (v, fn) => v.map(fn),
    filter: (v, fn) => v.filter(fn),
    join: (v, fn) => v.join(same, same, fn),
    sortBy: (v, fn) => v.sortBy(fn),
    groupBy: (v, fn) => v.groupBy(fn),
    indexBy: (v, fn) => v.indexBy((value) => [fn(value)]),
    flatten: (v, fn) => v.flatten((value) => Dict.from([[fn(value), 0]])),
    each: (v, fn) => v.groupBy((n) => n % 2).each((group) => group.map(fn)),
    aggregate: (v, fn) => v.aggregate(fn, add, 0),
  };

  test.each(Object.keys(VIEWS))('a callback of %s that throws leaves the view right', (name) => {
    let isBroken = false;
    const select = VIEWS[name](whole(), (value) => {
      if (isBroken && value === 99) throw new RangeError('broken');
      return value;
    });
    const first = MapDict.from(numbered(range(40)));
    const next = first.set(3, 98).remove(4).set(30, 99);
    select(first);
    isBroken = true;
    expect(() => select(next)).toThrow(RangeError);
    isBroken = false;
    for (const state of [first.remove(7), next]) {
      expect(JSON.stringify(select(state))).toBe(JSON.stringify(VIEWS[name](whole(), same)(state)));
    }
  });

  const one = Dict.from([[1, 'text']]);
  test.each([
    [() => whole()(new Map()), "view's selector must give a dictionary or a set, got <Map>"],
    [() => view(one), 'view\'s selector must be a function, got {1: "text"}'],
    [() => whole().map('title'), 'map\'s callback must be a function, got "title"'],
    [
      () => whole().join(() => [1], same, same)(one),
      "join's selector must give a dictionary or a set, got [1]",
    ],
    [() => whole().sortBy(same, (a, b) => a - b), 'must be a Key with compare'],
    [() => whole().indexBy(same)(one), 'must give a list of keys, got "text"'],
    [() => whole().flatten(same)(one), 'must give a dictionary or a set, got "text"'],
    [() => whole().each(same)(one), 'must give a dictionary or a set, got "text"'],
    [() => whole().each(() => 1)(one), "each's callback gives must be a function, got 1"],
    [() => whole().aggregate(same, add), 'needs the result for no entries'],
  ])('%s is refused', (run, message) => {
    expect(run).toThrow(TypeError);
    expect(run).toThrow(message);
  });
});

test('a family compares parameters by value, and keeps those used last', () => {
  const family = viewFamily(() => whole(), { keep: 2 });
  const [a, b] = [family([1]), family({ id: 2 })];
  expect(family([1])).toBe(a);
  family(undefined);
  expect([family([1]) === a, family({ id: 2 }) === b]).toEqual([true, false]);
  for (const keep of [0, 1.5, '2', NaN])
    expect(() => viewFamily(whole, { keep })).toThrow(RangeError);
});
