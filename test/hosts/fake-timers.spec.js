// Vitest 3's clock makes dates of a class of its own.
import { GbTree, diffIn } from 'ec-dictionary';
import { decode, encode } from 'ec-dictionary/json';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.useRealTimers());

const again = (value) => decode(JSON.parse(JSON.stringify(encode(value))));
const real = new Date(1234);

test.each([
  ['fake timers', () => vi.useFakeTimers({ now: 1234 })],
  ['a system time alone', () => vi.setSystemTime(1234)],
])('a date is saved under %s', (_, fake) => {
  fake();
  const now = new Date();
  expect(Object.getPrototypeOf(now)).not.toBe(Object.getPrototypeOf(real));
  expect(again([now, real]).map(Number)).toEqual([1234, 1234]);
  expect(again(GbTree.from([[now, 'now']])).get(real)).toBe('now');
  expect(diffIn(now, real)).toEqual([]);
});

test('and after the fake timers have ended', () => {
  vi.useFakeTimers({ now: 1234 });
  const now = new Date();
  vi.useRealTimers();
  expect(again(now)).toEqual(real);
});

test('a subclass of the fake class is still refused', () => {
  vi.useFakeTimers();
  expect(() => encode(new (class Day extends Date {})())).toThrow('an instance of Day');
});
