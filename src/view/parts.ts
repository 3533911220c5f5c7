// A part has some of the keys of its source, in the module and the order that `filter` would give.
import type { Version } from '../dictionary/version.js';
import { insertLike, type Editor } from '../index.js';
import { NONE, reusing, type Source } from './changes.js';

export type Pair = [key: unknown, value: unknown];

/** A write to a part. The value NONE removes. */
export type Edit = [key: unknown, value: unknown, needsPlace: boolean];

const insideOf = (dictionary: Source): Version<unknown, unknown> =>
  dictionary as Version<unknown, unknown>;

/** As `batch`, without the cost of a draft and its checks: the keys come from a dictionary. */
function written<D extends Source>(
  dictionary: D,
  write: (editor: Editor<unknown, unknown, unknown>) => void,
): D {
  const inside = insideOf(dictionary);
  const editor = inside.ops.edit(inside.state);
  write(editor);
  return inside.wrap(editor.finish()) as Source as D;
}

/** Whether only the source's own `filter` knows the order of a part, which any write may change. */
export function isCapricious(source: Source): boolean {
  return source.module.order === 'unspecified' && !insideOf(source).ops[insertLike];
}

/** `part` with more of the source's keys, unless the backend has no quick way. */
function inserted(part: Source, pairs: Pair[], source: Source): Source | undefined {
  const { ops, state } = insideOf(part);
  const result = ops[insertLike]?.(state, pairs, insideOf(source).state);
  return result === undefined ? undefined : insideOf(part).wrap(result);
}

/** The entries of `table`, put in order by a walk over the whole source. */
export function refiltered(table: Source, source: Source): Source {
  return source.filter((_, key) => table.has(key)).map((_, key) => table.get(key));
}

/** The part of these pairs, which come in the source's order. */
export function partOf(pairs: Pair[], source: Source): Source {
  const inside = insideOf(source);
  return inserted(source.module.empty(), pairs, source) ?? inside.wrap(inside.ops.from(pairs));
}

/** A part after its source has changed. The edits that add come in the source's order. */
export function edited(part: Source, edits: Edit[], source: Source): Source {
  const isSorted = source.module.order === 'sorted';
  const arrivals: Pair[] = [];
  const rest = written(part, (editor) => {
    for (const [key, value, needsPlace] of edits) {
      if (value === NONE) {
        editor.remove(key);
      } else if (isSorted || (!needsPlace && editor.get(key, NONE) !== NONE)) {
        editor.set(key, value);
      } else {
        editor.remove(key);
        arrivals.push([key, value]);
      }
    }
  });
  if (arrivals.length === 0 && !isCapricious(source)) return rest;
  const placed = inserted(rest, arrivals, source) ?? refiltered(rest.merge(arrivals), source);
  // An entry that has moved in the source may be back where it was in the part.
  return reusing(part, placed);
}
