// What Node's and a test runner's deep equality, and checks for mutation, see of a dictionary.
import assert from 'node:assert';
import { defineBackend } from 'ec-dictionary';
import { describe, expect, test } from 'vitest';
import { AssocList, BACKENDS, inserted, range } from './support/backends.js';

describe.each(BACKENDS)('$name', (Module) => {
  test.each([1, 100])('deep equality tells dictionaries of %i entries apart', (size) => {
    const d = inserted(Module, range(size));
    for (const other of [d.set(0, 'other'), d.remove(0).set('other', 0)]) {
      expect(() => assert.deepStrictEqual(d, other)).toThrow(assert.AssertionError);
      expect(d).not.toEqual(other);
    }
    assert.deepStrictEqual(d, inserted(Module, range(size)));
  });

  test('every property reads the same twice, as checks for mutation expect', () => {
    const d = Module.from([['a', 1]]);
    for (const name of Object.keys(d)) expect(d[name], name).toBe(d[name]);
  });
});

test('deep equality sees through a state with #private fields', () => {
  class Box {
    #d;
    constructor(d) {
      this.#d = d;
    }
    get d() {
      return this.#d;
    }
  }
  const Boxed = defineBackend({
    name: 'Boxed',
    order: 'insertion',
    create: () => ({
      empty: () => new Box(AssocList.empty()),
      size: ({ d }) => d.size,
      get: ({ d }, key, fallback) => d.get(key, fallback),
      set: ({ d }, key, value) => new Box(d.set(key, value)),
      remove: ({ d }, key) => new Box(d.remove(key)),
      entries: ({ d }) => d,
    }),
  });
  expect(() => assert.deepStrictEqual(inserted(Boxed, ['a']), inserted(Boxed, ['b']))).toThrow(
    assert.AssertionError,
  );
  assert.deepStrictEqual(inserted(Boxed, ['a']), inserted(Boxed, ['a']));
});
