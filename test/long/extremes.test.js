// Faults that show only at the ends of a range, or on its simplest item, are caught on every seed.
import { derive, lastEntry, termKey } from 'ec-dictionary';
import { checkBackend } from 'ec-dictionary/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listBackend } from '../support/minimal.js';
import { expectToShowFault, failureOf } from '../suite/paste.js';
import { patriciaTrie } from '../suite/patricia-trie.js';
import { failures, lawOf } from '../suite/pick-laws.js';

const LOWEST = -(2 ** 31);
const extremeLaw = (Module, options) => lawOf(Module, 'the simplest and the extreme', options);

function expectCaught(make, options) {
  const failure = failureOf(extremeLaw(make(), options));
  expect(failure).toBeDefined();
  expectToShowFault(failure, make());
}

describe('a Patricia trie', () => {
  const keys = fc.integer();

  test('passes', () => {
    expect(failures(checkBackend(patriciaTrie(), { seed: 1, runs: 5, keys }))).toEqual([]);
  });

  test.each([
    ['on its own side', 6, (leaf, _, isMine) => leaf.prefix === LOWEST && isMine],
    ["on the other's", 1, (leaf, _, isMine) => leaf.prefix === LOWEST && !isMine],
    ['against a branch', 1, (leaf, other, isMine) => leaf.prefix === LOWEST && isMine && other.bit],
  ])(
    'whose difference overlooks the lowest key %s fails, on %i of as many seeds',
    (_, seeds, overlooks) => {
      for (let seed = 1; seed <= seeds; seed++)
        expectCaught(() => patriciaTrie(overlooks), { seed, keys });
    },
  );
});

// prettier-ignore
const ITEMS = [
  ['the highest integer', fc.integer(), 2 ** 31 - 1],
  ['-1', fc.integer(), -1],
  ['the highest nat', fc.nat(123_456), 123_456],
  ['the lowest of a range', fc.integer({ min: 1000, max: 9e6 }), 1000],
  ['the lowest bigint', fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), -(2n ** 63n)],
  ['2 ** 64 among bigints', fc.bigInt(), 2n ** 64n],
  ['NaN', fc.double(), NaN],
  ['the smallest double', fc.double(), Number.MIN_VALUE],
  ['the highest finite float', fc.float({ noNaN: true, noDefaultInfinity: true }), 3.4028234663852886e38],
  ['the empty string', fc.string(), ''],
  ['the longest string', fc.string({ maxLength: 7 }), '~~~~~~~'],
  ['the empty array', fc.array(fc.nat()), []],
  ['the highest pair', fc.tuple(fc.nat(999), fc.nat(999)), [999, 999]],
  ['the highest of a mapped range', fc.nat(99_999).map((n) => `id${n}`), 'id99999'],
  ['the lowest of a filtered range', fc.integer().filter((n) => n % 2 === 0), LOWEST],
  ['the end of a second branch', fc.oneof(fc.string(), fc.nat(99_999)), 99_999],
];

describe.each(ITEMS)('%s', (_, arbitrary, item) => {
  test.each([
    ['keys', 0],
    ['values', 1],
  ])('is among the %s that meet merge', (option, side) => {
    const make = () =>
      listBackend('sorted', (b) => ({
        merge: (mine, theirs, resolve) =>
          derive(b).merge(
            mine,
            theirs.filter((pair) => !termKey.equals(pair[side], item)),
            resolve,
          ),
      }));
    expect(failureOf(extremeLaw(make(), { [option]: arbitrary }))).toBeDefined();
  });
});

// Each callback, with the position of a state that it then reads without the lowest key.
// prettier-ignore
test.each([
  ['cursor', 0], ['edit', 0], ['from', 0], ['map', 0], ['filter', 0], [lastEntry, 0],
  ...['unshared', 'merge', 'intersect', 'difference'].map((name) => [name, 0]),
  ...['merge', 'intersect', 'difference'].map((name) => [name, 1]),
])('the lowest key meets %s, in argument %i', (name, at) => {
  const blind = (s) => (s.some(([k]) => k === LOWEST) ? s.filter(([k]) => k !== LOWEST) : s);
  const make = () =>
    listBackend('insertion', (b) => ({
      [name]: (...args) => derive(b)[name](...args.with(at, blind(args[at]))),
    }));
  expectCaught(make, { keys: fc.integer() });
});

test('an arbitrary that throws at its extreme is still of use', () => {
  const values = fc.integer().map((n) => (n === LOWEST ? null.value : n));
  expect(failureOf(extremeLaw(listBackend('sorted'), { values, runs: 3 }))).toBeUndefined();
});
