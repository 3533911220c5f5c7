import { checked, type Key } from '../keys/key.js';
import { show } from '../keys/show.js';
import { termKey } from '../keys/term-key.js';
import { callback, checkKey, iterable, refuseComparator, stateFrom } from './input.js';
import type { DictionaryModule, Order } from './module.js';
import type { Operations } from './operations.js';
import type { Version } from './version.js';

export interface Backend {
  name: string;
  order: Order;
  create: (key: never) => object;
  invariant?: (state: never, key: never) => void;
  isBuiltIn?: boolean;
  hashesKeys?: boolean;
}

// What a module tells the suite and `encode`, which may be those of another copy of the package.
/** Checks a dictionary's state against the backend's invariant. */
const INVARIANT = /* @__PURE__ */ Symbol.for('ec-dictionary.invariant');
/** Gives the backend, for the suite to define it again without a callback. */
const BACKEND = /* @__PURE__ */ Symbol.for('ec-dictionary.backend');
/** True on the four modules that `decode` knows by their names. */
const BUILT_IN = /* @__PURE__ */ Symbol.for('ec-dictionary.builtIn');

type Any = Version<unknown, unknown>;
type KeyOf = (item: unknown, index: number) => unknown;

/** A backend's module under the default Key. `start` makes the empty dictionary of each module. */
export function makeModule(
  backend: Backend,
  start: (module: DictionaryModule) => Any,
): DictionaryModule {
  const modules = new WeakMap<Key, DictionaryModule>();

  // An arrow has no `prototype`, whose `constructor` is a cycle for a walk that enters functions.
  const withKey = (given: Key): DictionaryModule => {
    const key = checked(given);
    if (modules.has(key)) return modules.get(key)!;
    const module = Object.freeze({
      name: backend.name,
      order: backend.order,
      key,
      withKey,
      empty(extra?: unknown, more?: unknown) {
        // Frameworks call it with getters and setters of theirs, which are no comparators.
        const mayCompare = typeof extra !== 'function' || extra.length > 1;
        if (extra && more === undefined && mayCompare) refuseComparator(extra);
        return empty;
      },
      from(entries: Iterable<[unknown, unknown]>, extra?: unknown) {
        if (extra) refuseComparator(extra);
        return (entries as Any)?.ops === ops ? entries : empty.wrap(stateFrom(ops, entries));
      },
      fromObject(object: object, extra?: unknown) {
        refuseComparator(extra);
        if (Object(object) !== object || Symbol.iterator in object) {
          throw new TypeError(
            `Expected a non-iterable object, got ${show(object)}: for pairs use from`,
          );
        }
        return module.from(Object.entries(object));
      },
      groupBy(items: Iterable<unknown>, keyOf: KeyOf, extra?: unknown) {
        refuseComparator(extra);
        return empty.wrap(grouped(ops, iterable(items), callback(keyOf)));
      },
      [BACKEND]: () => backend,
      [BUILT_IN]: backend.isBuiltIn && key === termKey,
      [INVARIANT]:
        backend.invariant && (({ state }: Any) => backend.invariant!(state as never, key as never)),
    }) as unknown as DictionaryModule;
    const empty = start(module);
    const { ops } = empty;
    modules.set(key, module);
    return module;
  };

  return withKey(termKey);
}

/**
 * A backend may freeze or copy the values that it is given, so it gets no group that is still
 * growing. It first holds each group's number, in an array because that is what it will hold.
 */
function grouped(
  ops: Operations<unknown, unknown>,
  items: Iterable<unknown>,
  keyOf: KeyOf,
): unknown {
  const groups: unknown[][] = [];
  const editor = ops.edit(ops.empty());
  let index = 0;
  for (const item of items) {
    const key = checkKey(ops, keyOf(item, index++));
    const known = editor.get(key, undefined) as [number] | undefined;
    if (known) {
      groups[known[0]].push(item);
    } else {
      editor.set(key, [groups.length]);
      groups.push([item]);
    }
  }
  return ops.map(editor.finish(), (known) => groups[(known as [number])[0]]);
}
