import { runInNewContext } from 'node:vm';
import {
  Dict,
  GbTree,
  InvalidKeyError,
  MapDict,
  identityKey,
  isDictionary,
  termKey,
} from 'ec-dictionary';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEED, range } from '../support/backends.js';

const REFERENCES = [new Map(), new Map(), () => {}, /x/, Symbol('x'), Symbol('x'), Symbol.for('x')];

// Few different atoms, so that equal terms come up often.
const { term } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      undefined,
      null,
      true,
      false,
      0,
      -0,
      1,
      1n,
      0.5,
      NaN,
      Infinity,
      2 ** 53,
      2n ** 53n + 1n,
      '',
      '1',
      ...REFERENCES,
    ),
    fc.constantFrom(0, 1, NaN).map((time) => new Date(time)),
    fc.uint8Array({ max: 1, maxLength: 2 }),
    fc.array(tie('term'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom('a', 'b'), tie('term')),
    fc.array(fc.tuple(tie('term'), tie('term')), { maxLength: 2 }).map(Dict.from),
  ),
}));

/** An equal term that shares no container with the original, and is laid out differently. */
function twin(value) {
  if (value === 0) return -value;
  if (value instanceof Date) return new Date(value);
  if (value instanceof Uint8Array) return Buffer.from(value);
  if (Array.isArray(value)) return value.map(twin);
  if (isDictionary(value)) return MapDict.from(twin(value.toList()).reverse());
  if (typeof value !== 'object' || !value || REFERENCES.includes(value)) return value;
  return Object.assign(
    Object.create(null),
    Object.fromEntries(twin(Object.entries(value)).reverse()),
  );
}

const check = (...parts) => fc.assert(fc.property(...parts), { seed: SEED, numRuns: 3000 });

describe.each([
  ['termKey', termKey],
  ['identityKey', identityKey],
])('%s', (_, { equals, hash, compare }) => {
  test('equality, hash and order agree', () => {
    check(term, term, (a, b) => {
      expect(compare(a, b) === 0).toBe(equals(a, b));
      expect(Math.sign(compare(a, b)) + Math.sign(compare(b, a))).toBe(0);
      expect(hash(a)).toBe((equals(a, b) ? hash(b) : hash(a)) | 0);
    });
  });

  test('the order is transitive', () => {
    check(fc.array(term, { minLength: 3, maxLength: 6 }), (terms) => {
      const sorted = terms.map((t) => [t]).sort(([a], [b]) => compare(a, b));
      return sorted.every(([a], i) => sorted.slice(i).every(([b]) => compare(a, b) <= 0));
    });
  });
});

test('a copy is the same key', () => {
  check(term, (a) => {
    const b = twin(a);
    return (
      termKey.equals(a, b) && termKey.compare(a, b) === 0 && termKey.hash(a) === termKey.hash(b)
    );
  });
});

test('the order is the documented one', () => {
  // prettier-ignore
  const ascending = [
    undefined, null, false, true, -Infinity, -1n, 0, 0n, 0.5, 1, 1n, 2 ** 53, 2n ** 53n + 1n, Infinity, NaN,
    '', '1', 'Z', 'a', '\u{1F600}', '\uFFFF', Symbol.for('a'), Symbol('a'), new Date(0), new Date(NaN),
    Uint8Array.of(), Uint8Array.of(1), [], [1], [1, 0], [2], [NaN], {}, { a: 1 }, { a: 2 }, { b: 0 },
    Dict.empty(), GbTree.from([[1, 1]]), new Map(), () => {},
  ];
  for (const [i, a] of ascending.entries()) {
    for (const [j, b] of ascending.entries())
      expect([i, j, Math.sign(termKey.compare(a, b)) + 0]).toEqual([i, j, Math.sign(i - j)]);
  }
  expect([...GbTree.from(ascending.toReversed().map((key) => [key, 0])).keys()]).toEqual(ascending);
});

test('values from another realm are the same keys', () => {
  const code = '[{ a: [1] }, new Date(5), Uint8Array.of(1)]';
  expect(
    Dict.from([[runInNewContext(code), 'found']]).get([{ a: [1] }, new Date(5), Uint8Array.of(1)]),
  ).toBe('found');
});

test('objects that only look plain are keys by reference, and symbol properties count', () => {
  class Point {}
  const distinct = [
    {},
    Math,
    JSON,
    new Point(),
    new Point(),
    Object.create(Object.create(null)),
    { [Symbol()]: 1 },
    new Int8Array(),
    new Uint8Array(),
  ];
  expect(Dict.from(distinct.map((key) => [key, 0])).size).toBe(distinct.length);
});

test('a key may be nested 256 deep, and no deeper', () => {
  for (const wrap of [(inner) => [inner], (inner) => ({ inner })]) {
    const nested = (depth) => range(depth).reduce(wrap, 0);
    expect(termKey.hash(nested(256))).toBe(termKey.hash(nested(256)));
    expect(termKey.equals(nested(256), nested(256))).toBe(true);
    expect(() => termKey.hash(nested(257))).toThrow(InvalidKeyError);
    expect(() => termKey.compare(nested(257), nested(257))).toThrow(InvalidKeyError);
  }
});

test('keys are not frozen or tagged', () => {
  const keys = [{}, [], new Map()];
  for (const key of [termKey, identityKey]) Dict.withKey(key).from(keys.map((k) => [k, 0]));
  expect(keys.map((key) => [Object.isExtensible(key), Reflect.ownKeys(key).length])).toEqual([
    [true, 0],
    [true, 1],
    [true, 0],
  ]);
});

test('from sorts many tuples as termKey does, whatever their columns hold', () => {
  const column = fc.constantFrom(
    fc.integer({ min: -2, max: 2 }),
    fc.constantFrom(0, -0, 0.5, NaN, 2 ** 40),
    fc.constantFrom('', 'a', 'ab', 'é'),
    fc.constantFrom(0, 1, 2).map((time) => new Date(time)),
    fc.constantFrom(new Date(1), new Date(NaN), 1, '1', 1n, undefined),
    fc.array(fc.nat(1), { maxLength: 2 }),
    fc.tuple(fc.nat(1), fc.tuple(fc.constantFrom('a', 'b'), fc.nat(9))),
  );
  const tuples = fc
    .array(column, { maxLength: 3 })
    .chain((columns) => fc.array(fc.tuple(...columns), { minLength: 60, maxLength: 150 }));
  const property = fc.property(tuples, (keys) => {
    const oneByOne = keys.reduce((d, key, i) => d.set(key, i), GbTree.empty());
    expect(GbTree.from(keys.map((key, i) => [key, i])).toList()).toEqual(oneByOne.toList());
  });
  fc.assert(property, { seed: SEED });
});
