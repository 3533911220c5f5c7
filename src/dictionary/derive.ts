import type { Behaviour, Cursor, Editor, Visit } from './behaviour.js';
import type { DictionaryModule } from './module.js';
import { ABSENT, each, editorOver, type Operations } from './operations.js';

function cursorOver<K, V>(entries: Iterable<readonly [K, V]>): Cursor<K, V> {
  const iterator = entries[Symbol.iterator]();
  const cursor = {
    key: undefined as K,
    value: undefined as V,
    next(): boolean {
      const step = iterator.next();
      if (!step.done) [cursor.key, cursor.value] = step.value;
      return !step.done;
    },
  };
  return cursor;
}

/**
 * Derives what `given` lacks. Derived callbacks reach each other through the result, so one fast
 * callback speeds up all that build on it. The result has the same shape for every backend.
 */
export function derive<K, V, State>(
  given: Behaviour<K, V, State>,
  module: DictionaryModule,
): Operations<K, V, State> {
  /** Edits `state` once for each entry of `source` that is not shared with `skip`, if given. */
  function rewrite(
    state: State,
    source: State,
    write: (editor: Editor<K, V, State>, key: K, value: V) => void,
    skip?: State | false,
  ): State {
    const editor = ops.edit(state);
    const visit: Visit<K, V> = (key, value) => void write(editor, key, value);
    if (skip) ops.unshared(source, skip, visit);
    else each(ops.cursor(source), visit);
    return editor.finish();
  }

  const ops: Operations<K, V, State> = {
    module,
    key: module.key,
    empty: given.empty,
    size: given.size,
    get: given.get,
    set: given.set,
    remove: given.remove,
    entries: given.entries,

    cursor: (state) => cursorOver(ops.entries(state)),
    edit: (state) => editorOver(state, ops),
    from(pairs) {
      const editor = ops.edit(ops.empty());
      for (const [key, value] of pairs) editor.set(key, value);
      return editor.finish();
    },
    map: (state, fn) =>
      rewrite(state, state, (editor, key, value) => editor.set(key, fn(value, key))),
    filter: (state, keep) =>
      rewrite(state, state, (editor, key, value) => keep(value, key) || editor.remove(key)),
    unshared: (state, other, visit) => state !== other && each(ops.cursor(state), visit),
    merge: (mine, theirs, resolve) =>
      rewrite(
        mine,
        theirs,
        (editor, key, value) => {
          const old = resolve ? ops.get(mine, key, ABSENT) : ABSENT;
          editor.set(key, old === ABSENT ? value : resolve!(old, value, key));
        },
        !resolve && mine,
      ),
    intersect: (mine, theirs, resolve) =>
      rewrite(
        mine,
        mine,
        (editor, key, value) => {
          const other = ops.get(theirs, key, ABSENT);
          if (other === ABSENT) editor.remove(key);
          else if (resolve) editor.set(key, resolve(value, other, key));
        },
        !resolve && theirs,
      ),
    difference: (mine, theirs) =>
      ops.size(theirs) < ops.size(mine)
        ? rewrite(mine, theirs, (editor, key) => editor.remove(key))
        : ops.filter(mine, (_, key) => ops.get(theirs, key, ABSENT) === ABSENT),

    rank(state, key) {
      let rank = 0;
      each(ops.cursor(state), (other) => ops.key.compare!(other, key) >= 0 || void rank++);
      return rank;
    },
    seek(state, index, reverse) {
      const cursor = ops.cursor(state);
      const passed: [K, V][] = [];
      for (let i = reverse ? -1 : 0; i < index && cursor.next(); i++) {
        if (reverse) passed.push([cursor.key, cursor.value]);
      }
      return reverse ? cursorOver(passed.reverse()) : cursor;
    },
    slice(state, start, end) {
      let index = 0;
      return ops.filter(state, () => index++ >= start && index <= end);
    },
  };
  return ops;
}
