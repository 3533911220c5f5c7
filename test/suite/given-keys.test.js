// The suite on the keys that it is given.
import { termKey } from 'ec-dictionary';
import { checkBackend, laws } from 'ec-dictionary/testing';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { SEED } from '../support/backends.js';
import { listBackend, listBehaviour } from '../support/minimal.js';
import { expectToShowFault, failureOf } from './paste.js';
import { failures, lawOf } from './pick-laws.js';

describe('with keys', () => {
  const keys = fc.stringMatching(/^[a-f]{1,8}$/);
  const trusting = () =>
    listBackend('insertion', (_, key) =>
      listBehaviour({ equals: (a, b) => key.hash(a) === key.hash(b) }, 'insertion'),
    );

  test('a backend that trusts the hash meets collisions', () => {
    const failure = failureOf(lawOf(trusting(), 'keys whose hashes collide', { keys }));
    expect(failure.message).toContain('Mine goes wrong where hashes collide');
    expectToShowFault(failure, trusting());
  });

  test('a backend that refuses other Keys is excused, and passes', () => {
    const Strict = listBackend('insertion', (_, key) => {
      if (key !== termKey) throw new TypeError('only termKey');
      return {};
    });
    const report = checkBackend(Strict, { seed: SEED, runs: 1, keys });
    expect(failures(report)).toEqual([]);
    expect(String(report)).toContain(
      'collide stay apart (the backend refuses any Key but its own)',
    );
  });

  test('a counterexample names only the keys that it uses', () => {
    const short = () => listBackend('insertion', () => ({ size: (s) => Math.min(s.length, 9) }));
    const failure = failureOf(lawOf(short(), 'size counts', { keys, values: fc.boolean() }));
    expect(failure.counterexample.match(/"[a-f]+"/g).length).toBeLessThanOrEqual(11);
    expectToShowFault(failure, short());
  });
});

describe("fast-check's globals", () => {
  afterEach(fc.resetConfigureGlobal);
  const Broken = listBackend('insertion', (b) => ({
    remove: (s, k) => (s.length > 1 ? s : b.remove(s, k)),
  }));
  const check = () =>
    laws(Broken, { seed: SEED, keys: fc.nat(500) })
      .slice(0, 4)
      .map(failureOf);
  const plain = check();

  test.each([
    { path: '0:1' },
    { interruptAfterTimeLimit: 0, skipAllAfterTimeLimit: 0 },
    { asyncBeforeEach: async () => {}, asyncAfterEach: async () => {} },
    { numRuns: 0, seed: 1, examples: [['x']], unbiased: true, randomType: 'mersenne' },
  ])('setting them changes nothing (%#)', (globals) => {
    fc.configureGlobal(globals);
    expect(plain.map(Boolean)).toEqual([false, true, true, true]);
    expect(check()).toEqual(plain);
    expect(fc.readConfigureGlobal()).toEqual(globals);
  });
});
