import { describe, expect, test } from 'vitest';
import { BACKENDS } from './support/backends.js';

describe.each(BACKENDS)('$name', (Module) => {
  test("printing runs none of a value's code, and never throws", () => {
    const calls = [];
    class Row extends Array {
      constructor(items) {
        super();
        calls.push('constructor');
        this.push(...items);
      }
    }
    const spy = (name) => () => calls.push(name);
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const values = [
      new Row([1, 2]),
      Object.defineProperty({}, 'lazy', { get: spy('getter'), enumerable: true }),
      Object.defineProperty({}, Symbol.toStringTag, { get: spy('tag') }),
      { toString: spy('toString'), toJSON: spy('toJSON') },
      Object.assign(new Date(0), { toJSON: spy('toJSON'), toISOString: spy('toISOString') }),
      Object.create(Object.create(null)),
      proxy,
    ];
    calls.length = 0;
    for (const value of values) expect(String(Module.from([[0, value]]))).toContain('(1) {0 => ');
    expect(() => Module.empty().fetch(values[0])).toThrow('Key [1, 2] not found');
    expect(calls).toEqual([]);
  });

  test('a view that is a key by reference does not print as a value', () => {
    const fetching = (key) => () => Module.empty().fetch(key);
    expect(fetching(Uint8Array.of(1, 2))).toThrow('Key [1, 2] not found');
    expect(fetching(Int8Array.of(1, 2))).toThrow('Key <Int8Array> not found');
    expect(fetching(new DataView(new ArrayBuffer(1)))).toThrow('Key <DataView> not found');
  });
});
