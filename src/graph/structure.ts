// Algorithms over the whole graph. They number the vertices once, and then work on arrays.
import { MapDict } from '../index.js';
import type { Digraph, Edge } from './digraph.js';
import { Graph } from './graph.js';
import { flood, inside, spellings } from './search.js';

interface Numbered<V> {
  vertices: V[];
  /** For each vertex, the numbers of those that its edges lead to, or come from. */
  out: number[][];
  in: number[][];
}

function numbered<V>(g: Digraph<V>): Numbered<V> {
  const records = [...inside(g).table.values()];
  const numberOf = new Map<V, number>();
  for (const { id } of records) numberOf.set(id, numberOf.size);
  const out = records.map((record) =>
    Array.from(record.out.values(), ({ to }) => numberOf.get(to)!),
  );
  const into = records.map((): number[] => []);
  for (const [from, targets] of out.entries()) for (const to of targets) into[to].push(from);
  return { vertices: records.map(({ id }) => id), out, in: into };
}

interface Traversal {
  preorder: number[];
  postorder: number[];
  /** The first cycle met, its first vertex repeated at the end. */
  cycle?: number[];
}

/** Depth first from each root in turn, with a stack of its own. */
function traverse(out: number[][], roots: Iterable<number> = out.keys()): Traversal {
  const result: Traversal = { preorder: [], postorder: [] };
  // For each vertex: 0 until it is entered, then 1 + how many of its edges have been tried.
  const progress = new Int32Array(out.length);
  const done = new Uint8Array(out.length);
  const path: number[] = [];
  const enter = (vertex: number): void => {
    progress[vertex] = 1;
    path.push(vertex);
    result.preorder.push(vertex);
  };
  for (const root of roots) {
    if (!progress[root]) enter(root);
    while (path.length) {
      const vertex = path[path.length - 1];
      if (progress[vertex] > out[vertex].length) {
        done[vertex] = 1;
        result.postorder.push(path.pop()!);
        continue;
      }
      const next = out[vertex][progress[vertex]++ - 1];
      if (!progress[next]) enter(next);
      else if (!done[next]) result.cycle ??= [...path.slice(path.indexOf(next)), next];
    }
  }
  return result;
}

function named<V>({ vertices }: Numbered<V>, numbers: number[]): V[] {
  return numbers.map((i) => vertices[i]);
}

/** Every vertex, as a depth-first search from each in turn enters them. */
export function preorder<V>(g: Digraph<V>): V[] {
  const graph = numbered(g);
  return named(graph, traverse(graph.out).preorder);
}

/** Every vertex, as that search leaves them. */
export function postorder<V>(g: Digraph<V>): V[] {
  const graph = numbered(g);
  return named(graph, traverse(graph.out).postorder);
}

/** Some cycle, with its first vertex repeated at the end, or `undefined`. A loop is `[v, v]`. */
export function findCycle<V>(g: Digraph<V>): V[] | undefined {
  const graph = numbered(g);
  const { cycle } = traverse(graph.out);
  return cycle && named(graph, cycle);
}

/** The vertices such that every edge points forwards, or `undefined` if there is a cycle or loop. */
export function topologicalSort<V>(g: Digraph<V>): V[] | undefined {
  const graph = numbered(g);
  // Along the edges backwards, so that unrelated vertices keep their order.
  const { cycle, postorder } = traverse(graph.in);
  return cycle ? undefined : named(graph, postorder);
}

/** Groups the vertices by the first of `roots` from which `next` leads to them. */
function partition<V>(
  graph: Numbered<V>,
  roots: Iterable<number>,
  next: (vertex: number) => number[],
): V[][] {
  const taken = new Uint8Array(graph.vertices.length);
  const groups: V[][] = [];
  for (const root of roots) {
    if (taken[root]) continue;
    const group = flood(new Set([root]), (vertex) => next(vertex).filter((other) => !taken[other]));
    for (const vertex of group) taken[vertex] = 1;
    groups.push(named(graph, group));
  }
  return groups;
}

/** The sets of vertices that edges connect, whatever their direction. */
export function components<V>(g: Digraph<V>): V[][] {
  const graph = numbered(g);
  return partition(graph, graph.out.keys(), (vertex) => graph.out[vertex].concat(graph.in[vertex]));
}

/** The sets of vertices that all reach each other, in topological order (Kosaraju's algorithm). */
export function strongComponents<V>(g: Digraph<V>): V[][] {
  const graph = numbered(g);
  return partition(graph, traverse(graph.out).postorder.reverse(), (vertex) => graph.in[vertex]);
}

/**
 * The acyclic graph of the strong components. Vertex `i` is `strongComponents(g)[i]`, which is its
 * label, and one edge stands for all that join two components.
 */
export function condensation<V>(g: Digraph<V>): Digraph<number, V[], never> {
  const groups = strongComponents(g);
  const groupOf = new Map<V, number>();
  for (const [i, group] of groups.entries()) for (const vertex of group) groupOf.set(vertex, i);
  const edges = groups.flatMap((group, from): Edge<number, never>[] => {
    const targets = new Set(
      group.flatMap((vertex) => g.outEdges(vertex).map(({ to }) => groupOf.get(to)!)),
    );
    targets.delete(from);
    return Array.from(targets, (to) => ({ from, to, label: undefined }));
  });
  const header = { acyclic: true, name: undefined, description: undefined };
  return Graph.of(header, MapDict.from(groups.entries()), edges);
}

/** The given vertices and the edges among them, with their labels and the graph's settings. */
export function subgraph<V, L, E>(g: Digraph<V, L, E>, vertices: Iterable<V>): Digraph<V, L, E> {
  const { header, table } = inside(g);
  const kept = spellings(g, vertices);
  const labels = table.filter(({ id }) => kept.has(id)).map(({ label }) => label);
  return Graph.of(
    header,
    labels,
    g.edges().filter(({ from, to }) => kept.has(from) && kept.has(to)),
  );
}
