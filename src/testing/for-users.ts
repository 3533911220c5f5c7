// Helpers for testing code that uses dictionaries.
import fc from 'fast-check';
import {
  isDictionary,
  type Dictionary,
  type DictionaryModule,
  type SortedDictionary,
  type SortedDictionaryModule,
} from '../index.js';

/**
 * Makes `toEqual` in Vitest and Jest compare dictionaries by their entries, whatever their backend,
 * order and history. Values are compared by the runner, so asymmetric matchers work in them.
 *
 * @example
 * expect.addEqualityTesters([dictionaryEquality]);
 */
export function dictionaryEquality<Tester>(
  this: { equals(a: unknown, b: unknown, testers?: Tester[]): boolean },
  a: unknown,
  b: unknown,
  testers?: Tester[],
): boolean | undefined {
  if (!isDictionary(a) || !isDictionary(b)) return undefined;
  const sameValue = (x: unknown, y: unknown): boolean => this.equals(x, y, testers);
  // Both ways, because each reads the other under its own Key.
  return (
    a.equals(b, sameValue) && (a.module === b.module || b.equals(a, (x, y) => sameValue(y, x)))
  );
}

/**
 * A fast-check arbitrary of a module's dictionaries. Each is built with some removals, so equal
 * contents come in different shapes. They shrink by losing entries.
 *
 * @example
 * fc.assert(fc.property(arbitraryDictionary(Dict, fc.string(), fc.nat()), (d) => d.merge(d) === d));
 */
export function arbitraryDictionary<K extends Keys, V, Keys>(
  module: SortedDictionaryModule<Keys>,
  keys: fc.Arbitrary<K>,
  values: fc.Arbitrary<V>,
  constraints?: { maxSize?: number },
): fc.Arbitrary<SortedDictionary<K, V>>;
export function arbitraryDictionary<K extends Keys, V, Keys>(
  module: DictionaryModule<Keys>,
  keys: fc.Arbitrary<K>,
  values: fc.Arbitrary<V>,
  constraints?: { maxSize?: number },
): fc.Arbitrary<Dictionary<K, V>>;
export function arbitraryDictionary<K, V>(
  module: DictionaryModule<K>,
  keys: fc.Arbitrary<K>,
  values: fc.Arbitrary<V>,
  { maxSize = 100 }: { maxSize?: number } = {},
): fc.Arbitrary<Dictionary<K, V>> {
  const writes = fc.array(fc.tuple(keys, values, fc.nat(4)), { maxLength: maxSize, size: 'max' });
  return writes.map((list) => {
    const full = module.from<K, V>(list.map(([key, value]) => [key, value] as const));
    return list.reduce((d, [key, , fate]) => (fate === 4 ? d.remove(key) : d), full);
  });
}
