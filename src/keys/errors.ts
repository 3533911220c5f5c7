import { show } from './show.js';

/** Makes `instanceof` hold for the errors of another loaded copy of the package too. */
export function shareWithOtherCopies(Class: { prototype: Error }, name: string): void {
  const brand = Symbol.for(`ec-dictionary.${name}`);
  Object.defineProperty(Class.prototype, brand, { value: true });
  Object.defineProperty(Class, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      // A user's subclass inherits this method, and keeps the usual meaning.
      if (this !== Class) return Function.prototype[Symbol.hasInstance].call(this, value);
      return brand in Object(value);
    },
  });
}

/** Thrown when a key or a compared value is cyclic or nested over 256 deep. */
export class InvalidKeyError extends TypeError {
  override name = 'InvalidKeyError';
}
shareWithOtherCopies(InvalidKeyError, 'InvalidKeyError');

/** Thrown by `fetch` for a key that is absent, and by `setIn` and `updateIn` for a step. */
export class KeyNotFoundError extends Error {
  override name = 'KeyNotFoundError';
  declare readonly key: unknown;

  constructor(key: unknown, message = `Key ${show(key)} not found: use get or has`) {
    super(message);
    this.key = key;
  }
}
shareWithOtherCopies(KeyNotFoundError, 'KeyNotFoundError');
