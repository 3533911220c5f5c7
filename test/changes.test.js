import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { TZDate } from '@date-fns/tz';
import { Dict, GbTree, InvalidKeyError, KeyNotFoundError, MapDict } from 'ec-dictionary';
import { defineKey, diffIn, keyBy, patchIn, setIn, toTerm } from 'ec-dictionary';
import { decode, encode } from 'ec-dictionary/json';
import { HashSet, OrderedSet, SortedSet, setsOf } from 'ec-dictionary/set';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AssocList, BACKENDS, SEED, numbered, range } from './support/backends.js';
import { listBackend } from './support/minimal.js';
import { anyState, edited, unorderedPicture } from './support/states.js';

const folded = keyBy((key) => (typeof key === 'string' ? key.toLowerCase() : key));
const modules = Object.fromEntries(
  BACKENDS.flatMap((M) => [
    [M.name, M],
    [`folded ${M.name}`, M.withKey(folded)],
  ]),
);
const again = (value) => decode(JSON.parse(JSON.stringify(encode(value, modules))), modules);
const check = (numRuns, ...parts) => fc.assert(fc.property(...parts), { seed: SEED, numRuns });

function assertLaw(a, b) {
  const [before, after] = [a, b].map(unorderedPicture);
  const changes = diffIn(a, b);
  assert.deepEqual(unorderedPicture(patchIn(a, changes)), after);
  assert.deepEqual(unorderedPicture(patchIn(again(a), again(changes))), after);
  assert.deepEqual(unorderedPicture(a), before);
}

describe.each([...BACKENDS.map((M) => [M.name, [M, M.withKey(folded)]]), ['all', BACKENDS]])(
  'the law, on %s,',
  (_, some) => {
    const states = anyState(some);

    test('holds between unrelated states', () => {
      check(150, states, states, (a, b) => {
        assertLaw(a, b);
        assert.deepEqual(diffIn(a, again(a)), []);
      });
    });

    test('holds between related states, forwards and backwards', () => {
      const write = fc.tuple(fc.array(fc.nat(1000), { maxLength: 4 }), states);
      check(80, states, fc.array(write, { maxLength: 5 }), (first, writes) => {
        const versions = [first];
        for (const [choices, fresh] of writes)
          versions.push(edited(versions.at(-1), choices, fresh));
        assertLaw(first, versions.at(-1));
        assertLaw(versions.at(-1), first);
        const steps = versions.slice(1).flatMap((version, i) => diffIn(versions[i], version));
        assert.deepEqual(
          unorderedPicture(patchIn(first, steps)),
          unorderedPicture(versions.at(-1)),
        );
      });
    });
  },
);

test.each([Dict, GbTree, MapDict])('the law holds between large branches of a $name', (Backend) => {
  const Module = Backend.withKey(folded);
  const sizes = [0, 8, 16, 17, 31, 32, 33, 64, 65, 300, 1024, 1056, 1100];
  const bases = sizes.map((size) => Module.from(range(size).map((i) => [`k${i}`, i])));
  const run = fc.tuple(fc.nat(4), fc.nat(1200), fc.constantFrom(1, 1, 2, 32, 70));
  const branch = (base, runs) =>
    runs.reduce((d, [kind, start, count]) => {
      for (const i of range(count).map((n) => (start % (base.size + 9)) + n)) {
        const value = d.get(`k${i}`, i);
        if (kind > 1) d = d.remove(`k${i}`);
        if (kind < 4) d = d.set(kind === 3 ? `K${i}` : `k${i}`, kind ? value : -i);
      }
      return d;
    }, base);
  const runs = fc.array(run, { maxLength: 4 });
  check(200, fc.constantFrom(...bases), runs, runs, (base, left, right) => {
    const [a, b] = [branch(base, left), branch(base, right)];
    assert.equal(JSON.stringify(patchIn(a, diffIn(a, b))), JSON.stringify(b));
  });
});

test('the law holds between arrays, with no more changes than there were edits', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(1), fc.array(fc.nat(3), { maxLength: 1 }));
  const list = fc.array(fc.nat(3), { maxLength: 200, size: 'max' });
  check(500, list, list, fc.array(edit, { maxLength: 4 }), (a, other, edits) => {
    const b = edits.reduce((all, [i, n, put]) => all.toSpliced(i % (all.length + 1), n, ...put), a);
    assert.deepEqual(patchIn(a, diffIn(a, b)), b);
    assert.deepEqual(patchIn(a, diffIn(a, other)), other);
    assert.ok(diffIn(a, b).length <= edits.reduce((sum, [, n, put]) => sum + n + put.length, 0));
  });
});

