// Hashes that collide or are out of range, and the spread of our own.
import { MapDict, defineKey, identityKey, termKey } from 'ec-dictionary';
import { describe, expect, test } from 'vitest';
import { expectAllFound } from './support/all-found.js';
import { BACKENDS, inserted, numbered, range } from './support/backends.js';

const hashing = (hash) => defineKey({ compare: termKey.compare, hash });

describe.each(BACKENDS)('$name', (Module) => {
  test('hashes 64, 64 and 96', () => {
    expectAllFound(Module.withKey(hashing((key) => ({ a: 64, b: 64, c: 96 })[key])), [
      'a',
      'b',
      'c',
    ]);
  });

  test.each([(n) => 2 ** 32 * n, (n) => n / 7, (n) => -n, () => NaN])('a hash of %s', (hash) => {
    expectAllFound(Module.withKey(hashing(hash)), range(40));
  });

  test('removing the middle of three keys with one hash', () => {
    const d = inserted(Module.withKey(hashing(() => 1)), ['a', 'b', 'c']).remove('b');
    expect([d.size, d.get('a'), d.has('b'), d.get('c')]).toEqual([2, 0, false, 2]);
  });
});

test('hashes of fractions and of multiples are well spread', () => {
  for (const key of [
    (i) => i / 1000,
    (i) => i * 1024,
    (i) => i * 2 ** 32,
    (i) => `key${i}`,
    (i) => [i >> 5, i & 31],
  ]) {
    const hashes = range(1000).map((i) => termKey.hash(key(i)));
    expect(new Set(hashes).size).toBeGreaterThan(995);
    expect(new Set(hashes.map((hash) => hash & 1023)).size).toBeGreaterThan(550);
  }
});

test.each([
  ['bigints that differ above bit 64', (i) => BigInt(i + 1) << 64n],
  ['long strings of one length', (i) => String(i).padStart(20_000)],
])("MapDict keeps %s from the engine's own hash", (_, keyAt) => {
  const keys = range(200).map(keyAt);
  for (const key of [termKey, identityKey]) {
    const d = MapDict.withKey(key).from(numbered(keys));
    expect(range(200).map((i) => d.get(keyAt(i)))).toEqual(range(200));
    expect(keys.filter((each) => d.state.index.hintFor(each) !== undefined)).toEqual([]);
    expect(new Set(keys.map(key.hash)).size).toBe(200);
  }
});
