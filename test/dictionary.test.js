// What the laws leave open.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import {
  Dict,
  GbTree,
  MapDict,
  defineBackend,
  defineKey,
  isDictionary,
  keyBy,
  termKey,
} from 'ec-dictionary';
import { describe, expect, test } from 'vitest';
import { BACKENDS, inserted, numbered, range } from './support/backends.js';

describe.each(BACKENDS)('$name', (Module) => {
  const d = Module.from([['a', { b: 1n }]]);

  test('prints its name and entries', () => {
    expect(String(d)).toBe(`${Module.name}(1) {"a" => {"b": 1n}}`);
    expect(inspect({ d })).toBe(`{ d: ${Module.name}(1) { 'a' => { b: 1n } } }`);
  });

  test('prints when a value refers back to it', () => {
    const value = {};
    value.owner = Module.from([['a', value]]);
    expect(inspect(value.owner)).toContain('owner');
    expect(inspect(value.owner, { depth: null })).toContain('Circular');
    expect(String(value.owner).length).toBeLessThan(200);
  });

  test('has real iterators', () => {
    const IteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
    for (const iterator of [
      d.keys(),
      d.values(),
      d.entries(),
      d.range?.() ?? d[Symbol.iterator](),
    ]) {
      expect(Object.prototype.isPrototypeOf.call(IteratorPrototype, iterator)).toBe(true);
      expect([...iterator]).toHaveLength(1);
      expect([iterator.next(), iterator.next()]).toEqual(
        Array(2).fill({ done: true, value: undefined }),
      );
    }
  });

  test('forEach takes what Map.prototype.forEach takes', () => {
    const calls = [];
    d.forEach(function (...args) {
      calls.push([this, ...args]);
    }, 'self');
    expect(calls).toEqual([['self', { b: 1n }, 'a', d]]);
  });

  test('swaps with every backend', () => {
    const big = inserted(Module, range(100));
    for (const Other of BACKENDS) {
      const swapped = Other.from(big);
      expect([swapped.module, swapped.equals(big), termKey.equals(swapped, big)]).toEqual([
        Other,
        true,
        true,
      ]);
    }
    expect(Module.from(big)).toBe(big);
    expect(new Map(big).size).toBe(100);
  });

  test('reads `other` under its own Key', () => {
    const key = keyBy((name) => name.toLowerCase());
    const calls = [];
    const merged = Module.withKey(key)
      .from([['a', 1]])
      .merge(Dict.from([['A', 2]]), (...args) => calls.push(args));
    expect([merged.toList(), calls]).toEqual([[['a', 1]], [[1, 2, 'A']]]);
    expect(Module.withKey(key)).toBe(merged.module);
    expect(merged.module.withKey(termKey)).toBe(Module);
  });

  test('takes an iterator that reuses its pair', () => {
    const pair = [];
    const reusing = function* () {
      for (const i of range(3)) yield Object.assign(pair, [i, i]);
    };
    expect(Module.from(reusing()).equals(numbered(range(3)))).toBe(true);
  });

  test('works when deep-frozen, as reducer tests do', () => {
    const freeze = (value) => {
      if (Object(value) === value && !Object.isFrozen(value))
        Object.values(Object.freeze(value)).forEach(freeze);
      return value;
    };
    const full = range(200).reduce((next, key) => freeze(next).set(key, key), Module.empty());
    expect(
      freeze(full)
        .batch((draft) => draft.remove(1).set(2, 0))
        .remove(3).size,
    ).toBe(198);
  });

  test('never asks a comparator about identical keys, for which a - b can be NaN', () => {
    const Numbers = Module.withKey(defineKey({ compare: (a, b) => a - b }));
    expect(Numbers.from(numbered([Infinity, 1, Infinity])).get(Infinity)).toBe(2);
  });

  test('a draft has its own size, in a spread and behind a proxy too', () => {
    const sizes = [];
    d.batch((outer) => {
      outer.set('c', 1);
      Module.empty().batch((inner) => sizes.push(inner.size, outer.size));
      sizes.push({ ...outer }.size, new Proxy(outer, {}).size);
    });
    expect(sizes).toEqual([0, 2, 2, 2]);
  });

  test("a draft's size can be spied on", () => {
    let seen;
    d.batch((draft) => {
      seen = Object.defineProperty(draft, 'size', { get: () => 7 }).size;
    });
    expect(seen).toBe(7);
  });

  test('works behind a proxy, as reactive frameworks make', () => {
    expect(new Proxy(d, {}).set('c', 1).size).toBe(2);
  });
});

test('a sorted diff is in key order, and `at` reads an index as arrays do', () => {
  const d = GbTree.from(numbered([2, 4]));
  expect(d.diff(numbered([1, 2, 3])).map(({ type }) => type)).toEqual([
    'added',
    'changed',
    'added',
    'removed',
  ]);
  for (const index of [0.9, -0.9, -2, -3, NaN, Infinity])
    expect(d.at(index)).toEqual(d.toList().at(index));
});

test('range takes all four bounds at once', () => {
  const d = GbTree.from(numbered(range(10)));
  expect([...d.range({ gt: 1, gte: 3, lt: 6, lte: 8 })]).toEqual(numbered(range(6)).slice(3));
});

test('a behaviour may be a class instance', () => {
  class OverMapDict {
    #Module;
    constructor(key) {
      this.#Module = MapDict.withKey(key);
    }
    empty() {
      return this.#Module.empty();
    }
    size = (d) => d.size;
    get = (d, key, fallback) => d.get(key, fallback);
    set = (d, key, value) => d.set(key, value);
    remove = (d, key) => d.remove(key);
    entries = (d) => d;
  }
  const Mine = defineBackend({
    name: 'Mine',
    order: 'insertion',
    create: (key) => new OverMapDict(key),
  });
  expect(Mine.from([['a', 1]]).toList()).toEqual([['a', 1]]);
});

test('two copies of the package work together', () => {
  const other = createRequire(import.meta.url)('../dist/index.cjs');
  const theirs = other.Dict.from([[[1], 'one']]);
  expect(other.Dict).not.toBe(Dict);
  expect([isDictionary(theirs), other.isDictionary(Dict.empty()), isDictionary(new Map())]).toEqual(
    [true, true, false],
  );
  expect(Dict.empty().merge(theirs).equals(theirs)).toBe(true);
  expect(Dict.from([[theirs, 'nested']]).get(GbTree.from(theirs))).toBe('nested');
  expect(
    GbTree.withKey(other.reverseKey(other.termKey))
      .from(numbered([1, 2]))
      .first(),
  ).toEqual([2, 1]);
});

test('Dict has the same order in another process', () => {
  const keys =
    '[...Array(40).keys()].flatMap((i) => [i / 3, `k${i}`, [i], { i }, new Date(i), Symbol.for(`${i}`)])';
  const order = (before) => {
    const code = `const { Dict } = require('ec-dictionary'); ${before};
      console.log([...Dict.from(${keys}.map((key, i) => [key, i])).values()].join())`;
    return execFileSync(process.execPath, ['-e', code], { encoding: 'utf8' });
  };
  expect(order('Dict.from([[new Map(), 0], [Symbol.for("39"), 0]])')).toBe(order(''));
});
