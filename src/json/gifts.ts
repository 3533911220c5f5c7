// An object that is met again is saved as a reference to its first node. But a codec may fill one
// buffer anew for each value, so what codecs give is watched for changes.
import { isReference, kindOf } from '../keys/kind.js';

/**
 * A large constant that a codec gives for every value must not be read each time. So the items that
 * may be compared are limited: this many at first, and more for each meeting and each item noted.
 */
const CREDIT = { first: 1_000_000, meeting: 64, item: 2 };

/** The objects in what codecs have given, with what each held when it was written. */
export class Gifts {
  private readonly contents = new Map<object, ArrayLike<unknown>>();
  private readonly reused = new Set<object>();
  private credit = CREDIT.first;

  note(object: object): void {
    const items = contentsOf(object);
    this.contents.set(object, items);
    this.credit += CREDIT.item * items.length;
  }

  /** Whether the object, or a part of it, has ever been seen to change. */
  isReused(object: object): boolean {
    if (!this.contents.has(object)) return false;
    if (this.reused.has(object) || this.hasChanged(object)) this.reused.add(object);
    return this.reused.has(object);
  }

  private hasChanged(object: object): boolean {
    this.credit += CREDIT.meeting;
    const parts = new Set([object]);
    for (const part of parts) {
      const before = this.contents.get(part);
      if (!before || before.length > this.credit) continue;
      // It may have been noted anew since `object` was.
      if (this.reused.has(part)) return true;
      this.credit -= before.length;
      const now = contentsOf(part);
      if (now.length !== before.length) return true;
      for (let i = 0; i < now.length; i++) {
        const item = now[i];
        if (!Object.is(item, before[i])) return true;
        if (isReference(item)) parts.add(item);
      }
    }
    return false;
  }
}

/** A copy of what an object holds, one level deep. It calls no getter of a property. */
function contentsOf(object: object): ArrayLike<unknown> {
  if (Array.isArray(object) || object instanceof Set) return [...object];
  if (object instanceof Map) return [...object.keys(), ...object.values()];
  if (object instanceof ArrayBuffer) return new Uint8Array(object).slice();
  if (ArrayBuffer.isView(object)) {
    return new Uint8Array(object.buffer, object.byteOffset, object.byteLength).slice();
  }
  if (kindOf(object) === 'date') return [Date.prototype.getTime.call(object)];
  const names = Object.keys(object);
  return [...names, ...names.map((name) => Object.getOwnPropertyDescriptor(object, name)?.value)];
}
