import { defineBackend, derive, lastEntry } from 'ec-dictionary';
import { describe, expect, test } from 'vitest';
import { listBackend, listBehaviour } from './support/minimal.js';

const PAIRS = [
  ['a', 1],
  ['b', 2],
];

/** Every callback, each with a use that reaches it. */
const USES = [
  ['empty', (M) => M.empty()],
  ['size', (M) => M.empty().size],
  ['get', (M) => M.empty().has('x')],
  ['set', (M) => M.empty().set('x', 1)],
  ['remove', (M) => M.empty().remove('x')],
  ['entries', (M) => [...M.empty()]],
  ['cursor', (M) => [...M.empty()]],
  ['edit', (M) => M.empty().batch((draft) => draft.set('x', 1))],
  ['from', (M) => M.from(PAIRS)],
  ['map', (M) => M.from(PAIRS).map(String)],
  ['filter', (M) => M.from(PAIRS).filter(Boolean)],
  ['unshared', (M) => M.from(PAIRS).diff(PAIRS)],
  ['merge', (M) => M.from(PAIRS).merge(PAIRS)],
  ['intersect', (M) => M.from(PAIRS).intersect(PAIRS)],
  ['difference', (M) => M.from(PAIRS).difference(PAIRS)],
  [lastEntry, (M) => M.from(PAIRS).last(), 'insertion'],
  ['rank', (M) => M.from(PAIRS).rank('b')],
  ['seek', (M) => M.from(PAIRS).at(1)],
  ['slice', (M) => M.from(PAIRS).split('b')],
];

const everyCallback = (sound) => ({
  ...sound,
  ...derive(sound),
  rank: (pairs, k) => pairs.filter(([other]) => other < k).length,
  seek: (pairs, index) => derive(sound).cursor(pairs.slice(index)),
  slice: (pairs, start, end) => pairs.slice(start, end),
});

// prettier-ignore
const DELAYS = {
  'is async': (fn) => async (...args) => fn(...args),
  'is an async generator': (fn) => async function* (...args) { yield fn(...args); },
  'returns a promise': (fn) => (...args) => Promise.resolve(fn(...args)),
  'returns a thenable': (fn) => (...args) => ({ then: (resolve) => resolve(fn(...args)) }),
};

function expectRefusal(use, name) {
  expect(use).toThrow(TypeError);
  expect(use).toThrow(`Mine's ${String(name)} is asynchronous, but backends are synchronous`);
}

describe.each(Object.entries(DELAYS))('what %s is refused', (_, delay) => {
  test.each(USES)('%s', (name, use, order = 'sorted') => {
    const make = () => listBackend(order, (b) => ({ [name]: delay(everyCallback(b)[name]) }));
    expectRefusal(() => use(make()), name);
  });

  test.each(['insertion', 'sorted'])('create, in %s order', (order) => {
    const create = delay((key) => listBehaviour(key, order));
    expectRefusal(() => defineBackend({ name: 'Mine', order, create }), 'create');
  });

  test("an editor's finish", () => {
    const edit = (b) => (s) => ({ ...derive(b).edit(s), finish: delay(() => s) });
    const Mine = listBackend('insertion', (b) => ({ edit: edit(b) }));
    expectRefusal(() => Mine.from(PAIRS), 'edit');
  });
});

test('a walk that is asynchronous within is refused, at every use', () => {
  const { 'is an async generator': generator, 'returns a promise': promised } = DELAYS;
  const walks = {
    entries: (s) => generator(() => s[0])(),
    cursor: () => ({ next: promised(() => false) }),
  };
  for (const [name, walk] of Object.entries(walks)) {
    const empty = listBackend('insertion', () => ({ [name]: walk })).empty();
    expectRefusal(() => empty.first(), name);
  }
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

  test('be a class with async helpers, of any name that its order leaves free', () => {
    class Behaviour {
      constructor(key) {
        Object.assign(this, listBehaviour(key, 'insertion'));
      }
      async save() {}
      async seek() {}
      async then() {}
    }
    const create = (key) => new Behaviour(key);
    const Mine = defineBackend({ name: 'Mine', order: 'insertion', create });
    expect(Mine.from(PAIRS).toList()).toEqual(PAIRS);
  });
});
