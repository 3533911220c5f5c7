// What an operation leaves alone, it neither visits nor copies.
import assert from 'node:assert/strict';
import { Dict, GbTree, MapDict, diffIn, patchIn } from 'ec-dictionary';
import * as fc from 'fast-check';
import { describe, test } from 'vitest';
import { SEED, numbered, range } from '../support/backends.js';
import { counting } from '../support/counting.js';
import { CHECKS } from '../support/invariants.js';
import { newNodesSince } from '../support/nodes.js';

const N = 12_000;
const check = (numRuns, ...parts) => fc.assert(fc.property(...parts), { seed: SEED, numRuns });
const atMost = (value, limit, what) => assert.ok(value <= limit, `${what}: ${value} > ${limit}`);

function assertSame(actual, expected) {
  assert.equal(JSON.stringify(actual), JSON.stringify(expected));
}

describe('patchIn on a MapDict', () => {
  const [Module, cost] = counting(MapDict);
  const near = (key) => fc.integer({ min: key - 6, max: key + 6 });
  const write = fc.record({
    kind: fc.constantFrom('set', 'remove', 'again'),
    key: fc.oneof(near(0), near(N / 2), near(N), near(N), fc.nat(N)),
  });
  const history = fc.array(fc.array(write, { minLength: 1 }), { minLength: 1, maxLength: 8 });
  const written = (d, { kind, key }, i) =>
    kind === 'remove' ? d.remove(key) : (kind === 'set' ? d : d.remove(key)).set(key, -i);
  const first = Module.from(numbered(range(N)));
  const newNodes = newNodesSince(first);

  function assertReplays(from, steps, to, writes) {
    let copy;
    atMost(
      cost(() => (copy = steps.reduce(patchIn, from))),
      100 * writes,
      'calls of the Key',
    );
    atMost(newNodes(copy), 4 + newNodes(from) + 2 * writes, 'new nodes');
    assert.deepEqual(diffIn(copy, to), []);
    return copy;
  }

  test('replays and undoes any history at the cost of its writes, and shares the rest', () => {
    check(60, history, (actions) => {
      const versions = [first];
      for (const action of actions) versions.push(action.reduce(written, versions.at(-1)));
      const [last, writes] = [versions.at(-1), actions.flat().length];
      const forwards = actions.map((_, i) => diffIn(versions[i], versions[i + 1]));
      const backwards = actions.map((_, i) => diffIn(versions[i + 1], versions[i])).reverse();

      const copy = assertReplays(first, forwards, last, writes);
      assertReplays(first, [forwards.flat()], last, writes);
      assertReplays(first, [diffIn(first, last)], last, writes);
      for (const newest of [last, copy]) {
        assertReplays(newest, [backwards.flat()], first, writes);
        assertReplays(newest, [diffIn(newest, first)], first, writes);
      }
      assertReplays(last, backwards, first, writes);
      const undone = assertReplays(copy, backwards, first, writes);
      assertSame(copy, last);
      assertSame(undone, first);
      CHECKS.MapDict(undone.state, Module.key);
    });
  });

  test('replays many new keys, each followed by one that is set again', () => {
    const last = range(500).reduce(
      (d, i) =>
        d
          .set(N + i, 0)
          .remove(N - 500 + i)
          .set(N - 500 + i, 0),
      first,
    );
    assertSame(assertReplays(first, [diffIn(first, last)], last, 1000), last);
  });

  test.each([
    ['front to back', (i) => i],
    ['back to front', (i) => 999 - i],
    ['in no order', (i) => (i * 387) % 1000],
  ])('undoes one by one the removal of a thousand neighbours, %s', (_, nth) => {
    const versions = [first];
    for (const i of range(1000)) versions.push(versions[i].remove(5000 + nth(i)));
    const backwards = range(1000).map((i) => diffIn(versions[i + 1], versions[i]));
    assertSame(assertReplays(versions[1000], backwards.reverse(), first, 1000), first);
  });

  test.each([
    ['as a queue', (i) => i],
    ['as a stack, but for the newest', (i) => 3998 - i],
    ['from the middle on', (i) => (i + 100) % 4000],
    ['in no order', (i) => (i * 387) % 4000],
  ])('undoes step by step the emptying of one, %s, and after it is loaded', (_, nth) => {
    const versions = [Module.from(numbered(range(4000)))];
    for (const i of range(3999)) versions.push(versions[i].remove(nth(i)));
    const backwards = range(3999).map((i) => diffIn(versions[i + 1], versions[i]));
    for (const [count, isLoaded] of [
      [3999, false],
      [3999, true],
      [2000, true],
    ]) {
      const newest = isLoaded ? Module.from(versions[count].toList()) : versions[count];
      let undone;
      const calls = cost(
        () => (undone = backwards.slice(0, count).reverse().reduce(patchIn, newest)),
      );
      // Building anew at each step would take thousands.
      atMost(calls / count, 300, 'calls of the Key for a step');
      assertSame(undone, versions[0]);
      CHECKS.MapDict(undone.state, Module.key);
    }
  });

  test('is right where there is no gap, however far the next one is', () => {
    check(40, fc.integer({ min: 17, max: 1100 }), fc.array(fc.nat()), (size, places) => {
      const keys = range(size);
      let d = Module.from(keys.map((key) => [key, key]));
      places.forEach((place, i) => {
        const at = keys.length - 1 - (place % (i % 2 ? 5 : size));
        d = patchIn(d, [{ type: 'added', path: [-1 - i], after: -1 - i, precedes: keys[at] }]);
        keys.splice(at, 0, -1 - i);
      });
      assertSame(
        d,
        keys.map((key) => [key, key]),
      );
      CHECKS.MapDict(d.state, Module.key);
    });
  });
});

describe.each([Dict, GbTree, MapDict])('a $name shares what is left alone', (Module) => {
  const base = Module.from(numbered(range(N)));
  const newNodes = newNodesSince(base);
  const larger = Module.from(numbered(range(10 * N).map((key) => key + N)));
  const block = fc.tuple(fc.nat(N), fc.constantFrom(1, 1, 1, 3, 40));

  test('by filter, intersect, difference and removeAll', () => {
    check(12, fc.array(block, { minLength: 1, maxLength: 4 }), (blocks) => {
      const keys = blocks.flatMap(([start, count]) => range(count).map((i) => (start + i) % N));
      const gone = new Set(keys);
      const kept = base.toList().filter(([key]) => !gone.has(key));
      const others = numbered(range(N).map((key) => key + N));
      const results = {
        filter: base.filter((_, key) => !gone.has(key)),
        intersect: base.intersect(kept),
        'intersect of a version': base.intersect(base.removeAll(keys)),
        difference: base.difference(numbered(keys)),
        'difference of as many': base.difference([...numbered(keys), ...others]),
        'difference of far more': base.difference(larger.merge(numbered(keys))),
        removeAll: base.removeAll(keys),
      };
      for (const [name, result] of Object.entries(results)) {
        atMost(newNodes(result), 8 * blocks.length + 2 * gone.size, name);
        assert.equal(result.size, kept.length);
        assert.ok(keys.every((key) => !result.has(key)));
        CHECKS[Module.name](result.state, Module.key);
      }
    });
  });

  test('by a merge with a copy that differs in one value', () => {
    atMost(newNodes(base.merge(base.set(N / 2, 'new').toList())), 8, 'new nodes');
  });
});

test.each([GbTree, MapDict])('a $name that loses one half shares the other', (Module) => {
  const base = Module.from(numbered(range(N)));
  atMost(newNodesSince(base)(base.filter((value) => value < N / 2)), 12, 'new nodes');
});
