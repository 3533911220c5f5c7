// Keys and values that are deep, shared or cyclic: the answer is right, or a prompt refusal.
import { execFileSync } from 'node:child_process';
import {
  Dict,
  GbTree,
  InvalidKeyError,
  MapDict,
  defineKey,
  identityKey,
  toTerm,
} from 'ec-dictionary';
import { SortedSet } from 'ec-dictionary/set';
import { describe, expect, test } from 'vitest';
import { BACKENDS, BUILT_IN, numbered, range } from './support/backends.js';

const WRAPPERS = {
  arrays: (part) => [part, part],
  objects: (part) => ({ a: part, b: part }),
  dictionaries: (part) => Dict.fromObject({ a: part, b: part }),
  sets: (part) => SortedSet.from([[part], [part, 0]]),
  'objects with toTerm': (part) => ({ [toTerm]: () => [part, part] }),
};

function cyclic() {
  const value = { name: 'loop' };
  value.self = value;
  return value;
}

describe.each(BACKENDS)('$name', (Module) => {
  test.each(Object.keys(WRAPPERS))('%s that share their parts 2^40 times', (name) => {
    const doubled = (leaf) => range(40).reduce(WRAPPERS[name], [leaf]);
    const [one, same, other] = [doubled(0), doubled(0), doubled(1)];
    const d = Module.from([[one, 'a']]).set(other, 'b');
    expect([d.size, d.get(same)]).toEqual([2, 'a']);

    const state = Module.from([['k', one]]);
    expect([state.hasValue(same), state.hasValue(other)]).toEqual([true, false]);
    expect(state.equals([['k', same]])).toBe(true);
    expect(state.diff([['k', other]]).length).toBe(1);
  });

  test('nested dictionaries under one Key compare by their own equals', () => {
    const inner = () => Module.withKey(identityKey).from([[{}, 1]]);
    const [a, b] = [inner(), inner()];
    for (const wrap of [(d) => d, (d) => [d], (d) => ({ d }), (d) => Module.from([[1, d]])]) {
      const state = Module.from([[0, wrap(a)]]);
      expect(state.diff([[0, wrap(b)]]).length).toBe(1);
      expect(state.equals([[0, wrap(b)]])).toBe(false);
      expect(state.hasValue(wrap(b))).toBe(false);
      expect(state.equals([[0, wrap(a.map(() => 2).map(() => 1))]])).toBe(true);
    }
  });

  test('hasValue finds a value beside a similar cyclic one, in either order', () => {
    const value = cyclic();
    for (const values of [
      [cyclic(), value],
      [value, cyclic()],
    ]) {
      expect(Module.from(values.entries()).hasValue(value)).toBe(true);
    }
    expect(() => Module.from([[0, cyclic()]]).hasValue(value)).toThrow(InvalidKeyError);
  });
});

test.each([Dict, GbTree, MapDict])(
  '$name: comparing whole states costs what changed',
  (Backend) => {
    let calls = 0;
    const key = defineKey({ compare: (a, b) => (calls++, a - b), hash: (n) => (calls++, n) });
    const inner = Backend.withKey(key).from(numbered(range(50_000)));
    const stateOf = (d) => Dict.from([['app', { lists: [d] }]]);
    const [before, after] = [stateOf(inner), stateOf(inner.set(77, 'new'))];
    const restored = stateOf(inner.set(77, 'new').set(77, 77));
    calls = 0;
    expect([before.diff(after).length, before.equals(after), before.equals(restored)]).toEqual([
      1,
      false,
      true,
    ]);
    expect(calls).toBeLessThan(2000);
  },
);

test('what is past a limit is refused within a small heap', () => {
  const program = `
    import * as ec from 'ec-dictionary';
    const wide = () => { const list = Array(1e6).fill(1); list.push(list); return list; };
    const forked = () => { const pair = []; pair.push(pair, pair); return pair; };
    const deep = () => Array(1e5).fill().reduce((inner) => [inner, inner], 0);
    const endless = () => ({ [ec.toTerm]: () => [endless(), endless()] });
    const nested = () => Array(1e4).fill().reduce((inner) => ec.Dict.from([[0, inner]]), 0);
    const nameOf = (run) => { try { run(); } catch (error) { return error.name; } };
    const names = new Set();
    for (const name of ${JSON.stringify(BUILT_IN.map(({ name }) => name))}) {
      for (const make of [wide, forked, deep, endless, nested]) {
        names.add(nameOf(() => ec[name].empty().set(make(), 0)));
        names.add(nameOf(() => ec[name].from([[0, make()]]).diff([[0, make()]])));
      }
    }
    console.log([...names].join());`;
  const flags = ['--max-old-space-size=128', '--input-type=module', '-e', program];
  const output = execFileSync(process.execPath, flags, { encoding: 'utf8', timeout: 60_000 });
  expect(output).toBe('InvalidKeyError\n');
});
