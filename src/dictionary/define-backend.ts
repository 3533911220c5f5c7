import { needFunction, type Key, type OrderedKey } from '../keys/key.js';
import { RECORD, kindOf } from '../keys/kind.js';
import { show } from '../keys/show.js';
import type { Behaviour } from './behaviour.js';
import { derive } from './derive.js';
import { makeModule } from './make-module.js';
import type { DictionaryModule, Order, SortedDictionaryModule } from './module.js';
import type { Operations } from './operations.js';
import { SortedVersion } from './sorted-version.js';
import { Version } from './version.js';

const ORDERS = ['unspecified', 'insertion', 'sorted'];
const REQUIRED = ['empty', 'size', 'get', 'set', 'remove', 'entries'];

interface Backend {
  name: string;
  order: Order;
  create: (key: never) => object;
}

/**
 * Turns a {@link Behaviour} into a module under {@link termKey}. `create` is called again for
 * each Key given to `withKey`. A backend for one type of key says so in the type that `create`
 * returns, and its module then takes only those keys.
 *
 * @example
 * const Mine = defineBackend({ name: 'Mine', order: 'insertion', create: (key) => ({ ... }) });
 */
export function defineBackend<State, K = unknown, V = unknown>(backend: {
  name: string;
  order: 'sorted';
  create: (key: OrderedKey<K>) => Behaviour<K, V, State>;
}): SortedDictionaryModule<K>;
export function defineBackend<State, K = unknown, V = unknown>(backend: {
  name: string;
  order: Order;
  create: (key: Key<K>) => Behaviour<K, V, State>;
}): DictionaryModule<K>;
export function defineBackend(backend: Backend): object {
  if (typeof backend?.name !== 'string' || !ORDERS.includes(backend.order)) {
    throw new TypeError(
      `A backend needs a name and an order in ${show(ORDERS)}, got ${show(backend)}`,
    );
  }
  const { name, order } = backend;
  const sorted = order === 'sorted';
  needFunction(backend.create, `${name}'s create`);
  const Plain = sorted ? SortedVersion : Version;
  const Listed = listed(Plain);
  return makeModule(name, order, (module) => {
    if (sorted && !module.key.compare) {
      throw new TypeError(`${name} is sorted, so its Key needs compare: add one, or use Dict`);
    }
    const ops = adopt(backend.create(module.key as never), module);
    const state = ops.empty();
    return new (Array.isArray(state) || kindOf(state) === RECORD ? Plain : Listed)(ops, state);
  });
}

/**
 * For states that may hide their entries in #private fields, where Node's `deepStrictEqual` would
 * find any two alike. These dictionaries show their entries in a property too.
 */
function listed(Base: typeof Version): typeof Version {
  const list = { enumerable: true, get: Base.prototype.toJSON };
  return class<K, V> extends Base<K, V> {
    constructor(ops: Operations<K, V>, state: unknown) {
      super(ops, state);
      Object.defineProperty(this, 'list', list);
    }
  };
}

/** Checks a behaviour's callbacks by name, and lays them over the derived ones. */
function adopt(
  behaviour: object | undefined,
  module: DictionaryModule,
): Operations<unknown, unknown> {
  const given = (behaviour ?? {}) as Record<string, unknown>;
  const ops = derive(given as never, module);
  const table = ops as unknown as Record<string, unknown>;
  const names = Object.keys(ops).filter(
    (name) => REQUIRED.includes(name) || typeof table[name] === 'function',
  );
  // A class instance may have fields and helpers of its own, and needs its `this`.
  const plain = kindOf(given) === RECORD;
  for (const name of plain ? Object.keys(given) : []) {
    if (!names.includes(name)) {
      throw new TypeError(`${module.name}'s callback ${name} is none of ${names.join(', ')}`);
    }
  }
  for (const name of names) {
    const callback = given[name] as (() => unknown) | undefined;
    if (callback === undefined && !REQUIRED.includes(name)) continue;
    needFunction(callback, `${module.name}'s callback ${name}`);
    table[name] = plain ? callback : callback!.bind(given);
  }
  return ops;
}
