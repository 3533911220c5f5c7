// Uses every entry point that an application may, and gives results that JSON can compare.
import * as ec from 'ec-dictionary';
import { installDevtools } from 'ec-dictionary/devtools';
import { dict, gb_trees, maps } from 'ec-dictionary/erlang';
import { FpTsDict } from 'ec-dictionary/fp-ts';
import { CycleError, Digraph, shortestPath, toDot } from 'ec-dictionary/graph';
import { ImmutableDict } from 'ec-dictionary/immutable';
import { decode, encode } from 'ec-dictionary/json';
import { dictionarySerializer } from 'ec-dictionary/matchers';
import { setsOf } from 'ec-dictionary/set';
import { view, viewFamily } from 'ec-dictionary/view';

installDevtools();

const range = (count) => Array.from({ length: count }, (_, i) => i);
const keyOf = (i) => [i, `k${i}`, [i], { y: i, x: 1 }, new Date(i), BigInt(i)][i % 6];

/** As Jotai does. Babel turns #private fields into properties, which this reaches. */
function freeze(value) {
  if (typeof value !== 'object' || value === null) return value;
  for (const name of Object.getOwnPropertyNames(value)) freeze(value[name]);
  return Object.freeze(value);
}

function thrown(run) {
  try {
    return run();
  } catch (error) {
    const classes = [ec.KeyNotFoundError, ec.InvalidKeyError, CycleError, TypeError];
    return [error.name, error.message, classes.map((Class) => error instanceof Class)];
  }
}

function survey(Module, size) {
  const d = freeze(range(size).reduce((all, i) => all.set(keyOf(i), i), Module.empty()));
  const thinned = range(size).reduce((all, i) => (i % 5 ? all.remove(keyOf(i)) : all), d);
  const set = setsOf(Module).from(thinned.keys());
  const before = { d, set, list: [1, 2, new Map([[1, new Set([2])]])] };
  const after = ec.removeIn(ec.mergeIn(before, [], { d: thinned, set: set.add(-1) }), ['list', 0]);
  const again = (value) =>
    decode(JSON.parse(JSON.stringify(encode(value, { Module }))), { Module });
  const results = [
    ec.patchIn(again(after), again(ec.diffIn(after, before))),
    thinned.merge(d).equals(Module.from(d.toList())),
    d.batch((draft) => draft.set('new', d.get({ x: 1, y: 3 })).remove(0)).difference(thinned),
    d.range && [[...d.range({ offset: 2, limit: 3, reverse: true })], d.split('k')],
    [d.last(), String(thinned), dictionarySerializer.test(set), set.map(String).size],
    [[...thinned.contents], [...set.contents], d.contents.size],
    thrown(() => d.fetch('none')),
  ];
  return encode(results, { Module });
}

/** The index of a MapDict is shared with its descendants, and must go on growing when frozen. */
function outgrow(size) {
  const frozen = freeze(ec.MapDict.from(range(size).map((i) => [i, i])));
  const grown = range(8 * size).reduce((d, i) => d.set(i, -i), frozen);
  return [grown.size, frozen.size, range(8 * size).every((i) => grown.get(i) === -i)];
}

/** Every method of a view, in bulk and then by changes. The `join` in `each` reads the state. */
function derive(Module) {
  const all = view((state) => state.d);
  const above = viewFamily((least) => all.filter((i) => i > least), { keep: 1 });
  const groups = above(9).groupBy((i) => i % 3);
  const views = [
    all.sortBy((i) => i % 7, ec.reverseKey(ec.termKey)).map(String),
    groups.each((group) => group.aggregate((i) => i, Math.max, 0)),
    groups.each((group) =>
      group.join(
        (state) => state.set,
        (i) => i,
        (_, found) => found,
      ),
    ),
    all.indexBy((i) => [i % 2, 'any']).flatten((group) => group),
  ];
  const d = Module.from(range(80).map((i) => [i % 2 ? `k${i}` : [i], i]));
  const first = { d, set: setsOf(Module).from([10]) };
  const second = { d: d.set([0], 99).remove('k13'), set: first.set.add(11) };
  const results = [first, second, first].map((state) =>
    views.map((of) => freeze(of(freeze(state)))),
  );
  return [results, results[2].map((result, i) => result === results[0][i]), thrown(() => all({}))];
}

const loop = [];
loop.push(loop);
const graph = Digraph.fromJSON({ acyclic: true, nodes: [['a'], ['b']], edges: [['a', 'b', 1]] });
const parallel = graph.addEdge('a', 'b', 2);

export default JSON.stringify([
  [ec.Dict, ec.GbTree, ec.MapDict, ec.OrdDict].map((M) => [survey(M, 8), survey(M, 1200)]),
  [ec.Dict, ec.GbTree, ec.MapDict].map(derive),
  [outgrow(100), outgrow(600)],
  [ImmutableDict, FpTsDict].map((M) => survey(M, 20)),
  [shortestPath(graph, 'a', 'b'), toDot(graph), parallel.equals(decode(encode(parallel)))],
  [thrown(() => graph.addEdge('b', 'a')), thrown(() => ec.Dict.from([[loop, 1]]))],
  [dict, maps].map((module) => module.to_list(module.from_list([[1, 2]]))),
  gb_trees.smallest(gb_trees.from_orddict([[1, 2]])),
  [...decode(encode(Uint8Array.of(0, 255)))],
  thrown(() => encode({ day: new (class Day extends Map {})() }))[0],
]);
