// A large MapDict's index is a table of hashes. These tests stand on both sides of its thresholds.
import assert from 'node:assert/strict';
import { MapDict, identityKey, termKey, toTerm } from 'ec-dictionary';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mix } from '../../build/keys/hash.js';
import { hintsFor } from '../../build/structures/insertion-log/hint-table.js';
import { SEED, inserted, numbered, range } from '../support/backends.js';
import { CHECKS } from '../support/invariants.js';

/** Two different keys with one hash. */
function twins(keyOf) {
  const seen = new Map();
  for (let n = 0; ; n++) {
    const hash = termKey.hash(keyOf(n));
    if (seen.has(hash)) return [keyOf(seen.get(hash)), keyOf(n)];
    seen.set(hash, n);
  }
}

const scrambled = (n) => Math.imul(n, 0x2545f491).toString(36) + n.toString(7);
const TWINS = twins(scrambled);
const word = (n) => `w${n}`;

function expectSame(d, map, absent = []) {
  CHECKS.MapDict(d.state, d.module.key);
  assert.deepEqual(d.toList(), [...map]);
  for (const key of [...map.keys(), ...absent]) assert.equal(d.get(key), map.get(key));
}

test('a table serves many numbers, and very many short strings', () => {
  const isTable = (count, sample) => !(hintsFor(count, () => sample) instanceof Map);
  expect([isTable(511, 1), isTable(512, 1)]).toEqual([false, true]);
  expect([isTable(16_383, 'a'), isTable(16_384, 'a')]).toEqual([false, true]);
  expect([20, 21].map((length) => isTable(1e5, 'a'.repeat(length)))).toEqual([true, false]);
  expect(isTable(1e5, Symbol())).toBe(false);
});

test('no one key chooses the index for all, and a table never hashes a long string', () => {
  const long = range(2000).map((n) => `${n}`.padEnd(1000, 'x'));
  for (const odd of [0, 1000, 1999]) {
    expect(hintsFor(2000, (i) => (i === odd ? 0 : long[i]))).toBeInstanceOf(Map);
    expect(hintsFor(2000, (i) => (i === odd ? long[0] : i))).not.toBeInstanceOf(Map);
  }
  const hints = hintsFor(2000, () => 0);
  long.forEach((key, ticket) => hints.set(key, ticket));
  expect([hints.size, hints.open().size]).toEqual([2000, 0]);
  expect(long.map((key) => hints.get(key))).toEqual(range(2000));
});

test.each([
  ['numbers', 511, Number],
  ['numbers', 512, Number],
  ['strings', 16_383, word],
  ['strings', 16_384, word],
])('a MapDict of %s, %i of them, takes any other key as a native Map does', (_, size, keyOf) => {
  const others = [...TWINS, NaN, 0.5, termKey.hash(0.5), null, 1n, Symbol(), 'x'.repeat(17_000)];
  const keys = [...others, ...range(6).map((n) => keyOf(size - 3 + n))];
  const write = fc.tuple(fc.nat(3), fc.boolean(), fc.shuffledSubarray(keys));
  const pairs = numbered(range(size).map(keyOf));
  const property = fc.property(fc.array(write, { minLength: 6 }), fc.boolean(), (writes, isOwn) => {
    const versions = [[MapDict.withKey(isOwn ? termKey : identityKey).from(pairs), new Map(pairs)]];
    for (const [back, isRemoval, some] of writes) {
      const [d, map] = versions.at(-1 - back) ?? versions[0];
      const model = new Map(isRemoval ? map : [...map, ...numbered(some)]);
      if (isRemoval) some.forEach((key) => model.delete(key));
      versions.push([isRemoval ? d.removeAll(some) : d.merge(numbered(some)), model]);
    }
    for (const [d, map] of versions) for (const key of keys) assert.equal(d.get(key), map.get(key));
    expectSame(...versions.at(-1));
  });
  fc.assert(property, { seed: SEED, numRuns: size < 1000 ? 40 : 4 });
});

test.each([
  ['two keys with one hash', TWINS],
  ['the first of them twice', [...TWINS, TWINS[0]]],
  ['the second of them twice', [...TWINS, TWINS[1]]],
])('from takes %s among many', (_, keys) => {
  const pairs = numbered([...range(16_384).map(word), ...keys]);
  expectSame(MapDict.from(pairs), new Map(pairs));
});

test('a table finds a key by an object that stands for it', () => {
  const d = MapDict.from(numbered([...range(600), 'a']));
  expect([599, 'a'].map((term) => d.get({ [toTerm]: () => term }))).toEqual([599, 600]);
});

test('a table grows, is outgrown and is shed, and its versions stay right', () => {
  const keys = range(5000).map((n) => n * 1024);
  const first = MapDict.from(numbered(keys.slice(0, 512)));
  const grown = keys.reduce((d, key, i) => d.set(key, i), first);
  const shrunk = keys.slice(40).reduce((d, key) => d.remove(key), grown);
  for (const d of [first, grown, shrunk, inserted(MapDict, keys)]) {
    expectSame(d, new Map(numbered(keys.slice(0, d.size))), keys);
  }
  expect([first.size, grown.size, shrunk.size]).toEqual([512, 5000, 40]);
});

test('hashes that were chosen to crowd a table go to its overflow', () => {
  const crowd = [];
  for (let n = 0; crowd.length < 1500; n++) {
    if ((mix(0, termKey.hash(n)) & 0x1ff0) === 0) crowd.push(n);
  }
  const hints = hintsFor(512, () => 0);
  crowd.forEach((key, ticket) => hints.set(key, ticket));
  expect(hints.open().overflow.size).toBeGreaterThan(1300);
  expect(crowd.map((key) => hints.get(key))).toEqual(range(1500));
  expectSame(MapDict.from(numbered(crowd)), new Map(numbered(crowd)), range(100));
});

test('a table keeps tickets that 32 bits do not hold', () => {
  const tickets = [0, 2 ** 31 - 2, 2 ** 31 - 1, 2 ** 32 - 1, 2 ** 35];
  const hints = hintsFor(512, () => 0);
  tickets.forEach((ticket, key) => hints.set(key, ticket));
  expect([0, 1, 2, 3, 4, 5].map((key) => hints.get(key))).toEqual([...tickets, undefined]);
});
