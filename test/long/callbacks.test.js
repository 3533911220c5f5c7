// A report names the optional callback at fault, and no other.
import { defineBackend, derive, reverseKey, termKey } from 'ec-dictionary';
import { checkBackend } from 'ec-dictionary/testing';
import { describe, expect, test } from 'vitest';
import { SEED } from '../support/backends.js';
import { listBackend, listBehaviour } from '../support/minimal.js';
import { OPTIONAL, memberOf, withEveryCallback } from '../suite/every-callback.js';
import { expectToShowFault, failureOf } from '../suite/paste.js';
import { SLOW_LAWS, failures, lawOf } from '../suite/pick-laws.js';

const quick = { seed: SEED, runs: 10, skip: SLOW_LAWS };
const blame = (name) => `Mine passes this law without its optional callback ${name}. `;

/** A backend with every callback, and those that `change` gives in place of the sound ones. */
const complete = (order, change) =>
  listBackend(order, (b, key) => {
    const sound = withEveryCallback(b, key);
    return { ...sound, ...change?.(sound) };
  });

const FAULTS = {
  cursor: (cursor) => (s) => cursor(s.slice(0, 3)),
  edit: (edit) => (s) => ({ ...edit(s), remove() {} }),
  from: (from) => (pairs) => from(pairs.slice(1)),
  map: (map) => (s, fn) => map(s, (v, k) => fn(v, k) || v),
  filter: (filter) => (s, keep) => filter(s, (v, k) => keep(v, k) === true),
  unshared: (unshared) => (s, t, visit) => unshared(s.slice(0, -1), t, visit),
  merge: (merge) => (s, t, resolve) => merge(t, s, resolve),
  intersect: (intersect) => (s, t) => intersect(s, t),
  difference: (difference) => (s, t) => difference(s, t.slice(1)),
  rank: (rank) => (s, k) => rank(s, k) + Number(s.some(([other]) => other === k)),
  seek: (seek) => (s, i) => seek(s, i, false),
  slice: (slice) => (s, start, end) => slice(s, 0, end - start),
  lastEntry: () => (s) => s[0],
  stretches: (sound) => (s, t) => sound(s, t).map((lists) => lists.map((list) => list.slice(1))),
  insertBefore: (insert) => (s, entries) =>
    insert(
      s,
      entries.map((entry) => entry.with(2, s[0][0])),
    ),
  insertLike: () => (s, pairs) => [...s, ...pairs],
};

test('the tests know every optional callback', () => {
  const { ops } = complete('insertion').empty();
  const optional = Reflect.ownKeys(ops).slice(Reflect.ownKeys(ops).indexOf('entries') + 1);
  expect(new Set(OPTIONAL.map(([name]) => memberOf(name)))).toEqual(new Set(optional));
});

test.each(['unspecified', 'insertion', 'sorted'])('sound ones pass, in %s order', (order) => {
  expect(failures(checkBackend(complete(order), quick))).toEqual([]);
});

test.each(OPTIONAL)('a fault in %s is named, under its own law', (name, order, law) => {
  const member = memberOf(name);
  const make = () => complete(order, (sound) => ({ [member]: FAULTS[name](sound[member]) }));
  const report = checkBackend(make(), quick);
  expect(report.diagnosis, String(report)).toContain(blame(name));
  expect(String(report)).toContain(`Broken law: ${law}`);
  for (const failure of failures(report)) {
    expect(failure.callbacks).toEqual([name]);
    expectToShowFault(failure, make());
  }
});

test('it is named beside another diagnosis', () => {
  const Mine = complete('sorted', (sound) => ({ map: (s, fn) => [...sound.map(s, fn)] }));
  expect(checkBackend(Mine, quick).diagnosis.split('\n')).toEqual([
    expect.stringMatching(/^Mine returns a new state/),
    expect.stringContaining(blame('map')),
  ]);
});

test('it is named in a class with private fields, under the Key that the module has', () => {
  class Behaviour {
    #key;
    constructor(key) {
      this.#key = key;
      Object.assign(this, listBehaviour(key, 'sorted'));
    }
    rank(s, k) {
      return s.filter(([other]) => this.#key.compare(other, k) < 0).length;
    }
    slice(s, start) {
      return s.slice(start);
    }
  }
  const Mine = defineBackend({ name: 'Mine', order: 'sorted', create: (k) => new Behaviour(k) });
  expect(failureOf(lawOf(Mine.withKey(reverseKey(termKey)), 'split cuts')).message).toContain(
    blame('slice'),
  );
});

test('one that only hands on the fault of another is not named', () => {
  const Mine = listBackend('insertion', (b) => ({
    unshared: (s, t, visit) => derive(b).unshared(s.slice(1), t, visit),
    merge(s, t, resolve) {
      return derive(this).merge(s, t, resolve);
    },
  }));
  expect(failureOf(lawOf(Mine, 'merge holds')).message).toContain(blame('unshared'));
});

test('none is named for a fault of remove that its shape only brings out', () => {
  const Mine = complete('unspecified', (sound) => ({
    from: (pairs) => sound.from(pairs).toReversed(),
    remove: (s, k) => (s.length > 2 && s[0][0] === k ? s : sound.remove(s, k)),
  }));
  for (const { callbacks } of failures(checkBackend(Mine, quick)))
    expect(callbacks).toBeUndefined();
});

describe('a failure that comes and goes', () => {
  /** True every other time or so, whatever the history. */
  function coin(state = 1) {
    return () => (state = (state * 48_271) % 2_147_483_647) % 2 === 0;
  }
  const CHANCE = /comes and goes: the code below failed in \d+ of \d+ more runs/;

  test('is said to, with no cause that a lucky experiment suggests', () => {
    const flip = coin();
    const Mine = complete('sorted', (sound) => ({
      remove: (s, k) => (flip() ? s : sound.remove(s, k)),
    }));
    const { diagnosis } = checkBackend(Mine, quick);
    expect(diagnosis.split('\n')).toEqual([expect.stringMatching(CHANCE)]);
  });

  test('still has its callback named', () => {
    const flip = coin();
    const Mine = complete('sorted', (sound) => ({
      rank: (s, k) => (flip() ? 0 : sound.rank(s, k)),
    }));
    expect(failureOf(lawOf(Mine, 'at and rank')).message).toMatch(
      /callback rank\. .*\n.*comes and goes/,
    );
  });
});
