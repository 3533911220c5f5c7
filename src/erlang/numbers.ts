// Where Erlang relates integers and floats, here bigints and numbers, otherwise than `termKey` does.
import {
  GbTree,
  defineKey,
  keyBy,
  termKey,
  toTerm,
  type Dictionary,
  type OrderedKey,
  type SortedDictionary,
} from '../index.js';
import { isReference, kindOf } from '../keys/kind.js';
import { need, needList } from './terms.js';

type Numeric = number | bigint;

/** The term with `replace` applied to each number and bigint, but for those in a map's keys. */
function mapNumerics(term: unknown, replace: (numeric: Numeric) => unknown): unknown {
  if (typeof term === 'number' || typeof term === 'bigint') return replace(term);
  if (!isReference(term)) return term;
  // Hashing refuses a cyclic term, which the walk would follow for ever.
  termKey.hash(term);
  const copies = new Map<object, unknown>();

  /** A part that is shared is copied once, and stays shared. */
  function visit(part: unknown): unknown {
    if (!isReference(part)) return mapNumerics(part, replace);
    if (!copies.has(part)) copies.set(part, copyOf(part));
    return copies.get(part);
  }

  function copyOf(part: object): unknown {
    if (toTerm in part && typeof part[toTerm] === 'function') return visit(part[toTerm]());
    switch (kindOf(part)) {
      case 'array':
        return Array.from(part as unknown[], visit);
      case 'dictionary':
        return (part as Dictionary<unknown, unknown>).map(visit);
      case 'record': {
        const copy: Record<PropertyKey, unknown> = { ...part };
        for (const name of Reflect.ownKeys(copy)) copy[name] = visit(copy[name]);
        return copy;
      }
      default:
        return part;
    }
  }

  return copyOf(term);
}

function asNumberIfExact(numeric: Numeric): Numeric {
  if (typeof numeric === 'number') return numeric;
  const number = Number(numeric);
  return Number.isFinite(number) && BigInt(number) === numeric ? number : numeric;
}

/** Erlang's `==`, under which `1` and `1n` are equal at any depth. */
export const looseKey: OrderedKey = keyBy((term: unknown) => mapNumerics(term, asNumberIfExact));

/** Registered, so that each loaded copy of the package knows the other's `looseKey`. */
const LOOSE = Symbol.for('ec-dictionary.erlang.loose');
// A Key is frozen, so one of its functions bears the mark.
Object.defineProperty(looseKey.equals, LOOSE, { value: true });

/** As `set`, but Erlang's ordered modules keep the newest spelling of a key. */
export function store<K, V, D extends Dictionary<K, V>>(key: K, value: V, d: D): D {
  const isLoose = LOOSE in need(d).module.key.equals;
  const old = isLoose && (d as unknown as SortedDictionary<K, V>).floor?.(key);
  return (old && !termKey.equals(old[0], key) ? d.remove(key) : d).set(key, value);
}

/** Pairs for `from` to read, such that the newest spelling of each key comes first. */
export function newestSpelling<P>(pairs: readonly P[]): P[] {
  return [...needList(pairs)].reverse().concat(pairs);
}

const IntegersFirst = GbTree.withKey(
  defineKey({
    compare(a: Numeric, b: Numeric): number {
      if (typeof a === typeof b) return termKey.compare(a, b);
      return typeof a === 'bigint' ? -1 : 1;
    },
  }),
);

/**
 * Terms that `termKey` sorts as Erlang sorts these keys of a map, with every integer before every
 * float. Where there are both, each stands replaced by its place in that order.
 */
export function inMapKeyOrder(keys: unknown[]): unknown[] {
  const numerics: Numeric[] = [];
  for (const key of keys) mapNumerics(key, (numeric) => numerics.push(numeric));
  if (numerics.every((numeric) => typeof numeric === typeof numerics[0])) return keys;
  const places = IntegersFirst.from(numerics.map((numeric) => [numeric, true]));
  return keys.map((key) => mapNumerics(key, (numeric) => places.rank(numeric)));
}
