import assert from 'node:assert/strict';
import {
  Dict,
  KeyNotFoundError,
  getIn,
  isDictionary,
  mergeIn,
  removeIn,
  setIn,
  updateIn,
} from 'ec-dictionary';
import { HashSet } from 'ec-dictionary/set';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BACKENDS, SEED } from './support/backends.js';
import { anyState, picture } from './support/states.js';

const NEW = Symbol('new');

/** The steps of a container with what each leads to, or `undefined` for anything else. */
function childrenOf(value) {
  if (isDictionary(value) || Array.isArray(value)) return [...value.entries()];
  const isPlain =
    Object(value) === value && [Object.prototype, null].includes(Object.getPrototypeOf(value));
  return isPlain ? Object.entries(value) : undefined;
}

/** Every path of a state, each with its value. */
function placesIn(value, path = []) {
  const below = (childrenOf(value) ?? []).flatMap(([step, child]) =>
    placesIn(child, [...path, step]),
  );
  return [[path, value], ...below];
}

const startsWith = (path, start) =>
  start.every((step, i) => i < path.length && Object.is(step, path[i]));

function forAllPlaces(check) {
  const property = fc.property(anyState(BACKENDS), (state) => {
    const before = picture(state);
    for (const [path, value] of placesIn(state)) check(state, path, value);
    assert.deepEqual(picture(state), before, 'the root has not changed');
  });
  fc.assert(property, { seed: SEED, numRuns: 150 });
}

describe('at every place of a generated state', () => {
  test('getIn gives the value, and the fallback one step further', () => {
    forAllPlaces((state, path, value) => {
      assert.equal(getIn(state, path, NEW), value);
      assert.equal(getIn(state, [...path, 'hasOwnProperty'], NEW), NEW);
      assert.equal(getIn(state, [...path, 'length', 0]), undefined);
    });
  });

  test('setIn changes that place, and shares all that is off the path', () => {
    forAllPlaces((state, path, value) => {
      assert.equal(setIn(state, path, value), state);
      const next = setIn(state, path, NEW);
      assert.equal(getIn(next, path), NEW);
      for (const [other, kept] of placesIn(state)) {
        if (!startsWith(other, path) && !startsWith(path, other))
          assert.equal(getIn(next, other, NEW), kept);
      }
      assert.deepEqual(picture(setIn(next, path, value)), picture(state));
    });
  });

  test('updateIn is setIn of what the function makes of the value', () => {
    forAllPlaces((state, path, value) => {
      const next = updateIn(state, path, (...args) => args);
      assert.deepEqual(picture(next), picture(setIn(state, path, [value])));
    });
  });

  test('a new last step can be added, and removed again', () => {
    forAllPlaces((state, path, value) => {
      const absent = [...path, Array.isArray(value) ? value.length : 'new'];
      assert.equal(removeIn(state, absent), state);
      assert.equal(removeIn(state, [...absent, 'deeper']), state);
      if (!childrenOf(value)) return assert.throws(() => setIn(state, absent, NEW), TypeError);
      assert.throws(() => setIn(state, [...absent, 'deeper'], NEW), KeyNotFoundError);
      const next = setIn(state, absent, undefined);
      assert.equal(getIn(next, absent, NEW), undefined);
      assert.deepEqual(picture(removeIn(next, absent)), picture(state));
    });
  });

  test('removeIn takes out just the last step', () => {
    forAllPlaces((state, path) => {
      if (path.length === 0) return;
      const parent = path.slice(0, -1);
      const [before, after] = [state, removeIn(state, path)].map((root) => getIn(root, parent));
      const kept = childrenOf(before).filter(([step]) => !Object.is(step, path.at(-1)));
      assert.equal(childrenOf(after).length, kept.length);
      for (const [i, [step, child]] of kept.entries()) {
        assert.equal(getIn(after, [Array.isArray(after) ? i : step], NEW), child);
      }
    });
  });
});

test('an absent earlier step is an error that shows the path', () => {
  const state = { projects: Dict.empty(), list: [1] };
  expect(() => updateIn(state, ['projects', [1, 2], 'name'], String)).toThrow(
    expect.objectContaining({
      name: 'KeyNotFoundError',
      key: [1, 2],
      message: expect.stringContaining('["projects", [1, 2], "name"]'),
    }),
  );
  expect(() => setIn(state, ['list', 2], 0)).toThrow(/only at its end/);
  expect(() => setIn(state, ['list', -1], 0)).toThrow(/no index/);
  expect(() => setIn(state, [[1]], 0)).toThrow(/cannot name a property/);
});

