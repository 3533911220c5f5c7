import { MapDict, termKey, type Dictionary } from '../index.js';
import { to_list } from './common.js';
import { byArity, needList } from './terms.js';

type Proplist = readonly unknown[];
type Tuple = [key: unknown, ...rest: unknown[]];

/** An element as a tuple: a bare atom stands for `[atom, true]`. Anything else is ignored. */
function tupleOf(element: unknown): Tuple | undefined {
  if (Array.isArray(element)) return element.length ? (element as Tuple) : undefined;
  return ['string', 'boolean', 'undefined'].includes(typeof element) ? [element, true] : undefined;
}

function tuplesOf(list: Proplist): Tuple[] {
  return needList(list)
    .map(tupleOf)
    .filter((tuple) => tuple !== undefined);
}

function isAbout(key: unknown, element: unknown): boolean {
  const tuple = tupleOf(element);
  return !!tuple && termKey.equals(tuple[0], key);
}

function lookup(key: unknown, list: Proplist): Tuple | 'none' {
  const i = needList(list).findIndex((element) => isAbout(key, element));
  return i < 0 ? 'none' : tupleOf(list[i])!;
}

function lookup_all(key: unknown, list: Proplist): Tuple[] {
  return tuplesOf(list).filter((tuple) => isAbout(key, tuple));
}

/** Only the first tuple for a key counts, and it has a value only if it is a pair. */
function valueOr(key: unknown, list: Proplist, fallback: unknown): unknown {
  const tuple = lookup(key, list);
  return tuple !== 'none' && tuple.length === 2 ? tuple[1] : fallback;
}

function get_all_values(key: unknown, list: Proplist): unknown[] {
  return lookup_all(key, list).flatMap((tuple) => (tuple.length === 2 ? [tuple[1]] : []));
}

function grouped(list: Proplist): Dictionary<unknown, Tuple[]> {
  return MapDict.groupBy(tuplesOf(list), ([key]) => key);
}

/**
 * The look-ups of Erlang's `proplists`, on arrays of `[key, value]` pairs and bare strings.
 *
 * @example
 * proplists.get_bool('verbose', ['verbose', ['port', 80]]); // true
 */
export const proplists = {
  append_values: (key: unknown, list: Proplist): unknown[] => get_all_values(key, list).flat(),
  delete: <T>(key: unknown, list: readonly T[]): T[] =>
    needList(list).filter((element) => !isAbout(key, element)),
  from_map: to_list,
  get_all_values,
  get_bool: (key: unknown, list: Proplist): boolean => valueOr(key, list, false) === true,
  get_keys: (list: Proplist): unknown[] => [...grouped(list).keys()],
  get_value: (key: unknown, list: Proplist, fallback?: unknown): unknown =>
    valueOr(key, list, fallback),
  is_defined: (key: unknown, list: Proplist): boolean => lookup(key, list) !== 'none',
  lookup,
  lookup_all,
  /** `to_map/1` only: there are no normalising stages. */
  to_map: byArity<(list: Proplist) => Dictionary<unknown, unknown>>(
    'proplists.to_map',
    (list: Proplist) =>
      grouped(list)
        .filter(([first]) => first.length === 2)
        .map(([first]) => first[1]),
  ),
};
