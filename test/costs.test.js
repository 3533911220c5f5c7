// Costs as counts of calls to the Key, which are the same on every machine.
import { Dict, GbTree, MapDict, OrdDict } from 'ec-dictionary';
import { describe, expect, test } from 'vitest';
import { inserted, numbered, range } from './support/backends.js';
import { counting } from './support/counting.js';

const N = 20_000;
const LOG = Math.log2(N);

describe.each([Dict, GbTree, MapDict])('$name', (Backend) => {
  test('keys with one hash cost O(log n) each', () => {
    const [Module, cost] = counting(Backend, () => 7);
    let d;
    expect(cost(() => (d = inserted(Module, range(N)))) / N).toBeLessThan(8 * LOG);
    expect(cost(() => range(N).forEach((key) => d.fetch(key))) / N).toBeLessThan(2 * LOG);
    expect(cost(() => range(N).reduce((rest, key) => rest.remove(key), d)) / N).toBeLessThan(
      8 * LOG,
    );
  });

  test('related versions are compared and merged by what differs', () => {
    const [Module, cost] = counting(Backend);
    const before = Module.from(numbered(range(5 * N)));
    const after = range(5).reduce(
      (d, i) =>
        d
          .set(i * 9001, 'new')
          .remove(i * 7001 + 1)
          .set(-i - 1, 0),
      before,
    );
    expect(before.diff(after)).toHaveLength(15);
    for (const method of ['diff', 'equals', 'merge', 'intersect']) {
      expect(
        cost(() => before[method](after)),
        method,
      ).toBeLessThan(N / 2);
    }
  });

  test('no version makes each branch from it cost O(n)', () => {
    const [Module, cost] = counting(Backend);
    const size = 6000;
    const write = (d, i) => (i < size ? d.set(i, i) : d.remove(i - size));
    const versions = [Module.empty()];
    const costs = range(2 * size).map((i) => cost(() => versions.push(write(versions[i], i))));
    const dearest = range(2 * size)
      .sort((a, b) => costs[b] - costs[a])
      .slice(0, 10);
    for (const i of dearest.map((at) => Math.max(0, at - 1))) {
      const branches = () =>
        range(500).forEach((n) => write(write(versions[i], i), i + 1).set(-n - 1, 0));
      expect(cost(branches) / 1500).toBeLessThan(3 * LOG);
    }
  });

  test('a small version lets go of its descendants and of what it has lost', async () => {
    const refs = [];
    const tracked = (i) => {
      const key = [i];
      refs.push(new WeakRef(key));
      return key;
    };
    const small = inserted(Backend, range(10));
    const window = range(N).reduce((d, i) => d.set(tracked(i), i).remove([i - 100]), small);
    await new Promise(setImmediate);
    globalThis.gc();
    expect(refs.filter((ref) => ref.deref()).length).toBe(100);
    expect([small.size, window.size]).toEqual([10, 110]);
  });
});

test.each([GbTree, OrdDict])('$name answers sorted queries in O(log n)', (Backend) => {
  const [Module, cost] = counting(Backend);
  const d = Module.from(numbered(range(N)));
  for (const method of ['floor', 'ceiling', 'lower', 'higher', 'rank', 'split', 'at']) {
    expect(
      cost(() => d[method](N / 3)),
      method,
    ).toBeLessThan(3 * LOG);
  }
  expect(cost(() => [...d.range({ gt: 5, lt: N - 5, reverse: true })])).toBeLessThan(5 * LOG);
});
