import { createRequire } from 'node:module';
import * as esm from 'ec-dictionary';
import {
  GbTree,
  InvalidKeyError,
  KeyNotFoundError,
  OrdDict,
  defineBackend,
  defineKey,
  keyBy,
  reverseKey,
} from 'ec-dictionary';
import { HashSet } from 'ec-dictionary/set';
import { describe, expect, test } from 'vitest';
import { BACKENDS, BUILT_IN, inserted, numbered, range } from './support/backends.js';

function cyclic() {
  const key = { list: [] };
  key.list.push(key);
  return key;
}

function thrown(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

describe.each(BACKENDS)('$name', (Module) => {
  const d = inserted(Module, range(50));

  test.each([
    [{ a: 1 }, /iterable, got \{"a": 1\}: for an object use fromObject/],
    [undefined, /iterable, got undefined/],
    [[1, 2], /Entry 0 must be a \[key, value\] pair, got 1/],
    [['ab'], /Entry 0 .* got "ab"/],
    [[['a', 1], ['b']], /Entry 1 .* got \["b"\]/],
    [new Set([['a', 1, 2]]), /Entry 0 .* got \["a", 1, 2\]/],
  ])('pairs that are %j', (input, message) => {
    for (const method of ['merge', 'intersect', 'difference', 'equals', 'diff'])
      expect(() => d[method](input)).toThrow(message);
    expect(() => Module.from(input)).toThrow(message);
  });

  test.each([null, 'text', [['a', 1]], new Map()])('fromObject(%j)', (input) => {
    expect(() => Module.fromObject(input)).toThrow(
      /Expected a non-iterable object.*for pairs use from/,
    );
  });

  test('a callback that is no function, even if it would not be called', () => {
    for (const method of ['map', 'filter', 'forEach', 'reduce', 'batch']) {
      expect(() => Module.empty()[method]()).toThrow(
        'The callback must be a function, got undefined',
      );
    }
    expect(() => d.update(1, 5)).toThrow('must be a function, got 5');
    expect(() => d.merge([], 'theirs')).toThrow('must be a function, got "theirs"');
  });

  test('fetch of a missing key', () => {
    const error = thrown(() => d.fetch(['x', 1n]));
    expect(error).toBeInstanceOf(KeyNotFoundError);
    expect(error.key).toEqual(['x', 1n]);
    expect(String(error)).toBe('KeyNotFoundError: Key ["x", 1n] not found: use get or has');
  });

  test('a huge or cyclic key is abbreviated', () => {
    const ById = Module.withKey(keyBy(() => 0));
    for (const key of ['x'.repeat(1e6), range(1e5), cyclic(), 10n ** 500n]) {
      expect(thrown(() => ById.empty().fetch(key)).message).toMatch(/^Key .{1,101} not found/);
    }
  });

  test('a cyclic key is never stored', () => {
    for (const store of [
      () => Module.empty().set(cyclic(), 1),
      () => d.update(cyclic(), () => 1),
      () => Module.from([[cyclic(), 1]]),
      () => Module.groupBy([1], cyclic),
      () => d.batch((draft) => draft.set(0, 'lost').set(cyclic(), 1)),
    ]) {
      expect(store).toThrow(InvalidKeyError);
      expect(store).toThrow(/cyclic or nested over 256 deep: use keyBy, identityKey/);
    }
    expect(d.equals(numbered(range(50)))).toBe(true);
  });

  test('a broken comparator, even one caught inside a batch', () => {
    const numbers = inserted(Module.withKey(defineKey({ compare: (a, b) => a - b })), range(200));
    expect(() => numbers.set('x', 1)).toThrow(/compare must return a number, got NaN for \[.*"x"/);
    const next = numbers.batch((draft) => {
      draft.set(200, 200);
      expect(() => draft.set('x', 1)).toThrow(/NaN/);
      draft.set(201, 201);
    });
    expect(numbers.equals(numbered(range(200)))).toBe(true);
    expect(next.equals(numbered(range(202)))).toBe(true);
    expect(() => inserted(Module.withKey(defineKey({ compare: (a, b) => a > b })), [1, 2])).toThrow(
      /got (true|false)/,
    );
  });

  test('a draft used late', () => {
    let leaked;
    const next = d.batch((draft) => (leaked = draft.set('a', 1)));
    for (const use of [
      () => leaked.size,
      () => leaked.get(1),
      () => leaked.has(1),
      () => leaked.set(1, 2),
      () => leaked.remove(1),
      () => leaked.update(1, String),
    ]) {
      expect(use).toThrow("The draft's batch has ended");
    }
    expect([next.size, next.get(1)]).toEqual([51, 1]);
  });

  test('an async batch, with no unhandled rejection after it', async () => {
    expect(() =>
      d.batch(async (draft) => {
        draft.set(0, 'lost');
        await null;
        draft.set(1, 'lost');
      }),
    ).toThrow('batch needs a synchronous callback');
    await new Promise(setImmediate);
    expect([d.get(0), d.get(1)]).toEqual([0, 1]);
  });

  test('reduce asks for its initial value', () => {
    const d = Module.from([['a', 1]]);
    expect(() => d.reduce((a, b) => a + b)).toThrow(TypeError);
    expect(() => d.reduce((a, b) => a + b)).toThrow(/initial value/);
    expect(d.reduce((a, b) => a ?? b, undefined)).toBe(1);
  });

  test('a comparator or a Key given where a dictionary is made', () => {
    for (const order of [(a, b) => b - a, defineKey({ compare: (a, b) => b - a })]) {
      expect(() => Module.from([[1, 1]], order)).toThrow(/withKey/);
      expect(() => Module.fromObject({}, order)).toThrow(/withKey/);
      expect(() => Module.groupBy([], String, order)).toThrow(/withKey/);
      expect(() => Module.empty(order)).toThrow(/withKey/);
      expect(() => HashSet.from([], order)).toThrow(/withKey/);
    }
    expect([[[1, 1]], []].map(Module.from).map((d) => d.size)).toEqual([1, 0]);
  });
});

const unordered = defineKey({ equals: Object.is });

test.each([GbTree, OrdDict])('$name refuses an unordered Key and unknown bounds', (Module) => {
  expect(() => Module.withKey(unordered)).toThrow(
    `${Module.name} is sorted, so its Key needs compare`,
  );
  expect(() => Module.empty().range({ start: 1 })).toThrow(
    'range takes { from, to, prefix, gt, gte, lt, lte, offset, limit, reverse }, got {"start": 1}',
  );
  expect(() => Module.empty().range(1, 5)).toThrow('range takes');
});

test('what is not a Key', () => {
  for (const Module of BUILT_IN)
    expect(() => Module.withKey((a, b) => a - b)).toThrow('A Key needs { compare } or { equals }');
  expect(() => defineKey()).toThrow('A Key needs');
  expect(() => defineKey({ compare: 'asc' })).toThrow(
    `A Key's compare must be a function, got "asc"`,
  );
  expect(() => defineKey({ equals: Object.is, hash: String }).hash(1)).toThrow(
    'hash must return a number, got "1"',
  );
  expect(() => keyBy('id')).toThrow("keyBy's projection must be a function");
  expect(() => reverseKey(unordered)).toThrow('reverseKey needs an ordered Key');
});

describe('defineBackend', () => {
  const six = Object.fromEntries(
    ['empty', 'size', 'get', 'set', 'remove', 'entries'].map((name) => [name, () => []]),
  );
  const define = (behaviour) => () =>
    defineBackend({ name: 'Mine', order: 'insertion', create: () => behaviour });

  test.each(Object.keys(six))('refuses a backend without %s', (name) => {
    expect(define({ ...six, [name]: undefined })).toThrow(
      `Mine's callback ${name} must be a function`,
    );
  });

  test('refuses a misspelt callback, order or name', () => {
    expect(define({ ...six, fitler() {} })).toThrow(/Mine's callback fitler is none of .*filter/);
    expect(define({ ...six, merge: true })).toThrow("Mine's callback merge must be a function");
    expect(define(undefined)).toThrow("Mine's callback empty must be a function");
    expect(() => defineBackend({ name: 'Mine', order: 'hashed', create: () => six })).toThrow(
      /an order in \["unspecified"/,
    );
    expect(() => defineBackend({ name: 'Mine', order: 'sorted' })).toThrow(
      "Mine's create must be a function",
    );
    expect(() => defineBackend()).toThrow('A backend needs a name');
  });
});

test("an error of one copy of the package is an instance of the other's class", () => {
  const cjs = createRequire(import.meta.url)('ec-dictionary');
  expect(cjs.KeyNotFoundError).not.toBe(esm.KeyNotFoundError);
  const cyclic = [];
  cyclic.push(cyclic);
  for (const [thrower, catcher] of [
    [cjs, esm],
    [esm, cjs],
  ]) {
    expect(() => thrower.Dict.empty().fetch(1)).toThrow(catcher.KeyNotFoundError);
    expect(() => thrower.Dict.empty().set(cyclic, 1)).toThrow(catcher.InvalidKeyError);
    class Mine extends catcher.KeyNotFoundError {}
    expect(new thrower.KeyNotFoundError(1) instanceof Mine).toBe(false);
    expect(new Mine(1) instanceof thrower.KeyNotFoundError).toBe(true);
    expect(new TypeError() instanceof catcher.InvalidKeyError).toBe(false);
  }
});
