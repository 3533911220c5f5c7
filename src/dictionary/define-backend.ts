import { needFunction, type Key, type OrderedKey } from '../keys/key.js';
import { defineWith } from './backend.js';
import type { Behaviour } from './behaviour.js';
import { deriveSorted } from './derive-sorted.js';
import type { Backend } from './make-module.js';
import type { DictionaryModule, Order, SortedDictionaryModule } from './module.js';
import { makerOf } from './shell.js';
import { SortedVersion } from './sorted-version.js';
import { synchronous } from './synchronous.js';

const Sorted = /* @__PURE__ */ makerOf(SortedVersion);

/**
 * Turns a {@link Behaviour} into a module under {@link termKey}. `create` is called again for
 * each Key given to `withKey`. A backend for one type of key says so in the type that `create`
 * returns, and its module then takes only those keys. `invariant` throws if a state is malformed;
 * only the suite calls it.
 *
 * @example
 * const Mine = defineBackend({ name: 'Mine', order: 'insertion', create: (key) => ({ ... }) });
 */
export function defineBackend<State, K = unknown, V = unknown>(backend: {
  name: string;
  order: 'sorted';
  create: (key: OrderedKey<K>) => Behaviour<K, V, State>;
  invariant?: (state: State, key: OrderedKey<K>) => void;
}): SortedDictionaryModule<K>;
export function defineBackend<State, K = unknown, V = unknown>(backend: {
  name: string;
  order: Order;
  create: (key: Key<K>) => Behaviour<K, V, State>;
  invariant?: (state: State, key: Key<K>) => void;
}): DictionaryModule<K>;
export function defineBackend(backend: Backend): object {
  if (backend?.order === 'sorted') return defineSorted(synchronous(backend));
  return defineWith(synchronous(backend));
}

/** `defineBackend` for a sorted backend. */
export function defineSorted(backend: Backend): SortedDictionaryModule {
  const { name, order, invariant, isBuiltIn } = backend;
  needFunction(backend.create, `${name}'s create`);
  function create(key: Key): object {
    if (key.compare) return backend.create(key as never);
    throw new TypeError(`${name} is sorted, so its Key needs compare: add one, or use Dict`);
  }
  const checking = { name, order, create, invariant, isBuiltIn };
  const module = defineWith(checking, Sorted, deriveSorted);
  return module as SortedDictionaryModule;
}
