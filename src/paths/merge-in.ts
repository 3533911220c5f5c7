import type { Dictionary } from '../dictionary/dictionary.js';
import { kindOf } from '../keys/kind.js';
import { show } from '../keys/show.js';
import { symbolEntries, type Pair, type PlainRecord } from '../keys/term.js';
import { updateIn } from './paths.js';
import { childOf, copyOf, isName, putProperty, showPath } from './step.js';
import type { Given, Path, PathThrough, ValueAt } from './types.js';

/** What can be merged into a `T`. */
type FieldsOf<T> = unknown extends T
  ? object
  : T extends Dictionary<infer K, infer V>
    ? PairsOf<K, V> | EntriesByName<K, V>
    : T extends Iterable<unknown> | Date | ((...args: never) => unknown)
      ? never
      : T extends object
        ? Partial<T>
        : never;

/** The array is named, for TypeScript 5.0 would else take a list of pairs for a record. */
type PairsOf<K, V> = Iterable<readonly [K, V]> | (readonly [K, V])[];

/** An object's names are strings, so it serves only a dictionary that takes those. */
type EntriesByName<K, V> = string extends K
  ? Readonly<Record<string, V>>
  : [Extract<K, string>] extends [never]
    ? never
    : { readonly [Name in Extract<K, string>]?: V };

/** `V`, once it is known. Until then its branches would be taken as hints, and drown the true ones. */
type HiddenWhileInferring<V> = [V, 'no'] extends [unknown, 'yes'] ? unknown : V;

/**
 * Sets several fields of the plain object, or entries of the dictionary, at the end of a path:
 * `root` itself if nothing changes. `fields` is a plain object or pairs, and is not merged deeply.
 *
 * @example
 * mergeIn(state, ['tasks', id], { title: 'Prune', done: false });
 */
export function mergeIn<T, const P extends Path>(
  root: T,
  path: PathThrough<T, P>,
  fields: Given<HiddenWhileInferring<FieldsOf<ValueAt<T, P>>>>,
): T;
export function mergeIn(root: unknown, path: Path, fields: unknown): unknown {
  return updateIn(root, path, (target: unknown) => {
    const kind = kindOf(target);
    if (kind === 'record') return mergeRecord(target as PlainRecord, pairsOf(fields));
    if (kind === 'dictionary')
      return (target as Dictionary<unknown, unknown>).merge(pairsOf(fields));
    throw new TypeError(
      `mergeIn needs a plain object or a dictionary at ${showPath(path)}, got ${show(target)}`,
    );
  });
}

function pairsOf(fields: unknown): Iterable<Pair> {
  if (Symbol.iterator in Object(fields) && typeof fields !== 'string') return fields as Pair[];
  const record = fields as PlainRecord;
  if (kindOf(fields) === 'record') return [...Object.entries(record), ...symbolEntries(record)];
  throw new TypeError(`mergeIn takes its fields as a plain object or pairs, got ${show(fields)}`);
}

function mergeRecord(original: PlainRecord, fields: Iterable<Pair>): PlainRecord {
  let record = original;
  for (const field of fields) {
    if (!Array.isArray(field) || field.length !== 2 || !isName(field[0])) {
      throw new TypeError(`A field must be a [name, value] pair, got ${show(field)}`);
    }
    const [name, value] = field;
    if (Object.is(childOf(record, 'record', name), value)) continue;
    if (record === original) record = copyOf(original);
    putProperty(record, name, value);
  }
  return record;
}
