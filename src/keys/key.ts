import { hashNumber } from './hash.js';
import { show } from './show.js';

/** Says when two keys are the same, and how they hash. Make one with {@link defineKey}. */
export interface Key<K = unknown> {
  equals(this: void, a: K, b: K): boolean;
  /** A 32-bit integer, the same for equal keys. */
  hash(this: void, key: K): number;
  compare?(this: void, a: K, b: K): number;
}

/** A Key that also sorts, as the sorted modules need. */
export interface OrderedKey<K = unknown> extends Key<K> {
  /** Negative if `a` comes first, zero if the keys are equal, positive if `b` comes first. */
  compare(this: void, a: K, b: K): number;
}

/** The checked form of each Key, which is the Key itself if this package made it. */
const checkedKeys = new WeakMap<object, object>();

/** Marks a Key whose answers need no checking. */
export function trust<T extends object>(key: T): T {
  checkedKeys.set(key, key);
  return Object.freeze(key);
}

export function isKey(value: unknown): boolean {
  return checkedKeys.has(value as object);
}

/** Always the same one for a Key, so that modules of two backends can be seen to share it. */
export function checked<K>(key: Key<K>): Key<K> {
  if (!isKey(key)) checkedKeys.set(key, defineKey(key));
  return checkedKeys.get(key) as Key<K>;
}

/**
 * Makes a Key from `compare` or `equals`, and derives the rest. `hash` may return any number.
 * Without one, all keys hash alike: hashing backends then cost log n comparisons if the Key has
 * `compare`, and n if not.
 *
 * @example
 * const byLength = defineKey({ compare: (a: string, b: string) => a.length - b.length });
 */
export function defineKey<K>(definition: {
  compare: (a: K, b: K) => number;
  equals?: (a: K, b: K) => boolean;
  hash?: (key: K) => number;
}): OrderedKey<K>;
export function defineKey<K>(definition: {
  compare?: (a: K, b: K) => number;
  equals: (a: K, b: K) => boolean;
  hash?: (key: K) => number;
}): Key<K>;
export function defineKey<K>(definition: Partial<Key<K>> | undefined): Key<K> {
  const [compare, equals, hash] = (['compare', 'equals', 'hash'] as const).map((name) => {
    const method = definition?.[name] as (() => unknown) | undefined;
    if (method !== undefined) needFunction(method, `A Key's ${name}`);
    return method?.bind(definition);
  }) as [OrderedKey<K>['compare']?, Key<K>['equals']?, Key<K>['hash']?];
  if (!compare && !equals) {
    throw new TypeError(`A Key needs { compare } or { equals }, got ${show(definition)}`);
  }
  const order = (a: K, b: K): number => {
    const sign = a === b ? 0 : compare!(a, b);
    if (typeof sign !== 'number' || sign !== sign) throw notANumber('compare', [a, b], sign);
    return sign;
  };
  return trust({
    equals: equals ?? ((a, b) => order(a, b) === 0),
    hash(key) {
      const code = hash ? hash(key) : 0;
      if (typeof code !== 'number') throw notANumber('hash', [key], code);
      return code === (code | 0) ? code | 0 : hashNumber(code);
    },
    ...(compare && { compare: order }),
  } satisfies Key<K>);
}

function notANumber(name: string, keys: unknown[], result: unknown): TypeError {
  return new TypeError(
    `A Key's ${name} must return a number, got ${show(result)} for ${show(keys)}`,
  );
}

export function needFunction<F>(value: F, role: string): F {
  if (typeof value === 'function') return value;
  throw new TypeError(`${role} must be a function, got ${show(value)}`);
}
