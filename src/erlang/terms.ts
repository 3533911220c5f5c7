// What Erlang says about terms, and the checks that make a call throw where Erlang raises.
import {
  isDictionary,
  keyBy,
  termKey,
  type Dictionary,
  type OrderedKey,
  type SortedDictionary,
} from '../index.js';

/** A term with each bigint replaced by the number that equals it, if there is one. */
function loosen(term: unknown): unknown {
  if (typeof term === 'bigint')
    return Number.isFinite(Number(term)) && BigInt(Number(term)) === term ? Number(term) : term;
  if (typeof term !== 'object' || term === null) return term;
  if (Array.isArray(term)) return term.map(loosen);
  // As in Erlang's maps, only the values are loosened. A plain object is one that equals its copy.
  if (isDictionary(term)) return term.map(loosen);
  if (!termKey.equals(term, ArrayBuffer.isView(term) ? null : { ...term })) return term;
  return {
    ...term,
    ...Object.fromEntries(Object.entries(term).map(([name, value]) => [name, loosen(value)])),
  };
}

/** Erlang's `==`, under which `1` and `1n` are equal at any depth. */
export const looseKey: OrderedKey = /* @__PURE__ */ keyBy((term: unknown) => {
  // Hashing refuses a cyclic term, which `loosen` would follow for ever.
  if (typeof term === 'object') termKey.hash(term);
  return loosen(term);
});

/** As `set`, but Erlang's ordered modules keep the newest spelling of a key. */
export function store<K, V, D extends Dictionary<K, V>>(key: K, value: V, d: D): D {
  const old =
    need(d).module.key === looseKey && (d as unknown as SortedDictionary<K, V>).floor?.(key);
  return (old && !termKey.equals(old[0], key) ? d.remove(key) : d).set(key, value);
}

/** Pairs for `from` to read, such that the newest spelling of each key comes first. */
export function newestSpelling<P>(pairs: readonly P[]): P[] {
  return [...needList(pairs).toReversed(), ...pairs];
}

function kindOf(value: unknown): string {
  return value === null || value === undefined
    ? String(value)
    : Array.isArray(value)
      ? 'an array'
      : `a value of type ${typeof value}`;
}

export function badarg(expected: string, got: unknown): TypeError {
  return new TypeError(`badarg: expected ${expected}, got ${kindOf(got)}`);
}

export function need<D>(d: D): D {
  if (!isDictionary(d)) throw badarg("a dictionary, in Erlang's order of arguments", d);
  return d;
}

export function needList<L extends readonly unknown[]>(list: L): L {
  if (!Array.isArray(list)) throw badarg('an array', list);
  return list;
}

export function needFun<F>(fun: F): F {
  if (typeof fun !== 'function') throw badarg('a function', fun);
  return fun;
}

export function needBoolean(answer: unknown): boolean {
  if (typeof answer !== 'boolean') throw badarg('the predicate to return true or false', answer);
  return answer;
}

/** One function of several, chosen by the number of arguments. Each is given at its own arity. */
export function byArity<Overloads>(
  name: string,
  ...clauses: ((...args: never[]) => unknown)[]
): Overloads {
  return ((...args: never[]) => {
    const clause = clauses.find(({ length }) => length === args.length);
    if (clause) return clause(...args);
    throw new TypeError(
      `undef: ${name} takes ${clauses.map(({ length }) => length).join(' or ')} arguments, got ${args.length}`,
    );
  }) as Overloads;
}
