import { identityKey } from '../../keys/combinators.js';
import type { Key } from '../../keys/key.js';
import { isReference } from '../../keys/kind.js';
import { termKey } from '../../keys/term-key.js';
import { termOf } from '../../keys/term.js';
import { hashOf } from '../slots.js';

/** V8 hashes a longer string by its length alone, and a bigint by its lowest 64 bits. */
const LONGEST_HASHED = 16_383;

/** Whether a Key compares primitives as a native `Map` does. */
export function hasNativePrimitives(by: Key): boolean {
  return by === termKey || by === identityKey;
}

/** Whether, under such a Key, a native `Map` can hold this key and hashes it well. */
export function isOwnToken(key: unknown): boolean {
  if (typeof key === 'string') return key.length <= LONGEST_HASHED;
  return typeof key === 'bigint' ? BigInt.asIntN(64, key) === key : !isReference(key);
}

/**
 * What the index knows a key by. That is the key itself where a native `Map` agrees with the Key
 * and hashes it well, and else its hash.
 */
export function tokenOf(key: unknown, by: Key): unknown {
  if (!hasNativePrimitives(by)) return by.hash(key);
  return isOwnToken(key) ? key : tokenOfOther(key, by);
}

function tokenOfOther(key: unknown, by: Key): unknown {
  // An object may stand for a primitive, and then needs the same token.
  const term = by === termKey ? termOf(key) : key;
  return term !== key && isOwnToken(term) ? term : hashOf(by, term);
}
