import { checked, type Key } from '../keys/key.js';
import { show } from '../keys/show.js';
import { termKey } from '../keys/term-key.js';
import { callback, checkKey, iterable, stateFrom } from './input.js';
import type { DictionaryModule, Order } from './module.js';
import type { Version } from './version.js';

/** A backend's module under the default Key. `start` makes the empty dictionary of each module. */
export function makeModule(
  name: string,
  order: Order,
  start: (module: DictionaryModule) => Version<unknown, unknown>,
): DictionaryModule {
  const modules = new WeakMap<Key, DictionaryModule>();

  function withKey(given: Key): DictionaryModule {
    if (modules.has(given)) return modules.get(given)!;
    const module = Object.freeze({
      name,
      order,
      key: checked(given),
      withKey,
      empty: () => empty,
      from: (entries: Iterable<[unknown, unknown]>) =>
        (entries as typeof empty)?.ops === ops ? entries : empty.wrap(stateFrom(ops, entries)),
      fromObject(object: object) {
        if (Object(object) !== object || Symbol.iterator in object) {
          throw new TypeError(
            `Expected a non-iterable object, got ${show(object)}: for pairs use from`,
          );
        }
        return module.from(Object.entries(object));
      },
      groupBy(items: Iterable<unknown>, keyOf: (item: unknown, index: number) => unknown) {
        callback(keyOf);
        const editor = ops.edit(empty.state);
        let index = 0;
        for (const item of iterable(items)) {
          const key = checkKey(ops, keyOf(item, index++));
          const group = editor.get(key, undefined) as unknown[] | undefined;
          if (group) group.push(item);
          else editor.set(key, [item]);
        }
        return empty.wrap(editor.finish());
      },
    }) as unknown as DictionaryModule;
    const empty = start(module);
    const { ops } = empty;
    modules.set(given, module).set(module.key, module);
    return module;
  }

  return withKey(termKey);
}
