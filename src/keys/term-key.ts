import { trust, type OrderedKey } from './key.js';
import { isReference } from './kind.js';
import { hashTerm } from './term-hash.js';
import { compareTerms } from './term-order.js';

/**
 * The default Key: every JavaScript value is a key, in one total order. Primitives, dates,
 * `Uint8Array`s, arrays, plain objects, dictionaries, sets and objects with a `toTerm` method
 * compare by value; all else by reference.
 *
 * @example
 * termKey.equals([1, { a: 2 }], [1, { a: 2 }]); // true
 */
export const termKey: OrderedKey = /* @__PURE__ */ trust({
  equals(a: unknown, b: unknown): boolean {
    if (a === b) return true;
    if (isReference(a) || isReference(b)) return compareTerms(a, b) === 0;
    return Number.isNaN(a) && Number.isNaN(b);
  },
  // Callers such as `keys.map(termKey.hash)` pass more arguments, which must not go further.
  hash: (key: unknown): number => hashTerm(key),
  compare: (a: unknown, b: unknown): number => compareTerms(a, b),
});
