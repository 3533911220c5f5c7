import fc from 'fast-check';
import { expectError, expectType } from 'tsd';
import {
  Dict,
  GbTree,
  defineBackend,
  type Behaviour,
  type Dictionary,
  type DictionaryModule,
  type Key,
  type SortedDictionary,
  type SortedDictionaryModule,
} from 'ec-dictionary';
import { arbitraryDictionary, checkBackend } from 'ec-dictionary/testing';

type Pairs<K = unknown, V = unknown> = readonly (readonly [K, V])[];

// The six callbacks need no cast, whether they are generic …
const list = <K, V>(key: Key<K>): Behaviour<K, V, Pairs<K, V>> => ({
  empty: () => [],
  size: (pairs) => pairs.length,
  get(pairs, k, fallback) {
    const pair = pairs.find(([other]) => key.equals(other, k));
    return pair ? pair[1] : fallback;
  },
  set: (pairs, k, v) => [...pairs, [k, v]],
  remove: (pairs, k) => pairs.filter(([other]) => !key.equals(other, k)),
  entries: (pairs) => pairs,
});
const List = defineBackend({ name: 'List', order: 'insertion', create: list });
expectType<DictionaryModule>(List);
expectType<Dictionary<string, number>>(List.from([['a', 1]]));

// … or written in place, with the state named once.
expectType<SortedDictionaryModule>(
  defineBackend<Pairs>({
    name: 'Sorted',
    order: 'sorted',
    create: (key) => ({
      empty: () => [],
      size: (pairs) => pairs.length,
      get: (pairs, k, fallback) => pairs.find(([x]) => key.compare(x, k) === 0)?.[1] ?? fallback,
      set: (pairs, k, v) => [...pairs, [k, v]],
      remove: (pairs) => pairs,
      entries: (pairs) => pairs,
    }),
  }),
);

// A backend for one key type says so.
declare const trie: Behaviour<string, unknown, { size: number }>;
const Trie = defineBackend({ name: 'Trie', order: 'sorted', create: () => trie });
expectType<SortedDictionaryModule<string>>(Trie);
expectError(Trie.from([[1, 1]]));
checkBackend(Trie, { keys: fc.string() });
checkBackend(Dict, { keys: fc.string() });
expectError(checkBackend(Trie, { keys: fc.nat() }));

expectError(
  defineBackend({ name: 'Lacking', order: 'insertion', create: () => ({ empty: () => 0 }) }),
);

expectType<fc.Arbitrary<Dictionary<string, number>>>(
  arbitraryDictionary(Dict, fc.string(), fc.nat()),
);
expectType<fc.Arbitrary<SortedDictionary<string, number>>>(
  arbitraryDictionary(GbTree, fc.string(), fc.nat()),
);
