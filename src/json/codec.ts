import { show } from '../keys/show.js';

/** Registered, so that every loaded copy of the package knows a codec. */
const CODEC = /* @__PURE__ */ Symbol.for('ec-dictionary.codec');

/** Saves values of type `T` as values of type `Saved`. Make one with {@link defineCodec}. */
export interface Codec<T = unknown, Saved = unknown> {
  test(this: void, value: unknown): boolean;
  encode(this: void, value: T): Saved;
  decode(this: void, saved: Saved): T;
}

/**
 * Lets `encode` save the values that pass `test`, which is asked about every value first. The
 * codec's `encode` gives any value that can be saved, and its `decode` gets that back.
 *
 * @example
 * const Url = defineCodec({ test: (v) => v instanceof URL, encode: String, decode: (s) => new URL(s) });
 * encode(state, { Url });
 */
export function defineCodec<T, Saved>(definition: {
  test: ((value: unknown) => value is T) | ((value: unknown) => boolean);
  encode: (value: T) => Saved;
  decode: (saved: Saved) => T;
}): Codec<T, Saved> {
  const [test, encode, decode] = (['test', 'encode', 'decode'] as const).map((name) => {
    const method: unknown = definition?.[name];
    if (typeof method === 'function') return method.bind(definition);
    throw new TypeError(`A codec's ${name} must be a function, got ${show(method)}`);
  });
  return Object.freeze({ test, encode, decode, [CODEC]: true });
}

export function isCodec(value: unknown): value is Codec {
  return CODEC in Object(value);
}
