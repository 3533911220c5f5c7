// Tools that walk a value with no check for cycles.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Dict, GbTree, MapDict, OrdDict, identityKey, keyBy } from 'ec-dictionary';
import { FpTsDict } from 'ec-dictionary/fp-ts';
import { Digraph } from 'ec-dictionary/graph';
import { ImmutableDict } from 'ec-dictionary/immutable';
import { setsOf } from 'ec-dictionary/set';
import { atom, createStore } from 'jotai/vanilla';
import { freezeAtom } from 'jotai/vanilla/utils';

const pairs = (size) => Array.from({ length: size }, (_, i) => [i % 2 ? `k${i}` : [i], i]);

/** Every object and function that own properties lead to, hidden ones included. */
function reach(value) {
  if (Object(value) !== value) return [];
  return [value, ...Reflect.ownKeys(value).flatMap((name) => reach(value[name]))];
}

for (const M of [Dict, GbTree, MapDict, OrdDict, ImmutableDict, FpTsDict]) {
  describe(M.name, () => {
    test("works in Jotai's freezeAtom", () => {
      for (const size of [0, 1, 100]) {
        const store = createStore();
        const held = freezeAtom(atom({ d: M.from(pairs(size)), set: setsOf(M).from([1]) }));
        for (let i = 0; i < 40; i++) {
          store.set(held, ({ d, set }) => ({ d: d.set(i, i).remove(i - 1), set: set.add(i) }));
        }
        const { d, set } = store.get(held);
        assert.ok(Object.isFrozen(d));
        assert.ok(d.equals([...pairs(size), [39, 39]]));
        assert.equal(set.size, 40);
      }
    });

    test('a walk ends on every value, also one that enters functions', () => {
      for (const Module of [M, M.withKey(identityKey), M.withKey(keyBy(String))]) {
        const d = Module.from(pairs(100)).remove('k1').set('k1', 0);
        const set = setsOf(Module).from(d.keys());
        const graph = Digraph.empty({ module: Module }).addVertex(1).addEdge(1, 1);
        const values = [d, set, graph, Module, set.module, d.entries(), set.values(), d.range?.()];
        assert.ok(reach(values).length > values.length);
        d.batch((draft) => assert.ok(reach(draft).includes(draft)));
      }
    });
  });
}

test('a walk meets only data, and the function that it ends in', () => {
  for (const M of [Dict, GbTree, MapDict, OrdDict]) {
    const met = reach(M.from(pairs(100)));
    assert.equal(met.filter((part) => typeof part === 'function').length, 1);
    assert.ok(!met.includes(M) && !met.includes(M.key));
  }
});