test('a path never enters a prototype, an instance or a set', () => {
  const next = setIn({}, ['__proto__'], { polluted: true });
  expect([Object.keys(next), next.polluted]).toEqual([['__proto__'], undefined]);
  expect(() => setIn({}, ['__proto__', 'polluted'], true)).toThrow(KeyNotFoundError);
  expect(() => setIn({}, ['constructor', 'prototype', 'polluted'], true)).toThrow(KeyNotFoundError);
  expect({}.polluted).toBeUndefined();
  for (const leaf of [new URL('https://example.org'), new Map([['size', 1]]), HashSet.empty()]) {
    expect(getIn({ leaf }, ['leaf', 'size'], NEW)).toBe(NEW);
    expect(() => setIn({ leaf }, ['leaf', 'size'], 1)).toThrow(/needs a dictionary/);
  }
});

test('a frozen state can be written to', () => {
  const state = Object.freeze({ list: Object.freeze([Object.freeze({ done: false })]) });
  expect(setIn(state, ['list', 0, 'done'], true)).toEqual({ list: [{ done: true }] });
  expect(removeIn(state, ['list', 0, 'done'])).toEqual({ list: [{}] });
});

test('in an array, a string that spells an index is that index', () => {
  const state = { rows: [{ qty: 4 }], byId: Dict.from([[0, 'number']]) };
  expect(getIn(state, 'rows.0.qty'.split('.'))).toBe(4);
  expect(updateIn(state, ['rows', '0', 'qty'], (n) => n + 1).rows).toEqual([{ qty: 5 }]);
  expect(setIn(state, ['rows', '1'], 0).rows).toEqual([{ qty: 4 }, 0]);
  expect(removeIn(state, ['rows', '0']).rows).toEqual([]);
  for (const step of ['', ' 0', '00', '+0', '-0', '0.0', '0x0', '0e0', '-1', 'NaN', 0n, [0]]) {
    expect(getIn(state, ['rows', step], NEW)).toBe(NEW);
    expect(() => setIn(state, ['rows', step], 0)).toThrow(/no index/);
  }
  expect(getIn(state, ['byId', '0'], NEW)).toBe(NEW);
});

describe('mergeIn', () => {
  const state = { task: { title: 'a', tags: { x: 1 } }, stock: Dict.fromObject({ fig: 1 }), n: [] };

  test('sets fields and entries, from an object or from pairs, and not deeply', () => {
    for (const fields of [{ tags: { y: 2 } }, new Map([['tags', { y: 2 }]])]) {
      expect(mergeIn(state, ['task'], fields).task).toEqual({ title: 'a', tags: { y: 2 } });
      expect(mergeIn(state, ['stock'], fields).stock.toObject()).toEqual({
        fig: 1,
        tags: { y: 2 },
      });
    }
    expect(Object.keys(mergeIn({}, [], { due: undefined }))).toEqual(['due']);
    expect(mergeIn({}, [], JSON.parse('{"__proto__":{"polluted":1}}')).polluted).toBeUndefined();
  });

  test('gives the root itself if nothing changes', () => {
    expect(mergeIn(state, ['task'], { ...state.task })).toBe(state);
    expect(mergeIn(state, ['stock'], { fig: 1 })).toBe(state);
  });

  test('says what it cannot merge', () => {
    expect(() => mergeIn(state, ['n'], {})).toThrow('or a dictionary at ["n"], got []');
    expect(() => mergeIn(state, ['none'], {})).toThrow('at ["none"], got undefined');
    expect(() => mergeIn(state, ['none', 'deeper'], {})).toThrow(KeyNotFoundError);
    expect(() => mergeIn(state, ['task'], 'title')).toThrow(/plain object or pairs/);
    expect(() => mergeIn(state, ['task'], ['title'])).toThrow(/\[name, value\] pair/);
  });
});

test('bad arguments', () => {
  expect(() => getIn({}, 'a.b')).toThrow(/array of steps, got "a.b"/);
  expect(() => updateIn({}, ['a'], 1)).toThrow(/must be a function/);
  expect(() => removeIn({}, [])).toThrow(/one step or more/);
});
