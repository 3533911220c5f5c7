// What two values must have in common for `diffIn` to go into them, or to take them for the same.
import { MEMBERS, kindOf } from '../keys/kind.js';
import { isSet, type AnyDictionary } from './collections.js';

export type Container = 'array' | 'simple record' | 'record' | 'dictionary' | 'set';

/** As JSON gives them. Having no symbols, it has no tag either, so nothing more need be asked. */
function isSimpleRecord(value: object): boolean {
  return (
    Object.getPrototypeOf(value) === Object.prototype &&
    Object.getOwnPropertySymbols(value).length === 0
  );
}

/** What both values are, if changes inside can make the one into the other. */
export function containerOf(a: object, b: object): Container | undefined {
  if (isSimpleRecord(a) && isSimpleRecord(b)) return 'simple record';
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return undefined;
  if (kind === 'array') return areOfOneClass(a, b, kind) ? kind : undefined;
  if (kind === 'record') {
    return !Object.getPrototypeOf(a) === !Object.getPrototypeOf(b) ? kind : undefined;
  }
  if (kind === 'dictionary') {
    return (a as AnyDictionary).module === (b as AnyDictionary).module ? kind : undefined;
  }
  return isSet(a) && isSet(b) && a[MEMBERS].module === b[MEMBERS].module ? 'set' : undefined;
}

/** How many prototypes a built-in has below the root. Those of another realm have as many. */
const OWN_PROTOTYPES = { array: 1, date: 1, bytes: 2 };

/**
 * The prototype of an instance of a subclass, and `undefined` for one of the built-in itself. A test's
 * fake clock makes dates of a subclass, but that is the global `Date`, or they give the real one.
 */
function subclassOf(value: object, ownPrototypes: number): unknown {
  const prototype: unknown = value.constructor?.prototype;
  let above = prototype;
  for (let i = 0; above && i <= ownPrototypes; i++) above = Object.getPrototypeOf(above);
  return above && prototype !== Date.prototype ? prototype : undefined;
}

function areOfOneClass(a: object, b: object, kind: keyof typeof OWN_PROTOTYPES): boolean {
  return subclassOf(a, OWN_PROTOTYPES[kind]) === subclassOf(b, OWN_PROTOTYPES[kind]);
}

/** Equality would overlook a module or a class. */
export function areLeavesOfOneClass(a: object, b: object): boolean {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  if (kind === 'date' || kind === 'bytes') return areOfOneClass(a, b, kind);
  return kind === 'reference' && !isSet(a) && Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
}

/** What a subclass of `Date` has beside its instant, such as a zone: in fields, or in its text. */
export function extrasOf(leaf: object): unknown {
  const isSubclass = kindOf(leaf) === 'date' && subclassOf(leaf, OWN_PROTOTYPES.date);
  return isSubclass && [String(leaf), { ...leaf }];
}
