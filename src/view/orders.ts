// The modules whose keys are pairs.
import { mix } from '../keys/hash.js';
import { GbTree, defineKey, identityKey, termKey } from '../index.js';
import type { Key, OrderedKey, SortedDictionaryModule } from '../index.js';
import type { Source } from './changes.js';

type Compare = (a: unknown, b: unknown) => number;

/** `termKey`'s order, in which only the very same value ties: fine enough for the keys of any Key. */
export const finestKey: OrderedKey = /* @__PURE__ */ defineKey({
  compare: (a: unknown, b: unknown) => termKey.compare(a, b) || identityKey.compare(a, b),
  hash: termKey.hash,
});

const BUILT_IN = /* @__PURE__ */ Symbol.for('ec-dictionary.builtIn');

/** A dictionary's Key. The default one of another loaded copy of the package is this copy's. */
export function keyUnder({ module }: Source): Key {
  return (module as { [BUILT_IN]?: boolean })[BUILT_IN] ? termKey : module.key;
}

export function orderOf(key: Key): Compare {
  return key.compare ?? finestKey.compare;
}

const modules = /* @__PURE__ */ new WeakMap<Key, WeakMap<Key, SortedDictionaryModule>>();

/** The `GbTree` of pairs under two Keys. It is always the same one, so that results compare. */
export function pairsUnder(first: Key, second: Key): SortedDictionaryModule {
  if (first === termKey && second === termKey) return GbTree;
  if (!modules.has(first)) modules.set(first, new WeakMap());
  const bySecond = modules.get(first)!;
  if (!bySecond.has(second)) bySecond.set(second, GbTree.withKey(pairKey(first, second)));
  return bySecond.get(second)!;
}

/** A bound may be just `[first]`, which comes before all the pairs that start so. */
function pairKey(first: Key, second: Key): OrderedKey {
  const [byFirst, bySecond] = [orderOf(first), orderOf(second)];
  return defineKey<unknown[]>({
    compare: (a, b) =>
      byFirst(a[0], b[0]) || a.length - b.length || (a.length > 1 ? bySecond(a[1], b[1]) : 0),
    hash: (pair) => mix(mix(0, first.hash(pair[0])), second.hash(pair[1])),
  }) as OrderedKey;
}
