import { defineBackend, type Behaviour, type Key } from 'ec-dictionary';

// The map's values are whole pairs, which keeps a key's first spelling and a stored `undefined`.
type Pair = readonly [key: unknown, value: unknown];

export interface MapLike {
  readonly size: number;
  get(key: unknown): Pair | undefined;
  set(key: unknown, pair: Pair): unknown;
  delete(key: unknown): unknown;
  values(): Iterable<Pair>;
}

// The live map shows one version. Each of its relatives is one write away from another, nearer one.
class Version {
  undo?: { from: Version; k: unknown; pair: Pair | undefined };
  pairs?: Pair[];
  readonly map: MapLike;
  constructor(map: MapLike) {
    this.map = map;
  }
}

/** Writes to the map, which shows `from`, so that it shows `to`. No pair means a removal. */
function move(from: Version, to: Version, k: unknown, pair: Pair | undefined): Version {
  from.undo = { from: to, k, pair: from.map.get(k) };
  to.undo = undefined;
  if (pair) to.map.set(k, pair);
  else to.map.delete(k);
  return to;
}

/** The map, once it shows this version. */
function live(version: Version): MapLike {
  const way = [];
  for (let at = version; at.undo; at = at.undo.from) way.push({ to: at, ...at.undo });
  for (const { from, to, k, pair } of way.reverse()) move(from, to, k, pair);
  return version.map;
}

export function overMutableMap(
  name: string,
  order: 'sorted' | 'unspecified',
  newMap: (key: Key) => MapLike,
) {
  return defineBackend({
    name,
    order,
    create(key): Behaviour<unknown, unknown, Version> {
      const empty = new Version(newMap(key));
      return {
        empty: () => empty,
        size: (version) => live(version).size,
        get: (version, k, fallback) => (live(version).get(k) ?? [k, fallback])[1],
        set(version, k, value) {
          const old = live(version).get(k);
          if (old && Object.is(old[1], value)) return version;
          // Each history has a map of its own, so that a fault in one spoils no other.
          const from = version === empty ? new Version(newMap(key)) : version;
          return move(from, new Version(from.map), k, [old ? old[0] : k, value]);
        },
        remove: (version, k) =>
          live(version).get(k) ? move(version, new Version(version.map), k, undefined) : version,
        // Kept, for the map may move on during a walk, and come back in another order.
        entries: (version) => (version.pairs ??= [...live(version).values()]),
      };
    },
  });
}
