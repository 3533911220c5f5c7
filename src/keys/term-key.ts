import { hashNumber, hashString, mix } from './hash.js';
import { idOf, symbolId } from './identity.js';
import { trust, type OrderedKey } from './key.js';
import { ARRAY, BYTES, DATE, NUMBER, REFERENCE, STRING, SYMBOL, kindOf, pairsOf } from './kind.js';
import { show } from './show.js';

/** Thrown when {@link termKey} meets a value that is cyclic or nested over 256 deep. */
export class InvalidKeyError extends TypeError {
  override name = 'InvalidKeyError';
}

/** Far above any real key, far below the call stack's limit. A cycle reaches it too. */
const MAX_DEPTH = 256;

function deeper(container: unknown, depth: number): number {
  if (depth < MAX_DEPTH) return depth + 1;
  throw new InvalidKeyError(
    `${show(container)} is cyclic or nested over 256 deep: use keyBy, identityKey or sameValue`,
  );
}

function compareScalars<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function compareNumbers(a: number | bigint, b: number | bigint): number {
  // Still tied: NaN goes last, and a number goes before the bigint of the same size.
  return compareScalars(a, b) || +(a !== a) - +(b !== b) || compareScalars(typeof b, typeof a);
}

function compareLists(a: ArrayLike<unknown>, b: ArrayLike<unknown>, depth: number): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const x = a[i];
    const y = b[i];
    if (x === y) continue;
    const sign = (typeof x === 'number' && typeof y === 'number' && x - y) || compare(x, y, depth);
    if (sign) return sign;
  }
  return a.length - b.length;
}

/** Keys and values of an object or dictionary, in an order that depends only on its contents. */
function contents(value: unknown, kind: number, depth: number): unknown[] {
  return pairsOf(value as object, kind)
    .sort((a, b) => compareLists(a, b, depth))
    .flat();
}

function compare(a: unknown, b: unknown, depth: number): number {
  if (a === b) return 0;
  const kind = kindOf(a);
  const gap = kind - kindOf(b);
  if (gap) return gap;
  if (kind === NUMBER || kind === DATE) {
    return compareNumbers((a as number).valueOf(), (b as number).valueOf());
  }
  if (kind <= STRING) return compareScalars(a, b);
  if (kind === SYMBOL) {
    return compareScalars(String(a), String(b)) || symbolId(a as symbol) - symbolId(b as symbol);
  }
  if (kind === REFERENCE) return idOf(a as object) - idOf(b as object);
  if (kind === BYTES) return compareLists(a as Uint8Array, b as Uint8Array, depth);
  depth = deeper(a, depth);
  return kind === ARRAY
    ? compareLists(a as unknown[], b as unknown[], depth)
    : compareLists(contents(a, kind, depth), contents(b, kind, depth), depth);
}

function compareTerms(a: unknown, b: unknown): number {
  return Array.isArray(a) && Array.isArray(b) ? compareLists(a, b, 1) : compare(a, b, 0);
}

function hashList(list: ArrayLike<unknown>, depth: number): number {
  let code = ~list.length << 16;
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    code = mix(code, typeof item === 'number' && item === (item | 0) ? item : hash(item, depth));
  }
  return code;
}

function hash(value: unknown, depth: number): number {
  if (typeof value === 'string') return hashString(value);
  if (typeof value === 'number') return hashNumber(value);
  return Array.isArray(value) ? hashList(value, deeper(value, depth)) : hashOther(value, depth);
}

function hashOther(value: unknown, depth: number): number {
  const kind = kindOf(value);
  if (kind <= SYMBOL) {
    return mix(hashString(String(value)), kind === SYMBOL ? symbolId(value as symbol) : kind);
  }
  if (kind === DATE) return mix(kind, hashNumber(+(value as Date)));
  if (kind === BYTES) return hashList(value as Uint8Array, depth);
  if (kind === REFERENCE) return mix(kind, idOf(value as object));
  depth = deeper(value, depth);
  // A sum, so that the order of the entries does not matter.
  let sum = kind;
  for (const pair of pairsOf(value as object, kind)) sum = (sum + hashList(pair, depth)) | 0;
  return sum;
}

/**
 * The default Key: every JavaScript value is a key, in one total order. Primitives, dates,
 * `Uint8Array`s, arrays, plain objects and dictionaries compare by value; all else by reference.
 *
 * @example
 * termKey.equals([1, { a: 2 }], [1, { a: 2 }]); // true
 */
export const termKey: OrderedKey = /* @__PURE__ */ trust({
  equals: (a: unknown, b: unknown): boolean =>
    a === b || (typeof a === 'object' ? !compareTerms(a, b) : a !== a && b !== b),
  hash: (key: unknown): number => hash(key, 0),
  compare: compareTerms,
});
