import { createRequire } from 'node:module';
import { Dict, GbTree, MapDict, derive, keyBy } from 'ec-dictionary';
import { arbitraryDictionary, checkBackend, dictionaryEquality, laws } from 'ec-dictionary/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEED } from '../support/backends.js';
import { listBackend } from '../support/minimal.js';
import { expectToShowFault, failureOf } from './paste.js';
import { SLOW_LAWS, lawOf } from './pick-laws.js';

const quick = { seed: SEED, runs: 10, skip: SLOW_LAWS };

describe('checkBackend', () => {
  const Throwing = listBackend('insertion', () => ({
    remove() {
      throw new RangeError('not yet');
    },
  }));

  test('reports a throwing backend, and repeats itself under one seed', () => {
    const report = checkBackend(Throwing, quick);
    expect(report.ok).toBe(false);
    expect(report.results[1]).toEqual({
      law: 'remove takes out its key and no other',
      status: 'failed',
      counterexample: 'const M = Mine;\nconst d1 = M.empty().remove("a");',
      expected: 'no error',
      actual: 'throws RangeError: not yet',
      seed: SEED,
    });
    expect(String(report)).toContain(
      "skip  split cuts at its key (the backend's order is 'insertion', not 'sorted')",
    );
    expect(checkBackend(Throwing, quick)).toEqual(report);
  });

  test('skips the laws that it is asked to, and says so', () => {
    const options = { seed: SEED, runs: 1, skip: ['remove takes', 'memory', 'split cuts'] };
    const { results } = checkBackend(Throwing, options);
    expect(results.filter(({ reason }) => reason?.startsWith('asked'))).toMatchObject([
      { law: 'remove takes out its key and no other', reason: 'asked to skip "remove takes"' },
      { law: 'a small dictionary keeps little memory alive', status: 'skipped' },
    ]);
    const each = laws(Throwing, options);
    expect(each.map(({ skipped }) => skipped)).toEqual(results.map(({ reason }) => reason));
    expect(each[1].run).not.toThrow();
  });

  test('reports a backend that throws for another Key', () => {
    let created = 0;
    const Once = listBackend('insertion', () => (created++ ? null.key : {}));
    expect(
      checkBackend(Once, quick).results.find(({ status }) => status === 'failed').actual,
    ).toMatch(/throws TypeError/);
  });

  test("keeps to the given keys and values, and to the own Key's equality and order", () => {
    const seen = new Set();
    const given = [];
    const note = (role, value) => seen.add(`${role} ${typeof value}`);
    const Picky = listBackend(
      'sorted',
      (b, key) => (
        given.push(key),
        {
          get: (s, k, f) => (note('key', k), b.get(s, k, f)),
          set: (s, k, v) => (note('key', k), note('value', v), b.set(s, k, v)),
          remove: (s, k) => (note('key', k), b.remove(s, k)),
        }
      ),
    );
    expect(
      checkBackend(Picky, { ...quick, skip: [], keys: fc.bigInt(0n, 99n), values: fc.boolean() })
        .ok,
    ).toBe(true);
    expect([...seen].sort()).toEqual(['key bigint', 'value boolean']);
    const answers = ({ equals, compare }) =>
      String([0n, 1n, 2n].flatMap((a) => [0n, 1n, 2n].map((b) => [equals(a, b), compare(a, b)])));
    expect([...new Set(given.map(answers))]).toEqual([answers(Picky.key)]);
  });

  test('finds a fault among the prefixes of given keys', () => {
    const Pruning = listBackend('sorted', (b) => ({
      remove: (s, k) =>
        k === '' || b.remove(s, k) === s
          ? b.remove(s, k)
          : s.filter(([other]) => !other.startsWith(k)),
    }));
    expect(lawOf(Pruning, 'remove takes', { keys: fc.string() }).run).toThrow('Broken law');
  });

  test('tries consecutive keys if the given ones include them', () => {
    const Dense = listBackend('sorted', (b) => ({
      size: (s) =>
        b.get(s, 40, s) !== s && b.get(s, 41, s) !== s && b.get(s, 42, s) !== s ? 0 : s.length,
    }));
    expect(laws(Dense, { seed: SEED, keys: fc.integer() })[2].run).toThrow('size counts');
  });

  test.each([
    [Dict.empty(), {}, /Expected a module/],
    [Dict, { numRuns: 5 }, /The options are seed, runs, keys, values and skip, got \["numRuns"\]/],
    [Dict, { runs: 0 }, /runs must be a positive integer/],
    [Dict, { seed: '1' }, /seed must be an integer/],
    [Dict, { keys: ['a'] }, /keys must be a fast-check arbitrary/],
    [Dict, { skip: 'memory' }, /skip must be an array of texts/],
    [Dict, { skip: [''] }, /skip must be an array of texts that are not empty/],
    [Dict, { skip: ['memory', 'memroy'] }, /no law's name contains "memroy"/],
  ])('refuses bad arguments (%#)', (module, options, message) => {
    expect(() => checkBackend(module, options)).toThrow(message);
    expect(() => laws(module, options)).toThrow(message);
  });
});

// Code is written out from the suite's own source, in which CommonJS spells an import otherwise.
test.each(['keys whose hashes collide', 'a set holds', 'patchIn applies'])(
  'the CommonJS copy gives code that runs, for "%s"',
  (start) => {
    const Mine = listBackend('insertion', (b, key) => ({
      set: (s, k, v) => (v === true || key.hash(k) === 0 ? s : b.set(s, k, v)),
      edit: (s) => ({ ...derive(b).edit(s), remove() {} }),
    }));
    const all = createRequire(import.meta.url)('ec-dictionary/testing').laws(Mine, { seed: SEED });
    expectToShowFault(failureOf(all.find(({ name }) => name.startsWith(start))), Mine);
  },
);

test('dictionaryEquality compares entries, whatever the backend and order', () => {
  expect.addEqualityTesters([dictionaryEquality]);
  expect({ d: MapDict.fromObject({ b: [1], a: Dict.empty() }) }).toEqual({
    d: GbTree.fromObject({ a: GbTree.empty(), b: [expect.any(Number)] }),
  });
  expect(Dict.fromObject({ a: 1 })).not.toEqual(Dict.fromObject({ a: 2 }));
  expect(Dict.withKey(keyBy((s) => s.toLowerCase())).fromObject({ a: 1 })).not.toEqual(
    Dict.fromObject({ A: 1 }),
  );
});

test('arbitraryDictionary gives many sizes, and shrinks', () => {
  const dictionaries = arbitraryDictionary(GbTree, fc.integer(), fc.nat(), { maxSize: 50 });
  const sizes = fc.sample(dictionaries, { seed: SEED }).map((d) => d.size);
  expect([Math.min(...sizes) < 3, Math.max(...sizes) > 30, Math.max(...sizes) <= 50]).toEqual([
    true,
    true,
    true,
  ]);
  expect(
    fc.check(
      fc.property(dictionaries, (d) => d.size < 2),
      { seed: SEED },
    ).counterexample[0].size,
  ).toBe(2);
});
