import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { ConflictError, Dict, GbTree, InvalidKeyError, MapDict } from 'ec-dictionary';
import { isDictionary, keyBy, mergeVersions, termKey } from 'ec-dictionary';
import { decode, encode } from 'ec-dictionary/json';
import { OrderedSet, isSet } from 'ec-dictionary/set';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AssocList, BACKENDS, SEED, numbered, range } from './support/backends.js';
import { counting } from './support/counting.js';
import { anyState, edited } from './support/states.js';

const modules = Object.fromEntries(BACKENDS.map((M) => [M.name, M]));
const again = (value) => decode(JSON.parse(JSON.stringify(encode(value, modules))), modules);

function conflictsOf(...versions) {
  const conflicts = [];
  mergeVersions(...versions, (conflict) => (conflicts.push(conflict), 'mine'));
  return conflicts;
}

// The model knows a state as nested native Maps, by the text of each key and with no order.
const textOf = (value) =>
  JSON.stringify(value, (_, part) => (part instanceof Map ? [...part].sort() : part));

function modelOf(value) {
  const keyed = (kind, entries) => ({
    kind,
    parts: new Map(entries.map(([k, v]) => [nameOf(k), modelOf(v)])),
  });
  if (isDictionary(value)) return keyed(value.module.name, value.toList());
  if (isSet(value))
    return keyed(
      value.module.name,
      value.toList().map((member) => [member, 1]),
    );
  if (Array.isArray(value)) return { kind: 'array', items: value.map(modelOf) };
  if (Object(value) !== value || value instanceof Date || value instanceof Uint8Array) {
    return { kind: 'leaf', text: JSON.stringify(encode(value)) };
  }
  return keyed(`object ${!Object.getPrototypeOf(value)}`, Object.entries(value));
}

let names = Dict.empty();
const nameOf = (key) => (names = names.update(key, (name = names.size) => name)).get(key);

function modelMerge(base, mine, theirs, winner, conflicts, path = []) {
  if (textOf(theirs) === textOf(base) || textOf(theirs) === textOf(mine)) return mine;
  if (textOf(mine) === textOf(base)) return theirs;
  if (!base?.parts || mine?.kind !== base.kind || theirs?.kind !== base.kind) {
    conflicts.push(textOf([path, base, mine, theirs]));
    return { mine, theirs }[winner];
  }
  const parts = [...new Set([...mine.parts.keys(), ...theirs.parts.keys()])].map((name) => [
    name,
    modelMerge(...[base, mine, theirs].map((side) => side.parts.get(name)), winner, conflicts, [
      ...path,
      name,
    ]),
  ]);
  return { kind: base.kind, parts: new Map(parts.filter(([, part]) => part)) };
}

const conflictText = (conflict) =>
  textOf([
    conflict.path.map(nameOf),
    ...['base', 'mine', 'theirs'].map((side) =>
      side in conflict ? modelOf(conflict[side]) : undefined,
    ),
  ]);

describe.each([...BACKENDS.map((M) => [M.name, [M]]), ['all', BACKENDS]])('on %s', (_, some) => {
  const states = anyState(some);
  const writes = fc.array(fc.tuple(fc.array(fc.nat(40), { maxLength: 4 }), states), {
    maxLength: 4,
  });
  const side = (base, own) => own.reduce((state, write) => edited(state, ...write), base);

  test('the result and the conflicts are the model’s, from either side and through encode', () => {
    let conflicting = 0;
    const property = fc.property(states, writes, writes, writes, (first, common, left, right) => {
      const base = side(
        some[0].from([
          [1, first],
          ['a', { first }],
        ]),
        common.slice(2),
      );
      const [a, b] = [side(base, left), side(base, right)];
      for (const versions of [[base, a, b], [base, b, a], [base, a, b].map(again)]) {
        for (const winner of ['mine', 'theirs']) {
          const [expected, found] = [[], []];
          const model = modelMerge(...versions.map(modelOf), winner, expected);
          const merged = mergeVersions(
            ...versions,
            (conflict) => (found.push(conflictText(conflict)), winner),
          );
          assert.equal(textOf(modelOf(merged)), textOf(model));
          assert.deepEqual(found.sort(), expected.sort());
          conflicting += Math.sign(found.length);
        }
      }
      assert.equal(mergeVersions(base, a, again(base)), a);
      assert.equal(textOf(modelOf(mergeVersions(base, again(base), b))), textOf(modelOf(b)));
    });
    fc.assert(property, { seed: SEED, numRuns: 80 });
    expect(conflicting).toBeGreaterThan(30);
  });
});

