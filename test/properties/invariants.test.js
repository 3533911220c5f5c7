// Each structure's own rules, after every step of a history of small and large changes.
import assert from 'node:assert/strict';
import { Dict, GbTree, MapDict, OrdDict, defineKey, keyBy, termKey, toTerm } from 'ec-dictionary';
import { laws } from 'ec-dictionary/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { prefixOf } from '../../build/structures/b-tree/guide.js';
import { SEED, inserted, numbered, range } from '../support/backends.js';
import { CHECKS, withInvariant } from '../support/invariants.js';

const stretch = fc
  .tuple(fc.nat(2000), fc.oneof(fc.nat(3), fc.nat(80), fc.nat(2000)), fc.constantFrom(1, -1, 37))
  .map(([start, count, stride]) => range(count).map((i) => (start + i * stride + 2003) % 2003));

const STEPS = {
  set: (d, keys) => keys.reduce((next, key) => next.set(key, keys.length), d),
  remove: (d, keys) => keys.reduce((next, key) => next.remove(key), d),
  batch: (d, keys) =>
    d.batch((draft) =>
      keys.forEach((key) => (draft.has(key) ? draft.remove(key) : draft.set(key, 0))),
    ),
  from: (d, keys) => d.module.from(numbered(keys)),
  merge: (d, keys) => d.merge(numbered(keys)),
  intersect: (d, keys) => d.intersect(numbered(keys)),
  difference: (d, keys) => d.difference(numbered(keys)),
  filter: (d, keys) => d.filter((_, key) => key % (keys.length + 2)),
  below: (d, keys) => d.split?.(keys[0] ?? 0)[0] ?? d,
  above: (d, keys) => d.split?.(keys[0] ?? 0)[1] ?? d,
};

const KEYS = {
  termKey,
  colliding: defineKey({ compare: (a, b) => a - b, hash: (key) => (key % 5) << 29 }),
};

describe.each([Dict, OrdDict, GbTree, MapDict])('$name', (Backend) => {
  test("keeps its invariants in the suite's histories", () => {
    const all = laws(withInvariant(Backend), { seed: SEED });
    const law = all.find(({ name }) => name.includes('invariant'));
    expect(law.skipped).toBeFalsy();
    law.run();
  });

  test.each(Object.keys(KEYS))('keeps its invariants under %s', (name) => {
    const step = fc.tuple(
      fc.constantFrom(...Object.keys(STEPS), 'set', 'merge'),
      fc.nat(1),
      stretch,
    );
    const property = fc.property(fc.array(step, { minLength: 6 }), (steps) => {
      const versions = [Backend.withKey(KEYS[name]).empty()];
      for (const [kind, back, keys] of steps) {
        versions.push(STEPS[kind](versions.at(-1 - back) ?? versions[0], keys));
      }
      for (const version of versions) CHECKS[Backend.name](version.state, KEYS[name]);
    });
    fc.assert(property, { seed: SEED, numRuns: 60 });
  });
});

/** Strings that tie in their first characters, end early, or leave ASCII. */
function wordOf(n) {
  const stem = ['', 'a', 'b\0', 'cde', 'cdef', 'd\x7f', 'dé', 'd\uffff', 'efg\x7f', 'efgé', 'z'][
    n % 11
  ];
  return stem + n.toString(n % 3 ? 36 : 4);
}

test('GbTree keeps its guides right, and finds strings by them, also among other keys', () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS), 'set', 'remove'), stretch);
  const strangers = [null, 7, [1], { [toTerm]: () => 'abc' }];
  let guided = 0;
  const property = fc.property(fc.array(step, { minLength: 5 }), fc.nat(7), (steps, stranger) => {
    let [tree, model] = [GbTree, OrdDict].map((M) => M.from(numbered(range(200).map(wordOf))));
    for (const [kind, numbers] of steps) {
      const keys = numbers.map((n) => (n === 3 && stranger < 4 ? strangers[stranger] : wordOf(n)));
      const run = kind === 'filter' ? (d) => d.filter((n) => n % 3).map(Math.sqrt) : STEPS[kind];
      [tree, model] = [tree, model].map((d) => run(d, keys));
      CHECKS.GbTree(tree.state, termKey);
      if (tree.state.guide && tree.state.some((child) => child?.guide)) guided++;
      const answers = (d) => range(300).map((n) => [d.get(wordOf(n)), d.rank(wordOf(7 * n))]);
      assert.deepEqual([tree.toList(), answers(tree)], [model.toList(), answers(model)]);
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 40 });
  expect(guided).toBeGreaterThan(50);
});

