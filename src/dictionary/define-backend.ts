import { needFunction, type Key, type OrderedKey } from '../keys/key.js';
import { defineWith } from './backend.js';
import type { Behaviour } from './behaviour.js';
import { deriveSorted } from './derive-sorted.js';
import type { Backend } from './make-module.js';
import type { DictionaryModule, Order, SortedDictionaryModule } from './module.js';
import { makerOf } from './shell.js';
import { SortedVersion } from './sorted-version.js';
import type { Version } from './version.js';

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
  refuseAsync(backend?.name, { create: backend?.create });
  const module = backend?.order === 'sorted' ? defineSorted(backend) : defineWith(backend);
  refuseAsync(module.name, (module.empty() as Version<unknown, unknown>).ops);
  return module;
}

/** A promise would pass for a state, a value or `true`. The suite finds any that is only returned. */
function refuseAsync(name: string, callbacks: object): void {
  for (const member of Reflect.ownKeys(callbacks)) {
    if (!/^Async/.test(Reflect.get(callbacks, member)?.[Symbol.toStringTag])) continue;
    throw new TypeError(
      `${name}'s ${String(member)} is asynchronous, but backends are synchronous and in memory: to store a dictionary, use ec-dictionary/json`,
    );
  }
}

/** `defineBackend` for a sorted backend. */
export function defineSorted(backend: Backend): SortedDictionaryModule {
  const { name, order, isBuiltIn } = backend;
  const invariant = backend.invariant?.bind?.(backend);
  needFunction(backend.create, `${name}'s create`);
  function create(key: Key): object {
    if (key.compare) return backend.create(key as never);
    throw new TypeError(`${name} is sorted, so its Key needs compare: add one, or use Dict`);
  }
  const checking = { name, order, create, invariant, isBuiltIn };
  const module = defineWith(checking, Sorted, deriveSorted);
  return module as SortedDictionaryModule;
}
