// The kinds of value that termKey tells apart, in ascending order.
export const UNDEFINED = 0;
export const NULL = 1;
export const BOOLEAN = 2;
export const NUMBER = 3;
export const STRING = 4;
export const SYMBOL = 5;
export const DATE = 6;
export const BYTES = 7;
export const ARRAY = 8;
export const RECORD = 9;
export const DICTIONARY = 10;
export const REFERENCE = 11;

/** Registered, so that two loaded copies of the package know each other's dictionaries. */
export const BRAND = /* @__PURE__ */ Symbol.for('ec-dictionary');

export function kindOf(value: unknown): number {
  if (typeof value === 'string') return STRING;
  if (typeof value === 'number' || typeof value === 'bigint') return NUMBER;
  if (typeof value === 'boolean') return BOOLEAN;
  if (typeof value === 'symbol') return SYMBOL;
  if (value === undefined) return UNDEFINED;
  if (value === null) return NULL;
  if (Array.isArray(value)) return ARRAY;
  // Tags and constructor names hold across realms, where instanceof does not.
  const tag = Object.prototype.toString.call(value);
  if (tag === '[object Date]') return DATE;
  if (tag === '[object Uint8Array]') return BYTES;
  const parent = Object.getPrototypeOf(value) as Record<symbol, unknown> | null;
  if (parent?.[BRAND] === true) return DICTIONARY;
  const plain =
    !parent || (!Object.getPrototypeOf(parent) && parent.constructor?.name === 'Object');
  return plain && tag === '[object Object]' ? RECORD : REFERENCE;
}

/** A dictionary's entries, or a plain object's own enumerable properties, symbols included. */
export function pairsOf(value: object, kind: number): [unknown, unknown][] {
  if (kind === DICTIONARY) return [...(value as Iterable<[unknown, unknown]>)];
  const copy: Record<PropertyKey, unknown> = { ...value };
  return Reflect.ownKeys(copy).map((name) => [name, copy[name]]);
}
