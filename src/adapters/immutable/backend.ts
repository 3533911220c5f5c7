// Immutable.js has its own equality, replaces a key's spelling on `set`, and takes 0 and -0 for
// the same value. Where that makes no difference, an entry is stored as it is. Any other is stored
// as Box → [key, value]: the box brings the module's Key, and the pair keeps the first spelling.
import { Map as ImmutableMap } from 'immutable';
import {
  defineBackend,
  identityKey,
  termKey,
  type Behaviour,
  type Dictionary,
  type DictionaryModule,
  type Key,
} from '../../index.js';

type Native = ImmutableMap<unknown, unknown>;
type Pair = [unknown, unknown];

interface State {
  map: Native;
  /** How many keys are boxed. With none, `map` is what a user of Immutable.js expects. */
  boxed: number;
}

class Box {
  constructor(
    readonly key: unknown,
    private readonly by: Key,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Box && this.by.equals(this.key, other.key);
  }

  hashCode(): number {
    return this.by.hash(this.key);
  }
}

/** Symbols are boxed too, because Immutable.js never lets go of one that it has hashed. */
function needsBox(key: unknown, by: Key): boolean {
  return (by !== termKey && by !== identityKey) || Object(key) === key || typeof key === 'symbol';
}

const ABSENT = Symbol();

/** Not a key of any caller's: `get` and `set` take it to mean the whole state. */
const WHOLE = Symbol();

function create(by: Key): Behaviour<unknown, unknown, State> {
  const slotOf = (key: unknown): unknown => (needsBox(key, by) ? new Box(key, by) : key);

  function get(state: State, key: unknown, fallback: unknown): unknown {
    if (key === WHOLE) return state;
    if (!needsBox(key, by)) return state.map.get(key, fallback);
    const pair = state.map.get(new Box(key, by)) as Pair | undefined;
    return pair ? pair[1] : fallback;
  }

  function set(state: State, key: unknown, value: unknown): State {
    if (key === WHOLE) return value as State;
    const { map, boxed } = state;
    const slot = slotOf(key);
    const old = map.get(slot, ABSENT);
    if (!(slot instanceof Box)) {
      if (Object.is(old, value)) return state;
      return { map: (old === value ? map.remove(key) : map).set(key, value), boxed };
    }
    if (old === ABSENT) return { map: map.set(slot, [key, value]), boxed: boxed + 1 };
    const [spelling, current] = old as Pair;
    return Object.is(current, value) ? state : { map: map.set(slot, [spelling, value]), boxed };
  }

  function remove(state: State, key: unknown): State {
    const slot = slotOf(key);
    if (!state.map.has(slot)) return state;
    return { map: state.map.remove(slot), boxed: state.boxed - +(slot instanceof Box) };
  }

  return {
    empty: () => ({ map: ImmutableMap(), boxed: 0 }),
    size: ({ map }) => map.size,
    get,
    set,
    remove,
    *entries({ map }) {
      for (const entry of map) yield entry[0] instanceof Box ? (entry[1] as Pair) : entry;
    },
    // There is no `edit`. In `withMutations`, removing one of two keys that share a hash and then
    // setting the other changes the original Map too (Immutable.js 5.2). From empty there is none.
    from(pairs) {
      let state = { map: ImmutableMap().asMutable(), boxed: 0 };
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

/** A dictionary that uses `map` itself, if none of its keys needs a box. */
export function adopt(map: Native, by: Key): Dictionary<unknown, unknown> | undefined {
  if (map.some((_, key) => needsBox(key, by))) return undefined;
  return ImmutableDict.withKey(by).empty().set(WHOLE, { map, boxed: 0 });
}

/** The Map that a dictionary uses, if it is an ImmutableDict with no boxes. */
export function nativeOf(dictionary: Dictionary<unknown, unknown>): Native | undefined {
  if (dictionary.module.withKey !== ImmutableDict.withKey) return undefined;
  const { map, boxed } = dictionary.get(WHOLE) as State;
  return boxed ? undefined : map;
}
