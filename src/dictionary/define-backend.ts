import { checked, needFunction, type Key, type OrderedKey } from '../keys/key.js';
import { RECORD, kindOf } from '../keys/kind.js';
import { show } from '../keys/show.js';
import { termKey } from '../keys/term-key.js';
import type { Behaviour } from './behaviour.js';
import { checkKey, iterable, stateFrom } from './input.js';
import type { DictionaryModule, Order, SortedDictionaryModule } from './module.js';
import { complete, type Operations } from './operations.js';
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
  const modules = new WeakMap<Key, DictionaryModule>();
  needFunction(backend.create, `${name}'s create`);

  function withKey(given: Key): DictionaryModule {
    const known = modules.get(given);
    if (known) return known;
    const key = checked(given);
    if (sorted && !key.compare) {
      throw new TypeError(`${name} is sorted, so its Key needs compare: add one, or use Dict`);
    }
    const module = Object.freeze({
      name,
      order,
      key,
      withKey,
      empty: () => empty,
      from: (entries: Iterable<[unknown, unknown]>) =>
        entries instanceof Version && entries.module === module
          ? entries
          : empty.next(stateFrom(ops, entries)),
      fromObject(object: object) {
        if (Object(object) !== object || Symbol.iterator in object) {
          throw new TypeError(
            `fromObject needs an object, got ${show(object)}: for pairs use from`,
          );
        }
        return module.from(Object.entries(object));
      },
      groupBy(items: Iterable<unknown>, keyOf: (item: unknown, index: number) => unknown) {
        needFunction(keyOf, 'keyOf');
        const editor = ops.edit(empty.state);
        let index = 0;
        for (const item of iterable(items, 'items')) {
          const key = checkKey(ops, keyOf(item, index++));
          const group = editor.get(key, undefined) as unknown[] | undefined;
          if (group) group.push(item);
          else editor.set(key, [item]);
        }
        return empty.next(editor.finish());
      },
    }) as unknown as DictionaryModule;
    const ops = adopt(backend.create(key as never), module);
    const state = ops.empty();
    ops.opaque = !Array.isArray(state) && kindOf(state) !== RECORD;
    const empty: Version<unknown, unknown> = new (sorted ? SortedVersion : Version)(ops, state);
    modules.set(given, module).set(key, module);
    return module;
  }
  return withKey(termKey);
}

/** Checks a behaviour's callbacks by name, and lays them over the derived ones. */
function adopt(
  behaviour: object | undefined,
  module: DictionaryModule,
): Operations<unknown, unknown> {
  const given = (behaviour ?? {}) as Record<string, unknown>;
  const ops = complete(given as never, module);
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
