import { termKey } from 'ec-dictionary';
import * as G from 'ec-dictionary/graph';
import { expect, test } from 'vitest';
import { BUILT_IN, range } from '../support/backends.js';
import { evaluate, recorded } from './replay.js';

const sorted = (list) => list.toSorted(termKey.compare);
const ends = (g) => sorted(g.edges().map(({ from, to }) => [from, to]));

/** `survey` of evaluate.escript. */
function survey(module, [n, edges, some]) {
  const vertices = range(Number(n)).map((i) => BigInt(i + 1));
  const bare = (acyclic) =>
    vertices.reduce((g, v) => g.addVertex(v), G.Digraph.empty({ module, acyclic }));
  const g = edges.reduce((next, edge) => next.addEdge(...edge), bare(false));
  let dag = bare(true);
  const adds = (edge) => {
    try {
      return !!(dag = dag.addEdge(...edge));
    } catch (error) {
      expect(error).toBeInstanceOf(G.CycleError);
      return false;
    }
  };
  const condensed = G.condensation(g);
  return Object.entries({
    acyclic_adds: edges.map(adds),
    degrees: vertices.map((v) => [g.inDegree(v), g.outDegree(v)].map(BigInt)),
    in_neighbours: vertices.map((v) => sorted(g.inNeighbours(v))),
    out_neighbours: vertices.map((v) => sorted(g.outNeighbours(v))),
    path_lengths: some.flatMap((a) =>
      vertices.filter((b) => a !== b).map((b) => BigInt(G.shortestPath(g, a, b)?.length ?? 0)),
    ),
    reachable: sorted(G.reachable(g, some)),
    reaching: sorted(G.reaching(g, some)),
    acyclic: !G.findCycle(g),
    sortable: !!G.topologicalSort(g),
    components: sorted(G.components(g).map(sorted)),
    strong_components: sorted(G.strongComponents(g).map(sorted)),
    condensation: sorted(
      ends(condensed).map((edge) => edge.map((i) => sorted(condensed.label(i)))),
    ),
    subgraph: ends(G.subgraph(g, some)),
    preorder: sorted(G.preorder(g)),
    postorder: sorted(G.postorder(g)),
    after_removal: ends(some.reduce((next, v) => next.removeVertex(v), g)),
  });
}

test.each(BUILT_IN)('a graph over $name agrees with digraph and digraph_utils', (module) => {
  const calls = recorded('graphs');
  expect(calls.length).toBeGreaterThan(100);
  for (const { source, answer } of calls) {
    expect(
      evaluate(source, (_, args) => survey(module, args)),
      source,
    ).toStrictEqual(evaluate(answer));
  }
});
