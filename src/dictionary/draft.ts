import type { Editor } from './behaviour.js';
import type { Draft } from './dictionary.js';
import { callback, checkKey } from './input.js';
import { ABSENT, type Operations } from './operations.js';

/** What a dictionary and a draft have in common, and the writes that follow from it. */
interface Writable<K, V> {
  get<F>(key: K, fallback: F): V | F;
  set(key: K, value: V): this;
  remove(key: K): this;
}

export function adjust<K, V, T extends Writable<K, V>>(target: T, key: K, fn: (value: V) => V): T {
  callback(fn);
  const value = target.get(key, ABSENT);
  return value === ABSENT ? target : target.set(key, fn(value));
}

export function alter<K, V, T extends Writable<K, V>>(
  target: T,
  key: K,
  fn: (value: V | undefined) => V | undefined,
): T {
  const value = callback(fn)(target.get(key, undefined));
  return value === undefined ? target.remove(key) : target.set(key, value);
}

/** One getter for all drafts: making one for each would be most of the cost of a small batch. */
const SIZE = {
  configurable: true,
  enumerable: true,
  get(this: { count(): number }): number {
    return this.count();
  },
};

/** Lends `fn` a draft of `state`, and returns the state that it leaves. */
export function runBatch<K, V>(
  ops: Operations<K, V>,
  state: unknown,
  fn: (draft: Draft<K, V>) => unknown,
): unknown {
  let editor: Editor<K, V, unknown> | undefined = ops.edit(state);
  const open = (): Editor<K, V, unknown> => {
    if (editor) return editor;
    throw new TypeError("The draft's batch has ended: use what batch returned");
  };
  // Closures and not a class, for a caller may take the methods off: `batch(({ set }) => …)`.
  const methods: Omit<Draft<K, V>, 'size'> & { count(): number } = {
    count: () => open().size(),
    has: (key) => open().get(key, ABSENT) !== ABSENT,
    get: <F>(key: K, fallback?: F) => open().get(key, fallback),
    set(key, value) {
      open().set(checkKey(ops, key), value);
      return draft;
    },
    remove(key) {
      open().remove(key);
      return draft;
    },
    delete: (key) => draft.remove(key),
    update: (key, change) => draft.set(key, change(draft.get(key))),
    adjust: (key, change) => adjust(draft, key, change),
    alter: (key, change) => alter(draft, key, change),
  };
  const draft = Object.defineProperty(methods, 'size', SIZE) as unknown as Draft<K, V>;
  try {
    const result = fn(draft) as Partial<PromiseLike<unknown>> | undefined;
    if (typeof result?.then === 'function') {
      // It will reject when it touches the draft again, and the error below already says why.
      result.then(null, () => {});
      throw new TypeError('batch needs a synchronous callback: await first');
    }
    return editor.finish();
  } finally {
    editor = undefined;
  }
}
