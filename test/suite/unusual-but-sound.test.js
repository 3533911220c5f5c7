import { createRequire } from 'node:module';
import { derive } from 'ec-dictionary';
import { checkBackend } from 'ec-dictionary/testing';
import { describe, expect, test } from 'vitest';
import { SEED } from '../support/backends.js';
import { listBackend } from '../support/minimal.js';
import { failures } from './pick-laws.js';

describe('sound backends pass', () => {
  const quick = { seed: SEED, runs: 1 };

  test('one that freezes its values, as Immer does', () => {
    const frozen = (value) => (Array.isArray(value) ? Object.freeze(value) : value);
    const Freezing = listBackend('insertion', (b) => ({
      set: (s, k, v) => b.set(s, k, frozen(v)),
    }));
    expect(failures(checkBackend(Freezing, quick))).toEqual([]);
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
