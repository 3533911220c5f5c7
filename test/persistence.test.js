// A version stays as it was, and is its own result where nothing changes.
import { describe, expect, test } from 'vitest';
import { BACKENDS, inserted, range } from './support/backends.js';

describe.each(BACKENDS)('$name', (Module) => {
  test('assigning to a yielded pair', () => {
    const d = inserted(Module, ['a']);
    for (const pair of d) pair.fill('spoilt');
    expect(d.toList()).toEqual([['a', 0]]);
  });

  test('a large version outlives the emptying of a descendant', () => {
    const kept = inserted(Module, range(2000));
    const small = range(1995)
      .reduce((d, key) => d.remove(key), kept)
      .set('new', 1)
      .set(0, 'again');
    expect(small.size).toBe(7);
    expect(range(2000).map((key) => kept.get(key))).toEqual(range(2000));
    expect([kept.size, kept.toList().length, kept.has('new')]).toEqual([2000, 2000, false]);
  });

  test('filter and map that change nothing', () => {
    const d = inserted(Module, range(100));
    expect(d.filter(() => true)).toBe(d);
    expect(d.map((v) => v)).toBe(d);
  });
});
