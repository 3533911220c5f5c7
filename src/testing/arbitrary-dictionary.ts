import * as fc from 'fast-check';
import {
  type Dictionary,
  type DictionaryModule,
  type SortedDictionary,
  type SortedDictionaryModule,
} from '../index.js';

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
