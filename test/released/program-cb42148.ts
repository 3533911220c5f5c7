// A program written against the release cb42148. It must compile and run unchanged for good:
// add to this folder, and edit nothing in it.
import assert from 'node:assert/strict';
import {
  Dict,
  GbTree,
  MapDict,
  defineBackend,
  derive,
  getIn,
  keyBy,
  lastEntry,
  removeIn,
  setIn,
  toTerm,
  updateIn,
  type Behaviour,
  type Change,
  type Dictionary,
  type Path,
  type PathThrough,
  type ValueAt,
} from 'ec-dictionary';
import { decode, encode, type Encoded, type Modules } from 'ec-dictionary/json';
import { dictionarySerializer } from 'ec-dictionary/matchers';
import { HashSet, OrderedSet, SortedSet, isSet, setsOf } from 'ec-dictionary/set';
import type { PersistentSet, SetModule } from 'ec-dictionary/set';
import { checkBackend } from 'ec-dictionary/testing';

type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
interface State {
  shapes: Dictionary<number | string, Shape>;
  user: { name: string; nick?: string } | null;
  rows: { qty: number }[];
  pair: [number, string];
}

const state: State = {
  shapes: MapDict.from<number | string, Shape>([
    [0, { kind: 'circle', radius: 1 }],
    ['0', { kind: 'square', side: 2 }],
  ]),
  user: { name: 'Ada', nick: 'A' },
  rows: [{ qty: 1 }],
  pair: [1, 'px'],
};

export function paths(): void {
  function write<const P extends Path>(path: PathThrough<State, P>, value: ValueAt<State, P>) {
    return setIn<State, P>(state, path, value);
  }
  const radius: number | undefined = getIn(state, ['shapes', 0, 'radius']);
  assert.deepEqual([radius, getIn(state, ['shapes', '0', 'radius'], 'none')], [1, 'none']);
  assert.equal(write(['pair', 1], 'em').pair[1], 'em');
  assert.equal(updateIn(state, ['rows', 0, 'qty'], (qty) => qty + 1).rows[0].qty, 2);
  assert.deepEqual(removeIn(state, ['user', 'nick']).user, { name: 'Ada' });
  for (const step of ['name', 'nick'] as ('name' | 'nick')[]) {
    assert.equal(getIn(setIn(state, ['user', step], 'B'), ['user', step]), 'B');
  }
}

export function changes(): void {
  function sign(change: Change<string, number>): number {
    switch (change.type) {
      case 'added':
        return change.after;
      case 'removed':
        return -change.before;
      case 'changed':
        return change.after - change.before;
    }
  }
  const before = MapDict.fromObject({ a: 1, b: 2 });
  const after = MapDict.fromObject({ c: 4, b: 3 });
  assert.deepEqual(before.diff(after).map(sign), [-1, 1, 4]);
  assert.deepEqual([...before.patch(before.diff(after)).keys()], ['b', 'c']);
  assert.deepEqual(before.diff(before.remove('a').set('a', 1)), []);
}

export function sets(): void {
  const modules: SetModule[] = [HashSet, SortedSet, OrderedSet, setsOf(GbTree)];
  for (const module of modules) {
    const words: PersistentSet<string> = module.from(['a', 'b']);
    const wider: PersistentSet<string | number> = words;
    assert.ok(isSet(wider) && wider.add(1).difference(words).equals([1]));
    assert.deepEqual(module.from(new Map([[1, 2]])).toList(), [[1, 2]]);
    assert.ok(dictionarySerializer.test(words));
  }
  assert.equal(SortedSet.from([2, 1]).first(), 1);
}

export function saving(): void {
  const Headers = Dict.withKey(keyBy((name: string) => name.toLowerCase()));
  const modules: Modules = { Headers, Dict, Tags: HashSet };
  assert.deepEqual(
    Object.values(modules).map((module) => module.order),
    ['unspecified', 'unspecified', 'unspecified'],
  );
  const value = [Headers.from([['Accept', new Date(5)]]), Buffer.from('a')] as const;
  const data: Encoded = encode(value, modules);
  assert.equal(
    JSON.stringify(data),
    '{"format":"ec-dictionary","version":1,"value":[{"$":"dictionary","module":"Headers","entries":[["Accept",{"$":"date","value":"1970-01-01T00:00:00.005Z"}]]},{"$":"bytes","value":"YQ=="}]}',
  );
  assert.equal(decode<typeof value>(data, modules)[0].fetch('ACCEPT').getTime(), 5);
}

export function everydayMethods(): void {
  class Id {
    constructor(readonly n: number) {}
    [toTerm]() {
      return this.n;
    }
  }
  for (const module of [Dict, GbTree, MapDict]) {
    const [d] = [[[1, 'a'] as const]].map(module.from<number | Id, string>);
    assert.equal(d.get(new Id(1)), 'a');
    assert.ok(d.update(2, () => undefined as never).has(2));
    assert.ok(d.alter(1, () => undefined).isEmpty);
    assert.equal(d.batch(({ set }) => set(2, 'b')).size, 2);
    assert.throws(() => structuredClone(d), { name: 'DataCloneError' });
    assert.notDeepStrictEqual(d, d.set(1, 'b'));
  }
}

export function aBehaviourWithHelpersOfAnyName(): void {
  type Pairs = readonly (readonly [unknown, unknown])[];
  const Listed = defineBackend({
    name: 'Listed',
    order: 'insertion',
    create: (key) =>
      new (class implements Behaviour<unknown, unknown, Pairs> {
        stretches = (pairs: Pairs, k: unknown) => pairs.findIndex(([own]) => key.equals(own, k));
        empty = (): Pairs => [];
        size = (pairs: Pairs) => pairs.length;
        entries = (pairs: Pairs) => pairs;
        get<F>(pairs: Pairs, k: unknown, fallback: F): unknown {
          return (pairs[this.stretches(pairs, k)] ?? [k, fallback])[1];
        }
        set(pairs: Pairs, k: unknown, value: unknown): Pairs {
          const i = this.stretches(pairs, k);
          if (i < 0) return [...pairs, [k, value]];
          return Object.is(pairs[i][1], value) ? pairs : pairs.with(i, [pairs[i][0], value]);
        }
        remove(pairs: Pairs, k: unknown): Pairs {
          const i = this.stretches(pairs, k);
          return i < 0 ? pairs : pairs.toSpliced(i, 1);
        }
        [lastEntry](pairs: Pairs) {
          return derive<unknown, unknown, Pairs>(this)[lastEntry](pairs);
        }
      })(),
  });
  assert.ok(checkBackend(Listed, { seed: 1, runs: 1 }).ok);
}
