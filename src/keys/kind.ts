/** The kinds of value that `termKey` tells apart, in ascending order. */
export const KINDS = [
  'undefined',
  'null',
  'boolean',
  'number',
  'string',
  'symbol',
  'date',
  'bytes',
  'array',
  'record',
  'dictionary',
  'reference',
] as const;

export type Kind = (typeof KINDS)[number];

// These symbols are registered, so that two loaded copies of the package know each other's values.

/** True on a dictionary's prototype. */
export const BRAND = /* @__PURE__ */ Symbol.for('ec-dictionary');

/** On a set, the dictionary whose keys are its members. */
export const MEMBERS = /* @__PURE__ */ Symbol.for('ec-dictionary.set');

export function isReference(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** Whether a value is a set. Only its prototype counts, for a set's term has the symbol too. */
export function hasMembers(value: unknown): boolean {
  return isReference(value) && MEMBERS in (Object.getPrototypeOf(value) ?? {});
}

export function kindOf(value: unknown): Kind {
  if (typeof value === 'object') {
    if (value === null) return 'null';
    if (Array.isArray(value)) return 'array';
    return isLiteral(value) ? 'record' : kindOfInstance(value);
  }
  if (typeof value === 'function') return 'reference';
  return typeof value === 'bigint' ? 'number' : (typeof value as Kind);
}

/** A quick test that nearly all plain objects pass. The `length` keeps out `arguments`. */
export function isLiteral(value: object): boolean {
  return (
    !(Symbol.toStringTag in value || 'length' in value) &&
    Object.getPrototypeOf(value) === Object.prototype
  );
}

/** Tags hold across realms, where instanceof does not. */
function kindOfInstance(value: object): Kind {
  const tag = Object.prototype.toString.call(value);
  // Any object can claim a tag, but a date has its own without claiming it.
  if (tag === '[object Date]' && (value instanceof Date || !(Symbol.toStringTag in value))) {
    return 'date';
  }
  if (tag === '[object Uint8Array]' && ArrayBuffer.isView(value)) return 'bytes';
  const parent = Object.getPrototypeOf(value) as Record<symbol, unknown> | null;
  if (parent?.[BRAND] === true) return 'dictionary';
  // Only a realm's `Object.prototype` is at the root of its own constructor.
  const isPlain =
    !parent ||
    (!Object.getPrototypeOf(parent) && {}.isPrototypeOf.call(parent, parent.constructor));
  return isPlain && tag === '[object Object]' ? 'record' : 'reference';
}
