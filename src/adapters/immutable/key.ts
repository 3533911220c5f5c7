import * as Immutable from 'immutable';
import { defineKey, termKey, toTerm, type Key } from '../../index.js';
import { isReference, kindOf } from '../../keys/kind.js';

function valueOf(key: object): unknown {
  return typeof key.valueOf === 'function' ? key.valueOf() : key;
}

/** An object that Immutable.js compares by `equals` or `valueOf`, and that has no `toTerm`. */
function isImmutableValue(key: unknown): key is object {
  return (
    isReference(key) && !(toTerm in key) && (Immutable.isValueObject(key) || valueOf(key) !== key)
  );
}

/** `termKey`, but with such objects compared as Immutable.js does. */
const immutableValueKey = /* @__PURE__ */ defineKey({
  equals: (a: unknown, b: unknown) =>
    isImmutableValue(a) || isImmutableValue(b) ? Immutable.is(a, b) : termKey.equals(a, b),
  hash(key) {
    if (!isImmutableValue(key)) return termKey.hash(key);
    // It may equal the primitive that it stands for, and so must hash as that does.
    const value = valueOf(key);
    return isReference(value) ? Immutable.hash(value) : termKey.hash(value);
  },
});

/** The Key under which each of a Map's keys is found as in the Map. `termKey` knows dates. */
export function keyFor(keys: Iterable<unknown>): Key {
  for (const key of keys) {
    if (isImmutableValue(key) && kindOf(key) !== 'date') return immutableValueKey;
  }
  return termKey;
}
