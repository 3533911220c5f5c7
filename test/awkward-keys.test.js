// Keys and values that other collections confuse, lose or misread.
import { InvalidKeyError, toTerm } from 'ec-dictionary';
import { describe, expect, test } from 'vitest';
import { expectAllFound } from './support/all-found.js';
import { BACKENDS, inserted, numbered, range } from './support/backends.js';

describe.each(BACKENDS)('$name', (Module) => {
  test('NaN is one key, and so are 0 and -0', () => {
    expect(inserted(Module, [NaN, NaN, 0, -0]).size).toBe(2);
    expect(Module.from(numbered([NaN, NaN, 0, -0, ...range(20)])).size).toBe(21);
  });

  test('infinities and fractions', () => {
    expectAllFound(Module, [Infinity, -Infinity, ...range(1000).map((i) => i / 1000)]);
  });

  test('dates, looked up with copies', () => {
    const dates = () => range(20).map((i) => new Date(i * 86_400_000));
    expectAllFound(Module, dates(), dates());
  });

  test('symbols with one description', () => {
    expectAllFound(
      Module,
      range(20).map(() => Symbol('x')),
    );
  });

  test('undefined as a value', () => {
    const d = Module.empty().set('a', undefined);
    expect([d.has('a'), d.size, d.get('a', 7)]).toEqual([true, 1, undefined]);
  });

  test('strings that look like numbers', () => {
    const keys = ['24x', '3', '10', 3];
    for (const order of range(4).flatMap((i) =>
      [keys, keys.toReversed()].map((k) => [...k.slice(i), ...k.slice(0, i)]),
    )) {
      expectAllFound(Module, order);
      if (Module.order === 'sorted')
        expect([...inserted(Module, order).keys()]).toEqual([3, '10', '24x', '3']);
    }
  });

  test("5 and '5'", () => {
    const d = inserted(Module, [5, '5']);
    expect(Module.from(JSON.parse(JSON.stringify(d))).equals(d)).toBe(true);
    expect(d.size).toBe(2);
    expect(() => d.toObject()).toThrow(/distinct string or number keys/);
  });

  test("'__proto__'", () => {
    const object = Module.fromObject(JSON.parse('{"__proto__": {"polluted": true}}')).toObject();
    expect(Object.entries(object)).toEqual([['__proto__', { polluted: true }]]);
    expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
    expect({}.polluted).toBeUndefined();
  });

  test('a class with toTerm is its term: as a key, inside one, and as a value', () => {
    class Money {
      constructor(cents) {
        this.cents = cents;
      }
      [toTerm]() {
        return this.cents;
      }
    }
    const d = Module.from([
      [new Money(5), 'five'],
      [[new Money(6)], new Money(7)],
    ]);
    expect([d.get(new Money(5)), d.get(5), d.has([6]), d.has(new Money(6))]).toEqual([
      'five',
      'five',
      true,
      false,
    ]);
    expect(d.diff(d.set([6], new Money(7)))).toEqual([]);
    expect(d.diff(d.set([6], new Money(8))).length).toBe(1);
    const endless = { [toTerm]: () => endless };
    expect(() => d.set(endless, 0)).toThrow(InvalidKeyError);
  });

  test('a key that is changed after a look-up is read afresh', () => {
    const probes = [{ x: 1, y: 1 }, [1, 1], new Date(1), { x: [1], y: 1 }];
    const d = Module.from(numbered([{ x: 2, y: 1 }, [2, 1], new Date(2), { x: [2], y: 1 }]));
    const changes = [(p) => p.x++, (p) => p[0]++, (p) => p.setTime(2), (p) => p.x[0]++];
    for (const [i, probe] of probes.entries()) {
      expect(d.has(probe)).toBe(false);
      changes[i](probe);
      expect(d.get(probe)).toBe(i);
    }
  });
});
