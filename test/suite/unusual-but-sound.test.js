import { createRequire } from 'node:module';
import { derive } from 'ec-dictionary';
import { checkBackend } from 'ec-dictionary/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEED } from '../support/backends.js';
import { listBackend } from '../support/minimal.js';
import { failureOf } from './paste.js';
import { failures, lawOf } from './pick-laws.js';

/** The failures of the laws that are most apt to make up a key or a value. */
const brokenAmongPickiest = (Module, options) =>
  ['patchIn applies', 'the simplest'].flatMap(
    (law) => failureOf(lawOf(Module, law, options)) ?? [],
  );

describe('sound backends pass', () => {
  const quick = { seed: SEED, runs: 1 };

  test('one that freezes its values, as Immer does', () => {
    const frozen = (value) => (Array.isArray(value) ? Object.freeze(value) : value);
    const Freezing = listBackend('insertion', (b) => ({
      set: (s, k, v) => b.set(s, k, frozen(v)),
    }));
    expect(failures(checkBackend(Freezing, quick))).toEqual([]);
  });

  test('one that gives back copies of its keys', () => {
    const copy = (k) => (Array.isArray(k) ? [...k] : k);
    const Copying = listBackend('insertion', () => ({
      entries: (s) => s.map(([k, v]) => [copy(k), v]),
    }));
    const options = { seed: SEED, keys: fc.array(fc.nat(9), { maxLength: 3 }) };
    expect(brokenAmongPickiest(Copying, options)).toEqual([]);
  });

  test.each([
    [
      'frozen records',
      fc.record({ n: fc.nat(3) }).map(Object.freeze),
      (v) => v && Object.isFrozen(v),
    ],
    ['floats', fc.float({ noNaN: true }), (v) => Math.fround(v) === v],
    ['doubles but NaN', fc.double({ noNaN: true }), (v) => v === +v],
    ['bytes', fc.nat(255), (v) => (v & 255) === v],
  ])('one that takes only %s as values', (_, values, isAllowed) => {
    const Picky = listBackend('insertion', (b) => ({
      set: (s, k, v) => (isAllowed(v) ? b.set(s, k, v) : null.refused),
    }));
    expect(brokenAmongPickiest(Picky, { values })).toEqual([]);
  });

  test('one from the CommonJS copy of the package', () => {
    const { GbTree } = createRequire(import.meta.url)('ec-dictionary');
    expect(failures(checkBackend(GbTree, quick))).toEqual([]);
  });

  test('one that leaves some cases to derive', () => {
    const Partial = listBackend('insertion', (b) => ({
      merge: (mine, theirs, resolve) =>
        mine.length === 0 && theirs.length > 0 ? theirs : derive(b).merge(mine, theirs, resolve),
    }));
    expect(failures(checkBackend(Partial, quick))).toEqual([]);
  });
});