test('a prefix is never less for a greater string', () => {
  const unit = fc.constantFrom(...'\0a~\x7f\x80é\uffff');
  const text = fc.string({ unit, maxLength: 5 });
  const property = fc.property(text, text, text, (start, a, b) => {
    const [low, high] = [start.slice(2) + a, start.slice(2) + b].sort();
    assert.ok(prefixOf(low) <= prefixOf(high));
  });
  fc.assert(property, { seed: SEED, numRuns: 5000 });
});

test('strings under another Key are not sought by guides', () => {
  const keys = range(2000).map((n) => n.toString(36));
  const Unpadded = GbTree.withKey(keyBy((text) => parseInt(text, 36)));
  for (const d of [inserted(Unpadded, keys), Unpadded.from(numbered(keys))]) {
    expect(keys.map((key) => d.get(`0${key}`))).toEqual(range(2000));
  }
});

test('GbTree has guides from its first split, and none where they would not help', () => {
  const hasGuide = (Module, keys) =>
    [inserted(Module, keys), Module.from(numbered(keys))].map(
      ({ state }) => 'guide' in state && 'guide' in state[1],
    );
  expect(hasGuide(GbTree, range(20).map(String))).toEqual([false, false]);
  expect(hasGuide(GbTree, range(33).map(String))).toEqual([true, true]);
  for (const keyOf of [Number, (n) => `https://example.org/${n}`]) {
    expect(hasGuide(GbTree, range(99).map(keyOf))).toEqual([false, false]);
  }
});

