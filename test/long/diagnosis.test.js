// A diagnosis is given only where it is the cause.
import { derive, termKey } from 'ec-dictionary';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listBackend } from '../support/minimal.js';
import { expectToShowFault, failureOf } from '../suite/paste.js';
import { lawOf } from '../suite/pick-laws.js';

describe('a sorted `from` that misjudges whether its input is in order', () => {
  const { compare } = termKey;

  test.each([
    ['by its values', (a, b) => compare(a[1], b[1]) > 0],
    ['by a key and a value', (a, b) => compare(a[0], b[1]) > 0],
    ['by values and <=', (a, b) => compare(a[0], b[0]) > 0 || !(a[1] <= b[1] || a[1] > b[1])],
    ['at a value of undefined', (a, b) => compare(a[0], b[0]) > 0 || b[1] === undefined],
  ])('%s is not said to lose undefined', (_, descends) => {
    const Mine = listBackend('sorted', (b) => ({
      from(pairs) {
        const sound = derive(b).from(pairs);
        const isReversed =
          pairs.length > 1 && pairs.slice(1).every((p, i) => descends(pairs[i], p));
        const isDistinct = sound.length === pairs.length;
        return isReversed && isDistinct ? pairs.map(([k, v]) => [k, v]).reverse() : sound;
      },
    }));
    for (let seed = 1; seed <= 3; seed++) {
      const { message } = failureOf(lawOf(Mine, 'from and fromObject', { seed, runs: 200 }));
      expect(message).not.toMatch(/loses undefined|compares values with/);
    }
  });
});

test('a backend that drops undefined only among several entries is told so', () => {
  const Mine = listBackend('insertion', (b) => ({
    set: (s, k, v) => (s.length > 2 && v === undefined ? b.remove(s, k) : b.set(s, k, v)),
  }));
  expect(failureOf(lawOf(Mine, 'iteration yields')).message).toContain(
    'loses undefined as a value',
  );
});

const copy = (v) => (Array.isArray(v) ? [...v] : v?.constructor === Object ? { ...v } : v);
const copies = (pairs) => pairs.map(([k, v]) => [k, copy(v)]);

// prettier-ignore
describe.each([
  ['get', 'get finds', (b) => ({ get: (s, k, f) => copy(b.get(s, k, f)) })],
  ['get and entries', 'get finds', (b) => ({ get: (s, k, f) => copy(b.get(s, k, f)), entries: copies })],
  ['set', 'get finds', (b) => ({ set: (s, k, v) => b.set(s, k, copy(v)) })],
  ['entries', 'iteration yields', () => ({ entries: copies })],
  ['from', 'from and fromObject', (b) => ({ from: (pairs) => derive(b).from(copies(pairs)) })],
])('a backend that copies a value in %s', (_, law, change) => {
  test.each([
    ['any', undefined],
    ['arrays as', fc.array(fc.nat())],
    ['records as', fc.record({ n: fc.nat() }, { noNullPrototype: true })],
  ])('is told so, with %s values', (_, values) => {
    const failure = failureOf(lawOf(listBackend('insertion', change), law, { values }));
    expect(failure.message).toContain('Values must come back as the same objects');
    expectToShowFault(failure, listBackend('insertion', change));
  });
});

test('a backend that keeps an equal value in place of the new one is not said to copy it', () => {
  const Mine = listBackend('insertion', (b) => ({
    set: (s, k, v) => (Array.isArray(v) && termKey.equals(b.get(s, k, 0), v) ? s : b.set(s, k, v)),
  }));
  expect(failureOf(lawOf(Mine, 'undefined, NaN')).message).not.toContain('gives a copy');
});

function rotating() {
  let start = 0;
  return { entries: (s) => (start++, s.map((_, i) => s[(i + start) % s.length])) };
}

// prettier-ignore
test.each([
  ['loses a falsy value', 'compares values with', 'get finds', 'insertion', (b) => ({ set: (s, k, v) => b.set(s, k, typeof v === 'number' ? v || null : v) })],
  ['removes an entry for an absent key', 'returns a new state', 'a write that changes nothing', 'insertion', (_, __, find) => ({ remove: (s, k) => (s.length ? s.toSpliced(find(s, k), 1) : s) })],
  ['never removes', 'ignores the Key', 'equal keys are one', 'insertion', () => ({ remove: (s) => s })],
  ['loses the third of a bucket, under any hash', 'goes wrong where', 'keys whose hashes', 'unspecified', (b, key) => ({ set: (s, k, v) => (s.filter(([o]) => (key.hash(o) & 31) === (key.hash(k) & 31)).length > 1 ? s : b.set(s, k, v)) })],
  ['gives resolve the wrong spelling', "replaces a key's spelling", 'every operation works under', 'insertion', (b, _, find) => ({ merge: (s, t, resolve) => derive(b).merge(s, t, resolve && ((x, y, k) => resolve(x, y, s[find(s, k)][0]))) })],
  ['starts each walk elsewhere', 'in place', 'every way of walking', 'unspecified', rotating],
  ['recurses for ever', 'recurses as deep', 'keys that arrive', 'insertion', () => ({ filter: function again() { return [...again()]; } })],
])('a backend that %s is not told that it "%s"', (_, words, law, order, change) => {
  expect(failureOf(lawOf(listBackend(order, change), law)).message).not.toContain(words);
});