test('a backend whose unshared skips what has moved or is respelt is still right', () => {
  const Lazy = listBackend('insertion', (sound) => ({
    unshared: (pairs, other, visit) =>
      pairs.some(([key, value]) => sound.get(other, key, NaN) !== value && visit(key, value)),
  })).withKey(folded);
  const a = Lazy.fromObject({ a: 1, b: 2, c: 3 });
  const b = Lazy.fromObject({ c: 3, A: 1, b: 2 });
  expect(patchIn(a, diffIn(a, b)).toList()).toEqual(b.toList());
});

describe('a change', () => {
  test('is as deep as it can be', () => {
    const of = (done, tag, more) => ({
      tasks: Dict.from([[[7], { done, tags: HashSet.from([tag]), ...more }]]),
    });
    expect(diffIn(of(false, 'a', { gone: 1 }), of(true, 'b', { notes: [] }))).toEqual([
      { type: 'changed', path: ['tasks', [7], 'done'], before: false, after: true },
      { type: 'removed', path: ['tasks', [7], 'tags', 'a'], before: 'a' },
      { type: 'added', path: ['tasks', [7], 'tags', 'b'], after: 'b' },
      { type: 'removed', path: ['tasks', [7], 'gone'], before: 1 },
      { type: 'added', path: ['tasks', [7], 'notes'], after: [] },
    ]);
  });

  class Money {
    [toTerm]() {
      return [1];
    }
  }

  class Zoned extends Date {
    #zone;
    constructor(zone) {
      super(0);
      this.#zone = zone;
    }
    toString() {
      return this.#zone;
    }
  }

  test.each([
    [1, 2],
    [0, -0],
    [[], {}],
    [{}, Object.create(null)],
    [new Money(), [1]],
    [new Map(), new Map()],
    [Dict.empty(), GbTree.empty()],
    [Dict.empty(), Dict.withKey(folded).empty()],
    [HashSet.empty(), OrderedSet.empty()],
    [new TZDate(0, 'Asia/Tokyo'), new TZDate(0, 'Europe/Oslo')],
    [new TZDate(0, 'Europe/Berlin'), new TZDate(0, 'Europe/Oslo')],
    [new Date(0), new (class extends Date {})(0)],
    [new Zoned('east'), new Zoned('west')],
    [Uint8Array.of(1), Buffer.of(1)],
    [[], new (class extends Array {})()],
  ])('replaces %o whole by %o', (before, after) => {
    expect(diffIn(before, after)).toEqual([{ type: 'changed', path: [], before, after }]);
    expect(patchIn(before, diffIn(before, after))).toBe(after);
  });

  test('is not made of equal leaves', () => {
    const leaves = () => [NaN, new Date(0), Uint8Array.of(1), new Money()];
    const subclassed = () => [new TZDate(0, 'Asia/Tokyo'), new Zoned('east'), Buffer.of(1)];
    expect(diffIn([leaves(), subclassed()], [leaves(), subclassed()])).toEqual([]);
    const foreign = runInNewContext('[new Date(0), Uint8Array.of(1)]');
    expect(diffIn([new Date(0), Uint8Array.of(1)], foreign)).toEqual([]);
  });

  test.each(BACKENDS)('respells a key of $name, without its value', (M) => {
    for (const [old, key] of [
      [0, -0],
      [[0], [-0]],
      [HashSet.from([1]), SortedSet.from([1])],
    ]) {
      const [a, b] = [old, key].map((spelling) => M.from([[spelling, 'value']]));
      if (Object.is(a.first()[0], b.first()[0])) continue; // fp-ts's native Map has only one zero.
      expect(diffIn(a, b)).toEqual([{ type: 'moved', path: [key] }]);
      expect(patchIn(a, diffIn(a, b)).first()[0]).toBe(key);
    }
  });

  test('names a symbol, and never reaches a prototype', () => {
    const name = Symbol('name');
    expect(patchIn({}, diffIn({}, { [name]: 1 }))[name]).toBe(1);
    const own = patchIn({}, [{ type: 'added', path: ['__proto__'], after: { polluted: 1 } }]);
    expect([Object.keys(own), own.polluted]).toEqual([['__proto__'], undefined]);
    for (const root of [{}, []]) {
      for (const path of [['__proto__'], ['constructor', 'prototype']]) {
        const change = { type: 'added', path: [...path, 'polluted'], after: 1 };
        expect(() => patchIn(root, [change])).toThrow(KeyNotFoundError);
      }
    }
  });
});

