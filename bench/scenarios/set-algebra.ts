// Union, intersection and difference of two sets of words that share half their members.
import assert from 'node:assert/strict';
import { keysOf, list, shuffled } from '../keys.js';
import { load, type HashSet } from '../builds.js';
import { trial, type Events, type Scenario } from './scenario.js';

type Combine<S> = (a: S, b: S) => S;

interface Sets<S> {
  from(members: string[]): S;
  union: Combine<S>;
  intersection: Combine<S>;
  difference: Combine<S>;
}

/** Small sizes get several pairs of sets, so that the processor cannot learn one by heart. */
const MEMBERS_PER_RUN = 16_000;

function algebraOn<S extends Iterable<string>>(size: number, sets: Sets<S>): Events {
  const count = Math.ceil(MEMBERS_PER_RUN / size);
  const half = size / 2;
  const words = keysOf('words', 3 * half * count);
  /** Each pair has three halves: the first set's own, the shared one, and the second set's own. */
  const halves = (pair: number, start: number, end: number) =>
    words.slice((3 * pair + start) * half, (3 * pair + end) * half);
  const pairs = list(count, (n) => [
    sets.from(halves(n, 0, 2)),
    sets.from(shuffled(halves(n, 1, 3), 6)),
  ]);

  function combining(combine: Combine<S>, start: number, end: number) {
    function check(result: S, pair: number): void {
      const expected = new Set(halves(pair, start, end));
      for (const member of result) assert.ok(expected.delete(member));
      assert.equal(expected.size, 0);
    }
    return trial(
      () => pairs.map(([a, b]) => combine(a, b)),
      (results) => results.forEach(check),
      count,
    );
  }
  return {
    union: combining(sets.union, 0, 3),
    intersection: combining(sets.intersection, 1, 2),
    difference: combining(sets.difference, 0, 1),
  };
}

export const SETS: Record<string, (size: number) => Promise<Events>> = {
  async HashSet(size) {
    const sets = await load('set');
    return algebraOn<HashSet<string>>(size, {
      from: (members) => sets.HashSet.from(members),
      union: (a, b) => a.union(b),
      intersection: (a, b) => a.intersection(b),
      difference: (a, b) => a.difference(b),
    });
  },
  async 'Immutable Set'(size) {
    const { Set } = await import('immutable');
    return algebraOn<ReturnType<typeof Set<string>>>(size, {
      from: (members) => Set(members),
      union: (a, b) => a.union(b),
      intersection: (a, b) => a.intersect(b),
      difference: (a, b) => a.subtract(b),
    });
  },
  async 'seedtactics HashSet'(size) {
    const { HashSet } = await import('@seedtactics/immutable-collections');
    return algebraOn<ReturnType<typeof HashSet.from<string>>>(size, {
      from: (members) => HashSet.from(members),
      union: (a, b) => a.union(b),
      intersection: (a, b) => a.intersection(b),
      difference: (a, b) => a.difference(b),
    });
  },
  async 'Effect HashSet'(size) {
    const { fromIterable, union, intersection, difference } = await import('effect/HashSet');
    return algebraOn<ReturnType<typeof fromIterable<string>>>(size, {
      from: fromIterable,
      union,
      intersection,
      difference,
    });
  },
};

export const algebra: Scenario = (contender, size) => SETS[contender](size);