describe('MapDict', () => {
  const isFlat = (d) => Array.isArray(d.state);

  test('is flat up to 16 primitive keys, and again once it is down to 8', () => {
    const upTo = (size) => [
      inserted(MapDict, range(size)),
      MapDict.from(numbered(range(size))),
      inserted(MapDict, range(9)).merge(numbered(range(size).slice(5))),
      MapDict.empty().batch((draft) => range(size).forEach((key) => draft.set(key, 0))),
    ];
    expect(upTo(16).every(isFlat) && !upTo(17).some(isFlat)).toBe(true);
    for (const d of upTo(17)) {
      expect([8, 9].map((count) => isFlat(d.removeAll(range(count))))).toEqual([false, true]);
    }
    expect(isFlat(MapDict.from([[[1], 0]])) || isFlat(MapDict.empty().set({}, 0))).toBe(false);
  });

  test('agrees with a native Map while it goes back and forth between its forms', () => {
    const keys = [...range(12), ...'abcdefghij', NaN, undefined, null, 1n, true, Symbol('x')];
    const run = fc.tuple(fc.nat(3), fc.nat(2), fc.shuffledSubarray(keys));
    const property = fc.property(fc.array(run, { minLength: 8 }), (runs) => {
      const versions = [[MapDict.empty(), new Map()]];
      for (const [kind, back, some] of runs) {
        const [d, map] = versions.at(-1 - back) ?? versions[0];
        const name = ['set', 'remove', 'batch', 'merge'][kind];
        const model = new Map(map);
        for (const [i, key] of some.entries()) {
          if (name === 'remove' || (name === 'batch' && model.has(key))) model.delete(key);
          else model.set(key, { set: some.length, batch: 0, merge: i }[name]);
        }
        versions.push([STEPS[name](d, some), model]);
      }
      for (const [d, map] of versions) {
        CHECKS.MapDict(d.state, termKey);
        assert.deepEqual(
          [...d, ...keys.map((k) => d.get(k))],
          [...map, ...keys.map((k) => map.get(k))],
        );
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 300 });
  });

  test('branches from a full list without building an index each time', () => {
    const full = inserted(MapDict, range(16));
    const branches = range(500).map((n) => full.set(`new ${n}`, n));
    expect(new Set(branches.map((d) => d.state.index)).size).toBeLessThan(100);
    for (const [n, d] of branches.entries()) {
      CHECKS.MapDict(d.state, termKey);
      expect([d.size, d.get(`new ${n}`), d.has(`new ${n + 1}`)]).toEqual([17, n, false]);
    }
  });

  test('loses no key in a batch that fills its index with removed ones, and then grows', () => {
    for (const passing of range(60).map((n) => 7 * n)) {
      const d = MapDict.empty().batch((draft) => {
        for (const key of range(20)) draft.set([key], key);
        for (const key of range(passing)) draft.set(-1 - key, 0).remove(-1 - key);
        for (const key of range(300)) draft.set(key, key);
      });
      CHECKS.MapDict(d.state, termKey);
      expect(range(300).map((key) => d.get(key))).toEqual(range(300));
    }
  });

  test('reads a large key once, and not for each entry', () => {
    let reads = 0;
    const keyOf = (n) => ({ [toTerm]: () => (reads++, [0, n]) });
    const d = inserted(MapDict, range(12).map(keyOf));
    reads = 0;
    expect(d.get(keyOf(11))).toBe(11);
    expect(reads).toBeLessThan(5);
  });
});

test('GbTree splits a tree of four levels anywhere', () => {
  const tree = GbTree.from(numbered(range(40_000)));
  for (const at of [0, 1, 23, 24, 25, 575, 576, 577, 13_823, 13_824, 13_825, 27_649, 39_999]) {
    const [below, above] = tree.split(at);
    for (const half of [below, above]) CHECKS.GbTree(half.state, termKey);
    expect([below.size, above.first()]).toEqual([at, [at, at]]);
  }
});

test('MapDict keeps its order past 2^32 insertions', () => {
  const one = MapDict.from([[['first'], 0]]);
  for (const [shift, limit] of [
    [25, 2 ** 30],
    [30, 2 ** 32],
    [30, 2 ** 35],
  ]) {
    const start = limit - 64;
    const { state } = one.remove(['first']);
    const keys = range(200);
    const old = one.wrap({ ...state, shift, tailStart: start, nextTicket: start });
    const d = keys.reduce((next, key) => next.set(key, key), old).remove(70);
    CHECKS.MapDict(d.state, termKey);
    expect(d.toList()).toEqual(numbered(keys).toSpliced(70, 1));
    expect(keys.filter((key) => d.get(key) !== key)).toEqual([70]);
  }
});

test.each([GbTree, OrdDict])('$name.from sorts keys of one kind as compare does', (Module) => {
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom('a', 'b', '\0') }),
    fc.string({ unit: 'binary' }),
  );
  const integer = fc.oneof(fc.integer(), fc.integer({ min: -3, max: 300 }), fc.constant(-0));
  for (const key of [
    text,
    text.map((s) => 'x'.repeat(70) + s),
    integer,
    fc.array(integer, { maxLength: 3 }),
  ]) {
    const property = fc.property(fc.array(key, { maxLength: 400, size: 'max' }), (keys) => {
      assert.deepEqual(Module.from(numbered(keys)).toList(), inserted(Module, keys).toList());
    });
    fc.assert(property, { seed: SEED, numRuns: 40 });
  }
});

test('Dict has one order after any history', () => {
  const property = fc.property(
    stretch,
    stretch,
    fc.constantFrom(...Object.values(KEYS)),
    (keys, others, key) => {
      const Module = Dict.withKey(key);
      const detour = inserted(Module, [...others, ...keys.toReversed()]).intersect(numbered(keys));
      assert.deepEqual([...detour.keys()], [...Module.from(numbered(keys)).keys()]);
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 60 });
});
