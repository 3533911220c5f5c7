import { defineBackend, derive } from 'ec-dictionary';
import { checkBackend, laws } from 'ec-dictionary/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEED } from './support/backends.js';
import { listBackend, listBehaviour } from './support/minimal.js';
import { OPTIONAL, memberOf, withEveryCallback } from './suite/every-callback.js';
import { failureOf } from './suite/paste.js';
import { lawOf } from './suite/pick-laws.js';

const PAIRS = [
  ['a', 1],
  ['b', 2],
];

/** Every callback, each with an order that uses it and a law that reaches it. */
const CALLBACKS = [
  ['empty', 'sorted', 'size counts'],
  ['size', 'sorted', 'size counts'],
  ['get', 'sorted', 'get finds'],
  ['set', 'sorted', 'get finds'],
  ['remove', 'sorted', 'remove takes'],
  ['entries', 'sorted', 'iteration yields'],
  ...OPTIONAL,
];

// prettier-ignore
const DELAYS = {
  'is async': (fn) => async (...args) => fn(...args),
  'is an async generator': (fn) => async function* (...args) { yield fn(...args); },
  'returns a promise': (fn) => (...args) => Promise.resolve(fn(...args)),
  'returns a thenable': (fn) => (...args) => ({ then: (resolve) => resolve(fn(...args)) }),
};

const delayed = (name, order, delay) =>
  listBackend(order, (b, key) => ({
    [memberOf(name)]: delay(withEveryCallback(b, key)[memberOf(name)]),
  }));

describe.each(Object.entries(DELAYS).slice(0, 2))('defineBackend refuses what %s', (_, delay) => {
  function expectRefusal(define, name) {
    expect(define).toThrow(TypeError);
    expect(define).toThrow(`Mine's ${String(name)} is asynchronous, but backends are synchronous`);
  }

  test.each(CALLBACKS)('%s', (name, order) => {
    expectRefusal(() => delayed(name, order, delay), memberOf(name));
  });

  test.each(['insertion', 'sorted'])('create, in %s order', (order) => {
    const create = delay((key) => listBehaviour(key, order));
    expectRefusal(() => defineBackend({ name: 'Mine', order, create }), 'create');
  });

  test("a class's method", () => {
    class Behaviour {}
    const create = (key) => {
      const sound = listBehaviour(key, 'insertion');
      return Object.assign(new Behaviour(), sound, { set: delay(sound.set) });
    };
    expectRefusal(() => defineBackend({ name: 'Mine', order: 'insertion', create }), 'set');
  });
});

describe.each(Object.entries(DELAYS).slice(2))('the suite names what %s', (_, delay) => {
  const diagnosisOf = (Module, law) => failureOf(lawOf(Module, law)).message;

  test.each(CALLBACKS)('%s', (name, order, law) => {
    expect(diagnosisOf(delayed(name, order, delay), law)).toContain(
      `Mine is asynchronous in its ${name}, but backends are synchronous`,
    );
  });

  test("an editor's finish", () => {
    const edit = (b) => (s) => ({ ...derive(b).edit(s), finish: delay(() => s) });
    const Mine = listBackend('insertion', (b) => ({ edit: edit(b) }));
    expect(diagnosisOf(Mine, 'batch does')).toContain("asynchronous in its edit's finish");
  });

  test("a cursor's next, and ends though that never does", () => {
    const Mine = listBackend('insertion', () => ({ cursor: () => ({ next: delay(() => false) }) }));
    const { ok, diagnosis } = checkBackend(Mine, { seed: SEED, runs: 1 });
    expect([ok, diagnosis]).toEqual([false, expect.stringContaining("in its cursor's next")]);
  });
});

test('a law that has seen a promise fails when it is tried again, and so do the later ones', () => {
  const all = laws(delayed('get', 'insertion', DELAYS['returns a promise']), { seed: SEED });
  for (const law of [all[0], all[0], all.at(-1)])
    expect(law.run).toThrow('asynchronous in its get');
});

test('the suite names entries that can only be walked asynchronously', () => {
  const entries = (s) => DELAYS['is an async generator'](() => s[0])();
  const Mine = listBackend('insertion', () => ({ entries }));
  expect(failureOf(lawOf(Mine, 'iteration yields')).message).toContain('in its entries');
});

test('a faulty backend that holds promises is not said to be asynchronous', () => {
  const Mine = listBackend('insertion', () => ({ remove: (s) => s }));
  const values = fc.nat().map((n) => Promise.resolve(n));
  expect(failureOf(lawOf(Mine, 'remove takes', { values })).message).not.toContain('asynchronous');
});

describe('a sound backend may', () => {
  test('hold promises, and be given one as a fallback', () => {
    const promise = Promise.resolve(1);
    expect(listBackend('sorted').empty().set(promise, promise).get(promise)).toBe(promise);
    expect(listBackend('sorted').empty().get('a', promise)).toBe(promise);
  });

  test('have a state with an entry called then', () => {
    const Mine = listBackend('unspecified', () => ({
      empty: () => ({}),
      size: (record) => Object.keys(record).length,
      set: (record, k, value) => ({ ...record, [k]: value }),
    }));
    expect(Mine.empty().set('then', () => {}).size).toBe(1);
  });

  test('be a class with fields and async helpers, of any name that its order leaves free', () => {
    class Behaviour {
      constructor(key) {
        Object.assign(this, listBehaviour(key, 'insertion'));
      }
      rank = 1;
      async save() {}
      async seek() {}
      async then() {}
    }
    const create = (key) => new Behaviour(key);
    const Mine = defineBackend({ name: 'Mine', order: 'insertion', create });
    expect(Mine.from(PAIRS).toList()).toEqual(PAIRS);
  });
});
