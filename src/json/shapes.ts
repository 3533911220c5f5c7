// What an object is saved as. An instance of a subclass would lose its class, and a property on a
// date or a Map would be dropped, so both are refused. Classes are told by their place in the
// prototype chain, which holds in other realms and after minifying, as a name does not.
import { Digraph } from '../graph/index.js';
import type { Dictionary } from '../index.js';
import { kindOf } from '../keys/kind.js';
import { show } from '../keys/show.js';
import { isSet } from '../set/index.js';

const GRAPH = /* @__PURE__ */ Symbol.for('ec-dictionary.graph');

export type Shape =
  | 'record'
  | 'array'
  | 'date'
  | 'bytes'
  | 'nativeMap'
  | 'nativeSet'
  | 'dictionary'
  | 'set'
  | 'graph';

/** None for a class that cannot be saved. Throws if saving the object would lose a property. */
export function shapeOf(value: object): Shape | undefined {
  const shape = shapeByClass(value);
  if (!shape) return undefined;
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    if (!{}.propertyIsEnumerable.call(value, symbol)) continue;
    throw new TypeError(`it has a property named by ${show(symbol)}`);
  }
  if (shape !== 'record') refuseExtras(value, shape);
  return shape;
}

function shapeByClass(value: object): Shape | undefined {
  const parent = Object.getPrototypeOf(value) as object | null;
  if (parent === Date.prototype) return 'date';
  const kind = kindOf(value);
  if (kind === 'record' || kind === 'dictionary') return kind;
  if (kind === 'array') return Array.isArray(parent) ? kind : undefined;
  if (kind === 'date') return depthOf(parent) === 2 || isOfFakeClock(value) ? kind : undefined;
  if (kind === 'bytes') return depthOf(parent) === 3 || isBuffer(value) ? kind : undefined;
  if (isSet(value)) return 'set';
  if (GRAPH in value) return 'graph';
  if (isNative(value, Map.prototype)) return 'nativeMap';
  return isNative(value, Set.prototype) ? 'nativeSet' : undefined;
}

/** 1 for `Object.prototype`, 2 for the prototype of a class that extends nothing, and so on. */
function depthOf(prototype: unknown): number {
  return prototype ? 1 + depthOf(Object.getPrototypeOf(prototype)) : 0;
}

/** Such a date is of a subclass, but gives the real class as its constructor. */
function isOfFakeClock(date: object): boolean {
  return depthOf(Object.getPrototypeOf(date)) === 3 && depthOf(date.constructor?.prototype) === 2;
}

function isBuffer(bytes: object): boolean {
  const Class = bytes.constructor as { isBuffer?(value: unknown): boolean } | undefined;
  return Class?.isBuffer?.(bytes) === true && depthOf(Object.getPrototypeOf(bytes)) === 4;
}

function isNative(value: object, prototype: { has(key: unknown): boolean }): boolean {
  const parent = Object.getPrototypeOf(value) as object | null;
  if (parent === prototype) return true;
  try {
    // It throws for all but a real one, of whichever realm.
    prototype.has.call(value, undefined);
    return depthOf(parent) === 2;
  } catch {
    return false;
  }
}

function refuseExtras(value: object, shape: Shape): void {
  if ((shape === 'array' || shape === 'bytes') && hasOnlyElements(value as ArrayLike<unknown>))
    return;
  const names = Object.keys(value);
  if (shape === 'array') {
    const { length } = value as unknown[];
    // Indices come first, so any other name is the last.
    if (names.length === length && (length === 0 || names[length - 1] === `${length - 1}`)) return;
    throw new TypeError('it is an array with holes, or with properties besides its elements');
  }
  const expected = countOfOwnNames(value, shape);
  if (names.length <= expected) return;
  throw new TypeError(`it has the property ${show(names[expected])} besides its contents`);
}

/** A quick test, which nearly all pass. `Object.keys` would make a string of every index. */
function hasOnlyElements(list: ArrayLike<unknown>): boolean {
  // A hole would make up for a property.
  const mayHaveHoles = Array.isArray(list) && list.includes(undefined);
  return !mayHaveHoles && Object.values(list).length === list.length;
}

function countOfOwnNames(value: object, shape: Shape): number {
  if (shape === 'bytes') return (value as Uint8Array).length;
  if (shape === 'graph') return Object.keys(Digraph.empty()).length;
  if (shape !== 'dictionary' && shape !== 'set') return 0;
  return Object.keys((value as Dictionary<unknown, unknown>).module.empty()).length;
}

export function refusalOf(value: unknown): TypeError {
  if (typeof value === 'symbol') return new TypeError(`it is the symbol ${show(value)}`);
  if (typeof value === 'function') return new TypeError('it is a function');
  const name = Object.getPrototypeOf(value)?.constructor?.name || 'a class';
  return new TypeError(`it is an instance of ${name}: store plain data, or give it a codec`);
}
