import * as M from 'fp-ts/lib/ReadonlyMap.js';
import { defineBackend, type Behaviour, type DictionaryModule, type Key } from '../../index.js';
import { isSome } from './option.js';
import { checkFpTs } from './peer.js';

type State = ReadonlyMap<unknown, unknown>;

function create(key: Key): Behaviour<unknown, unknown, State> {
  checkFpTs();
  const find = M.lookup(key);
  const upsert = M.upsertAt(key);
  const drop = M.deleteAt(key);
  return {
    empty: () => M.empty,
    size: M.size,
    get(map, k, fallback) {
      const found = find(k, map);
      return isSome(found) ? found.value : fallback;
    },
    set(map, k, value) {
      // fp-ts asks `===` whether a value is new, which is wrong for NaN and for 0 against -0.
      if (value === 0 || value !== value) {
        const found = find(k, map);
        if (isSome(found) && Object.is(found.value, value)) return map;
        map = upsert<unknown>(k, null)(map);
      }
      return upsert(k, value)(map);
    },
    remove: (map, k) => drop(k)(map),
    entries: (map) => map,
  };
}

/**
 * Entries stored in an fp-ts `ReadonlyMap`, in insertion order. As there, `get` and `set` are O(n),
 * and need nothing of a Key but `equals`.
 *
 * @example
 * FpTsDict.withKey(keyFromEq(S.Eq)).from([['a', 1]]);
 */
export const FpTsDict: DictionaryModule = /* @__PURE__ */ defineBackend({
  name: 'FpTsDict',
  order: 'insertion',
  create,
});
