// Operations whose cost the docs state, to be timed at two sizes. The contenders are our backends.
import assert from 'node:assert/strict';
import { load, type Dictionary, type DictionaryModule, type SortedDictionary } from '../builds.js';
import { keysOf, list } from '../keys.js';
import type { Backend } from '../libraries/index.js';
import { trial, type Events, type Scenario } from './scenario.js';

const on =
  (setUp: (module: DictionaryModule, size: number) => Events): Scenario =>
  async (backend, size) =>
    setUp((await load('index'))[backend as Backend], size);

const hasSize = (size: number) => (result: { size: number }) => assert.equal(result.size, size);

function ends(dictionary: Dictionary<number, number>) {
  const entries = dictionary.toList();
  const expected = [entries[0], entries.at(-1)];
  const both = () => [dictionary.first(), dictionary.last()];
  return trial(both, (result) => assert.deepEqual(result, expected));
}

export const queries = on((module, size) => {
  const keys = keysOf('integers', size);
  const all = module.from(keys.map((key) => [key, key])) as SortedDictionary<number, number>;
  const chosen = list(100, (i) => keys[i * (size / 100)]);
  const middle = { from: size / 4, to: (3 * size) / 4 };
  const page = () => [...all.range({ offset: size / 2, limit: 10 })];
  const isSorted = module.order === 'sorted';
  const events: Events = {
    '`pick`': trial(() => all.pick(chosen), hasSize(100)),
    '`first` and `last`': ends(all),
  };
  if (isSorted) events['`offset`'] = trial(page, (ten) => assert.equal(ten[9][0], size / 2 + 9));
  // Every write to an OrdDict is O(n), and its versions share nothing.
  if (module.name === 'OrdDict') return events;
  if (isSorted) {
    events['`slice`'] = trial(() => all.slice(middle), hasSize(size / 2));
    events['`removeRange`'] = trial(() => all.removeRange(middle), hasSize(size / 2));
  }

  // Removals at the ends may leave holes for `first` and `last` to pass.
  const outer = [...all.keys()].filter((_, i) => i < middle.from || i >= middle.to);
  const changed = all.set(size / 2, -1);
  const [old, next, undone] = [all, changed, changed.set(size / 2, size / 2)].map((tasks) =>
    module.from([['project', { tasks }]]),
  );
  const hasOne = (changes: unknown[]) => assert.equal(changes.length, 1);
  return {
    ...events,
    '`first` and `last`, drained': ends(outer.reduce((rest, key) => rest.remove(key), all)),
    '`removeAll`': trial(() => all.removeAll(chosen), hasSize(size - 100)),
    '`merge`, one write apart': trial(() => all.merge(changed), hasSize(size)),
    '`diff`, one nested write apart': trial(() => old.diff(next), hasOne),
    '`equals`, with that write undone': trial(() => old.equals(undone), assert.ok),
  };
});

/** Every size builds `total` entries in a run, so that all give the collector the same work. */
function building<K>(module: DictionaryModule, size: number, total: number, key: (n: number) => K) {
  const entries = keysOf('integers', size).map((n): [K, number] => [key(n), n]);
  const copies = Math.ceil(total / size);
  return trial(
    () => list(copies, () => module.from(entries)),
    ([built]) => assert.ok(entries.every(([key, n]) => built.get(key) === n)),
    copies,
  );
}

export const largeNumbers = on((module, size) => ({
  '`from`, bigints': building(module, size, 40_000, (n) => BigInt(n) << 64n),
  '`from`, numbers': building(module, size, 40_000, (n) => n * 2 ** 64),
}));

/** V8 hashes a string of this length or more by its length alone. */
const LONG = 16_384;

export const longStrings = on((module, size) => ({
  '`from`, long strings': building(module, size, 1, (n) => String(n).padStart(LONG, 'x')),
}));

export const sharedParts = on((module, levels) => {
  const [key, twin] = list(2, () => list(levels, () => 0).reduce<unknown[]>((k) => [k, k], [0]));
  const roundTrip = () => module.empty().set(key, true).get(twin);
  return { '`set` and `get`, a key of shared parts': trial(roundTrip, assert.ok) };
});

/** Each algorithm gives how many vertices of a chain it came to. */
export const chain: Scenario = async (_, n) => {
  const G = await load('graph');
  const data = {
    nodes: list(n, (i): [number] => [i]),
    edges: list(n - 1, (i): [number, number] => [i, i + 1]),
  };
  const g = G.Digraph.fromJSON(data);
  const algorithms = {
    fromJSON: () => G.Digraph.fromJSON(data).vertexCount,
    shortestPath: () => G.shortestPath(g, 0, n - 1)?.length,
    reachable: () => G.reachable(g, [0]).length,
    reaching: () => G.reaching(g, [n - 1]).length,
    topologicalSort: () => G.topologicalSort(g)?.length,
    findCycle: () => G.findCycle(g) ?? n,
    components: () => G.components(g)[0].length,
    strongComponents: () => G.strongComponents(g).length,
    condensation: () => G.condensation(g).vertexCount,
    subgraph: () => G.subgraph(g, g.vertices()).vertexCount,
    preorder: () => G.preorder(g).length,
    postorder: () => G.postorder(g).length,
  };
  const cameToAll = (count: unknown) => assert.equal(count, n);
  return Object.fromEntries(
    Object.entries(algorithms).map(([name, run]) => [`\`${name}\``, trial(run, cameToAll)]),
  );
};
