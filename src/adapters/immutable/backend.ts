// Immutable.js has its own equality, replaces a key's spelling on `set`, and takes 0 and -0 for
// the same value. A primitive slot holds the value, as a user of Immutable.js expects. A Box holds
// [key, value], so that the pair keeps the first spelling.
import * as Immutable from 'immutable';
import {
  defineBackend,
  type Behaviour,
  type Dictionary,
  type DictionaryModule,
  type Key,
} from '../../index.js';
import { isReference } from '../../keys/kind.js';
import { checkImmutable } from './peer.js';
import { Box, isOwnSlot, slotOf } from './slot.js';

type Native = Immutable.Map<unknown, unknown>;
type Pair = [unknown, unknown];

interface State {
  map: Native;
  /** How many slots are boxes. */
  boxed: number;
  /** By its slot, each key that is an object and yet has no box. */
  standIns: Native;
  /** Whether the slot zero is spelt -0. No other primitive has two spellings. */
  minusZero: boolean;
}

function stateOf(map: Native, minusZero = false): State {
  return { map, boxed: 0, standIns: Immutable.Map(), minusZero };
}

const ABSENT = Symbol();

/** Not a key of any caller's: `get` and `set` take it to mean the whole state. */
const WHOLE = Symbol();

function setPlain(state: State, slot: unknown, key: unknown, value: unknown): State {
  let { map, standIns, minusZero } = state;
  const old = map.get(slot, ABSENT);
  if (Object.is(old, value)) return state;
  if (old === ABSENT && isReference(key)) standIns = standIns.set(slot, key);
  if (old === ABSENT && slot === 0) minusZero = Object.is(slot, -0);
  if (slot === 0) slot = minusZero ? -0 : 0;
  // From one zero to the other by way of another value, so that an OrderedMap keeps the place.
  if (old === value) map = map.set(slot, ABSENT);
  return { map: map.set(slot, value), boxed: state.boxed, standIns, minusZero };
}

function setBoxed(state: State, box: Box, value: unknown): State {
  const { map, boxed } = state;
  const old = map.get(box) as Pair | undefined;
  if (!old) return { ...state, map: map.set(box, [box.key, value]), boxed: boxed + 1 };
  const [spelling, current] = old;
  return Object.is(current, value) ? state : { ...state, map: map.set(box, [spelling, value]) };
}

function create(by: Key): Behaviour<unknown, unknown, State> {
  checkImmutable();

  function get(state: State, key: unknown, fallback: unknown): unknown {
    if (key === WHOLE) return state;
    const slot = slotOf(key, by);
    if (!(slot instanceof Box)) return state.map.get(slot, fallback);
    const pair = state.map.get(slot) as Pair | undefined;
    return pair ? pair[1] : fallback;
  }

  function set(state: State, key: unknown, value: unknown): State {
    if (key === WHOLE) return value as State;
    const slot = slotOf(key, by);
    return slot instanceof Box ? setBoxed(state, slot, value) : setPlain(state, slot, key, value);
  }

  function remove(state: State, key: unknown): State {
    const { map, boxed, standIns, minusZero } = state;
    const slot = slotOf(key, by);
    if (!map.has(slot)) return state;
    return {
      map: map.remove(slot),
      boxed: slot instanceof Box ? boxed - 1 : boxed,
      standIns: standIns.remove(slot),
      minusZero: minusZero && slot !== 0,
    };
  }

  return {
    empty: () => stateOf(Immutable.Map()),
    size: ({ map }) => map.size,
    get,
    set,
    remove,
    *entries({ map, standIns }) {
      for (const [slot, held] of map) {
        yield slot instanceof Box ? (held as Pair) : [standIns.get(slot, slot), held];
      }
    },
    // There is no `edit`. In `withMutations`, removing one of two keys that share a hash and then
    // setting the other changes the original Map too (Immutable.js 5.2). From empty there is none.
    from(pairs) {
      let state = stateOf(Immutable.Map().asMutable());
      for (const [key, value] of pairs) state = set(state, key, value);
      return { ...state, map: state.map.asImmutable() };
    },
  };
}

/**
 * Entries stored in an Immutable.js `Map`, under the module's Key and not Immutable's equality.
 * The costs are Immutable's, and the order is unspecified.
 *
 * @example
 * ImmutableDict.from([[[2, 3], 'rook']]).get([2, 3]); // 'rook'
 */
export const ImmutableDict: DictionaryModule = /* @__PURE__ */ defineBackend({
  name: 'ImmutableDict',
  order: 'unspecified',
  create,
});

/** A dictionary of a Map's entries. It uses `map` itself where it can, and keeps an order. */
export function dictionaryOf(map: Native, by: Key): Dictionary<unknown, unknown> {
  const module = ImmutableDict.withKey(by);
  // A Map in the middle of `withMutations` will still change.
  const isSettled = map.asMutable() !== map;
  if (isSettled && map.every((_, key) => isOwnSlot(key, by))) {
    const minusZero = map.has(0) && map.some((_, key) => Object.is(key, -0));
    return module.empty().set(WHOLE, stateOf(map, minusZero));
  }
  if (!Immutable.OrderedMap.isOrderedMap(map)) return module.from(map);
  const ordered = module.empty().set(WHOLE, stateOf(Immutable.OrderedMap()));
  return ordered.batch((draft) => {
    for (const [key, value] of map) draft.set(key, value);
  });
}

/** A Map of a dictionary's entries: the one in use if each key is its own slot, and else a copy. */
export function mapOf(dictionary: Dictionary<unknown, unknown>): Native {
  if (dictionary.module.withKey !== ImmutableDict.withKey)
    return Immutable.Map(dictionary.toList());
  const { map, boxed, standIns } = dictionary.get(WHOLE) as State;
  if (boxed === 0 && standIns.size === 0) return map;
  const entries = dictionary.toList();
  return Immutable.OrderedMap.isOrderedMap(map)
    ? Immutable.OrderedMap(entries)
    : Immutable.Map(entries);
}
