import type { Editor } from './behaviour.js';
import type { Draft } from './dictionary.js';
import { checkKey } from './input.js';
import { ABSENT, type Operations } from './operations.js';

/** Lends `fn` a draft of `state`, and returns the state that it leaves. */
export function runBatch<K, V>(
  ops: Operations<K, V>,
  state: unknown,
  fn: (draft: Draft<K, V>) => unknown,
): unknown {
  let editor: Editor<K, V, unknown> | undefined = ops.edit(state);
  const open = (): Editor<K, V, unknown> => {
    if (editor) return editor;
    throw new TypeError("The draft's batch has ended: use the dictionary batch returned");
  };
  const draft: Draft<K, V> = {
    get size() {
      return open().size();
    },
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
    update: (key, change) => draft.set(key, change(draft.get(key))),
  };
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