describe.each([MapDict, AssocList])('the order of a $name', (M) => {
  const of = (keys) => M.from([...keys].map((key) => [key, 0]));
  const order = (d) => [...d.keys()].join('');

  test.each([
    ['abc', 'abcx', 'abcy', 'abcxy'],
    ['abc', 'cab', 'aybc', 'cayb'],
    ['abc', 'ac', 'aybc', 'acy'],
    ['abcd', 'abxcd', 'bcda', 'bxcda'],
    ['abcd', 'bcd', 'bcda', 'bcd'],
    ['abcd', 'bcda', 'bcd', 'bcd'],
    ['abc', 'xabc', 'abcx', 'xabc'],
  ])('%s, edited to %s and to %s, merges to %s', (base, mine, theirs, merged) => {
    expect(order(mergeVersions(of(base), of(mine), of(theirs)))).toBe(merged);
  });

  test('has an entry that is brought back in its place, with what was added before it', () => {
    const theirs = of('aybcd').set('b', 1).set('c', 1);
    expect(order(mergeVersions(of('abcd'), of('adx'), theirs, () => 'theirs'))).toBe('aybcdx');
  });

  test('is no conflict, even against a removal or in what both added', () => {
    expect(mergeVersions({ d: of('ab') }, { d: of('ba') }, {})).toEqual({});
    expect(order(mergeVersions({}, { d: of('ab') }, { d: of('ba') }).d)).toBe('ab');
  });

  test('keeps the spelling that either side gave a key', () => {
    const Folded = M.withKey(keyBy((key) => key.toLowerCase()));
    const [base, respelt, moved] = ['abc', 'Abc', 'bca'].map((keys) => Folded.from(of(keys)));
    expect(order(mergeVersions(base, respelt, moved))).toBe('bcA');
    expect(order(mergeVersions(base, moved, respelt))).toContain('A');
  });
});

test('the order is mine, with what theirs added, in any history of a large MapDict', () => {
  const keys = fc.uniqueArray(fc.nat(120));
  const base = MapDict.from(numbered(range(100)));
  const toggled = (own, offset) =>
    own.reduce((d, key) => (key < 100 ? d.remove(key) : d.set(key + offset, 0)), base);
  const property = fc.property(keys, keys, (left, right) => {
    const [mine, theirs] = [toggled(left, 0), toggled(right, 100)];
    const kept = [...mine.keys()].filter((key) => key >= 100 || theirs.has(key));
    const added = [...theirs.keys()].filter((key) => key >= 200);
    assert.deepEqual([...mergeVersions(base, mine, theirs).keys()], [...kept, ...added]);
  });
  fc.assert(property, { seed: SEED });
});

test('what theirs left alone is the very object of mine, and an idle side gives the other', () => {
  const base = { a: { n: 1 }, b: { n: 1, deep: {} }, tags: OrderedSet.from([1]) };
  const mine = { ...again(base), a: { n: 2 }, tags: base.tags.add(2) };
  const theirs = { ...base, b: { ...base.b, n: 3 }, tags: base.tags.remove(1).add(3) };
  const merged = mergeVersions(base, mine, theirs);
  expect([merged.a === mine.a, merged.b.deep === mine.b.deep]).toEqual([true, true]);
  expect(merged.tags.toList()).toEqual([2, 3]);
  expect(mergeVersions(base, again(base), theirs)).toBe(theirs);
});

