/* global test, expect */
const ec = require('ec-dictionary');
const { dictionarySerializer } = require('ec-dictionary/matchers');
const { SortedSet } = require('ec-dictionary/set');
const { dictionaryEquality, laws } = require('ec-dictionary/testing');
const scenario = require('./scenario.cjs');

test('the scenario', () => {
  const others = ['erlang', 'graph', 'set', 'json', 'view'].map((name) =>
    require(`ec-dictionary/${name}`),
  );
  expect(scenario(ec, ...others)).toBe('ok ok,1 a,b');
});

test('toEqual tells dictionaries apart, and with the tester ignores the backend', () => {
  for (const Module of [ec.Dict, ec.OrdDict, ec.GbTree, ec.MapDict]) {
    expect(Module.fromObject({ a: 1 })).not.toEqual(Module.fromObject({ a: 2 }));
  }
  expect.addEqualityTesters([dictionaryEquality]);
  expect(ec.MapDict.fromObject({ b: 1, a: 2 })).toEqual(ec.GbTree.fromObject({ a: 2, b: 1 }));
  expect(ec.MapDict.fromObject({ a: 1 })).not.toEqual(ec.GbTree.fromObject({ a: 2 }));
});

test('a snapshot shows entries and members', () => {
  expect.addSnapshotSerializer(dictionarySerializer);
  expect(ec.GbTree.fromObject({ a: SortedSet.from([2, 1]) })).toMatchInlineSnapshot(`
    GbTree(1) {
      "a" => SortedSet(2) {
        1,
        2,
      },
    }
  `);
});

for (const law of laws(ec.Dict, { seed: 1, runs: 1 })) {
  (law.skipped ? test.skip : test)(law.name, law.run);
}
