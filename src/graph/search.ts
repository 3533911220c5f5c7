// Searches that start from given vertices, and touch only what they reach.
import { identityKey } from '../index.js';
import type { Digraph } from './digraph.js';
import { show } from './errors.js';
import type { Graph } from './graph.js';

const same = identityKey.equals;

/** The implementation behind a caller's graph. */
export function inside<V, L, E>(g: Digraph<V, L, E>): Graph<V, L, E> {
  const graph = g as Graph<V, L, E> | undefined;
  if (typeof graph?.vertex === 'function') return graph;
  throw new TypeError(`Expected a Digraph, got ${show(g)}: for data use Digraph.fromJSON`);
}

/** A vertex as the graph spells it. Throws `KeyNotFoundError` if it is absent. */
export function spelling<V>(g: Digraph<V>, vertex: V): V {
  return inside(g).vertex(vertex).id;
}

export function spellings<V>(g: Digraph<V>, vertices: Iterable<V>): Set<V> {
  // A string is iterable, but one given here is meant as a single vertex.
  if (typeof vertices !== 'object' || typeof vertices?.[Symbol.iterator] !== 'function') {
    throw new TypeError('Expected a list of vertices: write [vertex] for one');
  }
  return new Set(Array.from(vertices, (vertex) => spelling(g, vertex)));
}

/** Adds all that `next` leads to, breadth first: a Set's iterator visits what is added meanwhile. */
export function flood<V>(found: Set<V>, next: (vertex: V) => V[]): V[] {
  for (const vertex of found) for (const neighbour of next(vertex)) found.add(neighbour);
  return [...found];
}

/** The vertices that a path leads to from one of `starts`, the starts included. */
export function reachable<V>(g: Digraph<V>, starts: Iterable<V>): V[] {
  return flood(spellings(g, starts), (vertex) => g.outNeighbours(vertex));
}

/** The vertices from which a path leads to one of `ends`, the ends included. */
export function reaching<V>(g: Digraph<V>, ends: Iterable<V>): V[] {
  return flood(spellings(g, ends), (vertex) => g.inNeighbours(vertex));
}

/**
 * A path with the fewest edges, as its vertices, or `undefined` if there is none. From a vertex to
 * itself it is that vertex alone.
 */
export function shortestPath<V>(g: Digraph<V>, from: V, to: V): V[] | undefined {
  const [start, goal] = [spelling(g, from), spelling(g, to)];
  const cameFrom = new Map([[start, start]]);
  for (const vertex of cameFrom.keys()) {
    if (cameFrom.has(goal)) break;
    for (const edge of g.outEdges(vertex))
      if (!cameFrom.has(edge.to)) cameFrom.set(edge.to, vertex);
  }
  if (!cameFrom.has(goal)) return undefined;
  const path = [goal];
  while (!same(path.at(-1), start)) path.push(cameFrom.get(path.at(-1) as V) as V);
  return path.reverse();
}

/**
 * Every path from one vertex to another that repeats no vertex, lazily: there can be exponentially
 * many. Parallel edges do not make another path.
 */
export function simplePaths<V>(g: Digraph<V>, from: V, to: V): IterableIterator<V[]> {
  return pathsBetween(g, spelling(g, from), spelling(g, to));
}

function* pathsBetween<V>(g: Digraph<V>, start: V, goal: V): IterableIterator<V[]> {
  const useful = new Set(reaching(g, [goal]));
  // Vertices that are on the path, or from which the goal cannot be reached without crossing it.
  // A dead end is unblocked only when a vertex that it leads to is (as in Johnson's algorithm for
  // cycles), which keeps the time between two paths linear in the graph.
  const blocked = new Set<V>();
  const waiting = new Map<V, Set<V>>();
  const frames: { vertex: V; options: V[]; tried: number; fruitful: boolean }[] = [];
  const unblock = (vertex: V): V[] => {
    const others = blocked.delete(vertex) ? [...(waiting.get(vertex) ?? [])] : [];
    waiting.delete(vertex);
    return others;
  };

  const enter = (vertex: V): void => {
    blocked.add(vertex);
    frames.push({ vertex, options: g.outNeighbours(vertex), tried: 0, fruitful: false });
  };

  if (same(start, goal)) yield [start];
  else enter(start);
  for (let frame; (frame = frames.at(-1));) {
    if (frame.tried < frame.options.length) {
      const option = frame.options[frame.tried++];
      if (same(option, goal)) {
        frame.fruitful = true;
        yield [...frames.map(({ vertex }) => vertex), goal];
      } else if (useful.has(option) && !blocked.has(option)) enter(option);
      continue;
    }
    frames.pop();
    if (frame.fruitful) {
      flood(new Set([frame.vertex]), unblock);
      if (frames.length) frames.at(-1)!.fruitful = true;
    } else {
      for (const option of frame.options)
        waiting.set(option, (waiting.get(option) ?? new Set<V>()).add(frame.vertex));
    }
  }
}