describe('a conflict', () => {
  const base = { list: [1, 2], task: { n: 1 }, n: undefined };
  const mine = { list: [2], n: 1, new: 1 };
  const theirs = { list: [1, 2, 3], task: { n: 2 }, n: 2, new: undefined };

  test('has only the sides that have the place', () => {
    expect(conflictsOf(base, mine, theirs)).toStrictEqual([
      { path: ['list'], base: [1, 2], mine: [2], theirs: [1, 2, 3] },
      { path: ['task'], base: { n: 1 }, theirs: { n: 2 } },
      { path: ['n'], base: undefined, mine: 1, theirs: 2 },
      { path: ['new'], mine: 1, theirs: undefined },
    ]);
    expect(conflictsOf(0, 1, 2)).toEqual([{ path: [], base: 0, mine: 1, theirs: 2 }]);
  });

  test('is thrown with all the others, as an error that each copy of the package knows', () => {
    const merging = () => mergeVersions(base, mine, theirs);
    expect(merging).toThrow(ConflictError);
    expect(merging).toThrow(createRequire(import.meta.url)('ec-dictionary').ConflictError);
    expect(merging).toThrow('Both sides changed ["list"], ["task"], ["n"] and 1 more');
    expect(merging).toThrow(
      expect.objectContaining({ conflicts: conflictsOf(base, mine, theirs) }),
    );
  });

  test('takes any value that resolve gives', () => {
    const merged = mergeVersions(base, mine, theirs, () => ({ value: undefined }));
    expect(merged).toStrictEqual({
      list: undefined,
      task: undefined,
      n: undefined,
      new: undefined,
    });
  });

  test.each([undefined, null, 'ours', 3, {}, Promise.resolve('mine')])('refuses %o', (answer) => {
    const merging = () => mergeVersions(base, mine, theirs, () => answer);
    expect(merging).toThrow(TypeError);
    expect(merging).toThrow(/^resolve must give .* for \["list"\]/);
  });

  test('needs a function to resolve it', () => {
    expect(() => mergeVersions(1, 1, 1, 'mine')).toThrow(/resolve must be a function/);
  });
});

test('hostile names reach no prototype', () => {
  const [base, mine, theirs] = [
    '{"__proto__": {"a": 1}}',
    '{"constructor": {"prototype": {"polluted": 1}}}',
    '{"__proto__": {"a": 1, "polluted": 1}, "constructor": {"prototype": {"polluted": 2}}}',
  ].map((text) => JSON.parse(text));
  const merged = mergeVersions(base, mine, theirs, () => 'theirs');
  expect(Object.keys(merged).sort()).toEqual(['__proto__', 'constructor']);
  expect([merged.polluted, {}.polluted]).toEqual([undefined, undefined]);
});

test('the limits of keys apply', () => {
  const nested = (depth, leaf) => range(depth).reduce((inner) => ({ inner }), leaf);
  expect(conflictsOf(...[0, 1, 2].map((leaf) => nested(256, leaf)))[0].path).toHaveLength(256);
  expect(() => mergeVersions(...[0, 1, 2].map((leaf) => nested(257, leaf)))).toThrow(
    InvalidKeyError,
  );
  const loops = [[], [], []].map((loop) => (loop.push(loop), loop));
  expect(() => mergeVersions(...loops)).toThrow(InvalidKeyError);
  const doubled = (leaf) => range(40).reduce((part) => ({ a: part, b: part }), leaf);
  const merged = mergeVersions(doubled(0), doubled(1), doubled(2), () => 'theirs');
  expect(termKey.equals(merged, doubled(2))).toBe(true);
});

test.each([Dict, GbTree, MapDict])('two writes a side cost alike in a $name of any size', (M) => {
  const [Module, cost] = counting(M);
  for (const size of [1000, 100_000]) {
    const base = Module.from(numbered(range(size)));
    const mine = base.set(5, 'mine').remove(size / 2);
    const theirs = base.set(size / 2, 'theirs').set(-1, 'new');
    let merged;
    expect(cost(() => (merged = mergeVersions(base, mine, theirs, () => 'theirs')))).toBeLessThan(
      800,
    );
    expect([5, size / 2, -1].map((key) => merged.get(key))).toEqual(['mine', 'theirs', 'new']);
  }
});