describe('the changes are in proportion to what differs', () => {
  const rows = range(5000).map((id) => ({ id, text: `row ${id}` }));

  test.each([MapDict, AssocList])('in the order of a $name', (M) => {
    const a = M.from(rows.slice(0, M === MapDict ? 5000 : 300).entries());
    const moved = a.remove(100).set(100, rows[100]);
    expect(diffIn(a, moved)).toEqual([{ type: 'moved', path: [100] }]);
    expect(diffIn(moved, a)).toEqual([{ type: 'moved', path: [100], precedes: 101 }]);
    for (const source of [a.remove(95), again(a.remove(95))]) {
      expect(diffIn(source, a)).toEqual([
        { type: 'added', path: [95], after: rows[95], precedes: 96 },
      ]);
    }
    const set = setsOf(M).from(a.keys());
    expect(diffIn(set, set.remove(3).add(3))).toEqual([{ type: 'moved', path: [3] }]);
  });

  test('where a few keys came to the front by the moving of all others', () => {
    const a = MapDict.from(rows.slice(0, 4096 + 64).entries());
    const b = range(4096).reduce((d, id) => d.remove(id).set(id, rows[id]), a);
    expect(diffIn(a, b)).toHaveLength(64);
  });

  test.each([
    ['one put in', (all) => all.toSpliced(9, 0, 'new'), 1],
    ['one taken out', (all) => all.toSpliced(9, 1), 1],
    ['a queue', (all) => [...all.slice(1), 'new'], 2],
    ['a long block taken out', (all) => all.toSpliced(9, 1000), 1000],
  ])('in an array, of the same elements or of copies: %s', (_, edit, count) => {
    for (const all of [rows, rows.map(({ id }) => id % 7)]) {
      for (const b of [edit(all), structuredClone(edit(all))]) {
        expect(diffIn(all, b)).toHaveLength(count);
        assert.deepEqual(patchIn(all, diffIn(all, b)), b);
      }
    }
  });

  test.each([
    [100, 20],
    [5000, 1000],
  ])('in %i rows that are fetched again, %i further on', (count, gone) => {
    const fetched = (start) => range(count).map((i) => ({ user: { id: start + i }, tags: ['a'] }));
    const changes = diffIn(fetched(0), fetched(gone));
    expect(changes).toHaveLength(2 * gone);
    assert.deepEqual(patchIn(fetched(0), changes), fetched(gone));
  });

  test('in an array that many edits have thinned out', () => {
    const kept = rows.filter(({ id }) => id % 5);
    expect(diffIn(rows, kept)).toHaveLength(1000);
    assert.deepEqual(patchIn(kept, diffIn(kept, rows)), rows);
  });

  test.each([Dict, GbTree, MapDict])('in a saved history of a $name, which shares again', (M) => {
    const record = (id) => ({ title: `Task number ${id}`, done: false, due: new Date(id), id });
    const versions = [{ tasks: M.from(range(10_000).map((id) => [`task-${id}`, record(id)])) }];
    for (const i of range(99)) {
      versions.push(setIn(versions[i], ['tasks', `task-${i * 97}`, 'done'], true));
    }
    const steps = versions.slice(1).map((version, i) => diffIn(versions[i], version));
    const size = (value) => JSON.stringify(encode(value)).length;
    expect(size([versions[0], steps]) / size(versions[0])).toBeLessThan(1.05);

    const [first, loaded] = again([versions[0], steps]);
    const last = loaded.reduce(patchIn, first);
    expect(diffIn(last, versions[99])).toEqual([]);
    expect(first.tasks.diff(last.tasks, Object.is)).toHaveLength(99);
  });
});

test.each([Dict, GbTree, MapDict])('a $name is not walked where it is shared', (Backend) => {
  let calls = 0;
  const key = defineKey({ compare: (a, b) => (calls++, a - b), hash: (n) => (calls++, n) });
  const a = Backend.withKey(key).from(numbered(range(100_000)));
  const b = a.remove(5).set(5, 5).remove(50_000).set(70_000, 0).set(-1, 0);
  calls = 0;
  const patched = patchIn([a], diffIn([a], [b]));
  diffIn(b, a);
  expect(calls).toBeLessThan(3000);
  calls = 0;
  expect(diffIn(patched, [b])).toEqual([]);
  expect(calls).toBeLessThan(3000);
});

