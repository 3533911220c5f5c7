// What `encode` writes and `decode` reads. docs/json.md describes it.

export const FORMAT = 'ec-dictionary';
export const NEWEST_VERSION = 2;

/**
 * `& { length }` adds nothing, but a deep mapped type, as Vue and Immer have, then takes the array
 * for an object and unfolds it only on demand. An interface would too, but a user's declaration
 * files could not name it.
 */
export type Json =
  null | boolean | number | string | (Json[] & { length: number }) | { [name: string]: Json };

/** Plain data that `JSON.stringify`, `postMessage` and IndexedDB carry whole. */
export type Encoded = {
  format: string;
  version: number;
  value: Json;
  /** The objects that stand in `value` more than once. */
  shared?: Json[];
};

/** The tags that a node may have under the name `$`: its other fields, and the first version. */
export const TAGS = {
  undefined: { fields: [], since: 1 },
  number: { fields: ['value'], since: 1 },
  bigint: { fields: ['value'], since: 1 },
  date: { fields: ['value'], since: 1 },
  bytes: { fields: ['value'], since: 1 },
  object: { fields: ['entries'], since: 1 },
  bare: { fields: ['entries'], since: 1 },
  dictionary: { fields: ['module', 'entries'], since: 1 },
  set: { fields: ['module', 'members'], since: 1 },
  graph: { fields: ['module', 'data'], since: 1 },
  shared: { fields: ['index'], since: 1 },
  nativeMap: { fields: ['entries'], since: 2 },
  nativeSet: { fields: ['members'], since: 2 },
  codec: { fields: ['name', 'value'], since: 2 },
} satisfies Record<string, { fields: string[]; since: number }>;

export type Tag = keyof typeof TAGS;

/** The numbers that JSON lacks. */
export const ODD_NUMBERS = ['NaN', 'Infinity', '-Infinity', '-0'];

/** An object with one of these names is written as entries. Careless readers lose `__proto__`. */
export function isReserved(name: string): boolean {
  return name === '$' || name === '__proto__';
}
