import { defineKey, identityKey, keyBy, reverseKey, termKey, type Key } from '../../index.js';
import { js, lambda, type Expression } from '../play/expression.js';

/** A Key to check a backend under. */
export interface KeyVariant {
  key: Key;
  /** What made it. Absent for the module's own Key. */
  expression?: Expression<Key>;
}

const variantOf = (expression: Expression<Key>): KeyVariant => ({
  key: expression.run(),
  expression,
});
const variants = (...makers: (() => Key)[]): KeyVariant[] =>
  makers.map((make) => variantOf(js(make)));

export const [TERM] = variants(() => termKey);

export const COARSER = variants(
  () =>
    keyBy((k) => (typeof k === 'string' ? k.toLowerCase() : typeof k === 'number' ? k >> 1 : k)),
  // Keys of every type fall together.
  () => keyBy((k) => termKey.hash(k) & 15),
  // Several spellings of keys whose hashes collide.
  () =>
    keyBy(
      (k) => termKey.hash(k) & 15,
      defineKey<number>({ compare: termKey.compare, hash: (n) => n & 3 }),
    ),
);

export const FINER = variants(() => identityKey);

export const REORDERED = variants(
  () => reverseKey(termKey),
  // Only the sign of a comparison counts.
  () => defineKey({ compare: (a, b) => Math.sign(termKey.compare(a, b)) / 4, hash: termKey.hash }),
  () => keyBy((k) => [termKey.hash(k) & 3, k]),
);

export const UNORDERED = variants(
  () => defineKey({ equals: termKey.equals }),
  () => defineKey({ equals: termKey.equals, hash: termKey.hash }),
);

/** Make hashes collide, wholly or in part. */
const WEAKENINGS: ((hash: number) => number)[] = [
  () => 0,
  (hash) => hash & 3,
  // Deep paths in a trie, and among a hundred keys a few pairs that collide.
  (hash) => hash << 22,
  (hash) => hash & 31,
  (hash) => hash << 29,
  (hash) => 64 | (hash & 32),
  (hash) => ~(hash & 0x421),
];

/** A Key with worse hashes and all else the same, so a backend that ignores it is none the worse. */
export function collidingVariants(original: Expression<Key>): KeyVariant[] {
  const weakened = (key: Key, weaken: (hash: number) => number): Key =>
    defineKey({ ...key, hash: (k) => weaken(key.hash(k)) });
  return WEAKENINGS.map((weaken) => variantOf(js(weakened, original, lambda(weaken))));
}

export const COLLIDING = collidingVariants(TERM.expression!);