test('NaN is compared after a costly part has been remembered', () => {
  const of = (...more) => [Dict.from([[1, 1]]), ...more];
  expect(patchIn(of(NaN), diffIn(of(NaN), of(null, 1))).slice(1)).toEqual([null, 1]);
  const [a, b] = [of(NaN, NaN), of(null, null)].map((values) => GbTree.from(values.entries()));
  expect(a.diff(b).map(({ key }) => key)).toEqual([1, 2]);
});

describe('limits', () => {
  const wrappers = [
    (part) => [part, part],
    (part) => ({ a: part, b: part }),
    (part) => MapDict.fromObject({ a: part, b: part }),
  ];

  test.each(wrappers)('parts that are shared 2^40 times by %s', (wrap) => {
    const doubled = (leaf) => range(40).reduce(wrap, [leaf]);
    expect(diffIn(doubled(0), doubled(0))).toEqual([]);
    const changes = diffIn(doubled(0), doubled(1));
    expect(diffIn(patchIn(doubled(0), again(changes)), doubled(1))).toEqual([]);
  });

  test('a large part in two places is still changed inside', () => {
    const a = Dict.from(numbered(range(1000)));
    const b = range(100).reduce((d, key) => d.set(key, 'new'), a);
    expect(diffIn({ x: a, y: a }, { x: b, y: b })).toHaveLength(200);
  });

  test('256 levels, and no cycle', () => {
    const nested = (depth, leaf) => range(depth).reduce((inner) => ({ inner }), leaf);
    expect(diffIn(nested(256, 0), nested(256, 1))[0].path).toHaveLength(256);
    expect(() => diffIn(nested(257, 0), nested(257, 1))).toThrow(InvalidKeyError);
    const [a, b] = [[], []].map((loop) => (loop.push(loop), loop));
    expect(() => diffIn(a, b)).toThrow(InvalidKeyError);
    expect(() => diffIn(a, b)).toThrow(/deep: share it between the states, or put it in a class/);
    expect(() => Dict.from([[1, a]]).hasValue(b)).toThrow(/deep: use some/);
    class Box {
      constructor(value) {
        this.value = value;
      }
    }
    expect(diffIn(new Box(a), new Box(b))).toHaveLength(1);
    expect(diffIn({ a, n: 1 }, { a, n: 2 })).toHaveLength(1);
  });
});

describe('patchIn', () => {
  const root = { list: [1], byId: MapDict.from([[1, { n: 1 }]]), tags: HashSet.from(['x']), n: 1 };

  test('shares what it leaves alone', () => {
    expect(patchIn(root, [])).toBe(root);
    expect(patchIn(root, [{ type: 'changed', path: ['list', 0], after: 1 }])).toBe(root);
    const next = patchIn(root, [{ type: 'changed', path: ['byId', 1, 'n'], after: 2 }].values());
    expect([next.list === root.list, next.tags === root.tags]).toEqual([true, true]);
  });

  test.each([
    null,
    'removed',
    { type: 'removed', key: 'n' },
    { type: 'removed', path: 'n' },
    { type: 'removed', path: [] },
    { type: 'changed', path: ['n'] },
    { type: 'replace', path: ['n'], after: 1 },
  ])('refuses %j by its index', (change) => {
    const patching = () => patchIn(root, [{ type: 'removed', path: ['n'] }, change]);
    expect(patching).toThrow(TypeError);
    expect(patching).toThrow(/^Change 1 must be/);
  });

  test.each([
    ['changed', ['byId', 2, 'n'], 'not found'],
    ['removed', ['byId', 2], 'not found'],
    ['changed', ['list', 1], 'not found'],
    ['added', ['byId', 1], 'is there already'],
    ['added', ['list', 2], 'is past the end'],
    ['added', ['list', 'length'], 'is no index'],
    ['added', [null], 'cannot name a property'],
    ['added', ['n', 'm'], 'needs a dictionary, a set'],
    ['changed', ['tags', 'x'], 'is a member of a set'],
    ['removed', ['tags', 'x', 0], 'is a member of a set'],
    ['moved', ['list', 0], 'can move only'],
    ['moved', ['byId', 1], 'is to precede the key 1', { precedes: 1 }],
  ])('shows the path where %s %j does not fit', (type, path, problem, more) => {
    const shown = JSON.stringify(path).replaceAll(',', ', ');
    expect(() => patchIn(root, [{ type, path, after: 0, ...more }])).toThrow(`${shown} ${problem}`);
  });

  test('needs a list', () => {
    expect(() => patchIn(root, encode([]))).toThrow(/needs the list that diffIn gives/);
  });
});
