// Each library through its own fastest persistent API. A loader takes the kind of key and returns:
//
//   key(raw)         the library's form of a key, made before the clock starts
//   empty() from(pairs) get(d, k) set(d, k, v) remove(d, k) size(d)
//   merge(a, b)      b wins
//   sum(d)           the values, added up in a for...of loop
//   batch(d, pairs)  many writes as one version
//   diff(a, b)       how many entries differ, where the library can say

function sumOfPairs(dictionary) {
  let total = 0;
  for (const [, value] of dictionary) total += value;
  return total;
}

/** What most libraries spell alike. */
const usual = {
  key: (raw) => raw,
  get: (d, k) => d.get(k),
  set: (d, k, v) => d.set(k, v),
  remove: (d, k) => d.delete(k),
  size: (d) => d.size,
  sum: sumOfPairs,
};

function setAll(target, pairs) {
  for (const [key, value] of pairs) target.set(key, value);
}

// For 'pairs', peers get hand-written functions, while ec-dictionary uses its default Key.
// For 'plain pairs', a peer uses the value keys that it comes with, if it has any.
const hashPoint = (x, y) => {
  const hash = Math.imul(Math.imul(x, 0x9e3779b1) ^ y, 0x85ebca6b);
  return (hash ^ (hash >>> 15)) >> 1;
};

class Point {
  constructor([x, y]) {
    this.x = x;
    this.y = y;
  }
  equals(other) {
    return this.x === other.x && this.y === other.y;
  }
  compare(other) {
    return this.x - other.x || this.y - other.y;
  }
  hash() {
    return hashPoint(this.x, this.y);
  }
  hashCode() {
    return hashPoint(this.x, this.y);
  }
}

const keyFor = (kind, Class = Point) => (kind === 'pairs' ? (raw) => new Class(raw) : usual.key);

function comparatorFor(kind) {
  if (kind === 'integers') return (a, b) => a - b;
  if (kind === 'pairs') return (a, b) => a[0] - b[0] || a[1] - b[1];
  return (a, b) => (a < b ? -1 : a === b ? 0 : 1);
}

export function through(module) {
  return {
    ...usual,
    empty: () => module.empty(),
    from: (pairs) => module.from(pairs),
    remove: (d, k) => d.remove(k),
    merge: (a, b) => a.merge(b),
    batch: (d, pairs) => d.batch((draft) => setAll(draft, pairs)),
    diff: (a, b) => a.diff(b).length,
  };
}

const ours = (name) => async () => through((await import('../dist/index.js'))[name]);

const immutable = (name) => async (kind) => {
  const { [name]: make, List } = await import('immutable');
  return {
    ...usual,
    key: kind === 'plain pairs' ? (raw) => List(raw) : keyFor(kind),
    empty: () => make(),
    from: (pairs) => make(pairs),
    merge: (a, b) => a.merge(b),
    batch: (d, pairs) => d.withMutations((draft) => setAll(draft, pairs)),
  };
};

const seedtactics = (name) => async (kind) => {
  const Class = (await import('@seedtactics/immutable-collections'))[name];
  return {
    ...usual,
    key: keyFor(kind),
    empty: () => Class.empty(),
    from: (pairs) => Class.from(pairs),
    merge: (a, b) => a.union(b),
    batch: (d, pairs) => d.union(Class.from(pairs)),
  };
};

/** Its class compares strings with the slow `localeCompare`; its tree functions take a comparator. */
async function seedtacticsTree(kind) {
  const tree = await import('@seedtactics/immutable-collections/tree');
  const config = { compare: comparatorFor(kind) };
  const second = (_, value) => value;
  const from = (pairs) => tree.from(config, pairs);
  return {
    ...usual,
    empty: () => null,
    from,
    get: (d, k) => tree.lookup(config, k, d),
    set: (d, k, v) => tree.alter(config, k, () => v, d),
    remove: (d, k) => tree.alter(config, k, () => undefined, d),
    size: (d) => d?.size ?? 0,
    sum: (d) => sumOfPairs(tree.iterateAsc((k, v) => [k, v], d)),
    merge: (a, b) => tree.union(config, second, a, b),
    batch: (d, pairs) => tree.union(config, second, d, from(pairs)),
  };
}

async function effect(kind) {
  const [HashMap, Equal, Hash] = await Promise.all(
    ['HashMap', 'Equal', 'Hash'].map((name) => import(`effect/${name}`)),
  );
  class EffectPoint extends Point {
    [Equal.symbol](other) {
      return this.equals(other);
    }
    [Hash.symbol]() {
      return this.hash();
    }
  }
  return {
    ...usual,
    key: keyFor(kind, EffectPoint),
    empty: HashMap.empty,
    from: HashMap.fromIterable,
    get: (d, k) => HashMap.get(d, k).value,
    set: HashMap.set,
    remove: HashMap.remove,
    size: HashMap.size,
    merge: (a, b) =>
      HashMap.mutate(a, (draft) => HashMap.forEach(b, (v, k) => HashMap.set(draft, k, v))),
    batch: HashMap.setMany,
  };
}

async function hamtPlus(kind) {
  const hamt = (await import('hamt_plus')).default;
  const config = kind === 'pairs' && {
    hash: (k) => hashPoint(k[0], k[1]),
    keyEq: (a, b) => a[0] === b[0] && a[1] === b[1],
  };
  const batch = (d, pairs) => d.mutate((draft) => setAll(draft, pairs));
  return {
    ...usual,
    empty: () => hamt.make(config),
    from: (pairs) => batch(hamt.make(config), pairs),
    merge: (a, b) => a.mutate((draft) => b.forEach((v, k) => draft.set(k, v))),
    batch,
  };
}

async function sortedBtree(kind) {
  const { BTreeEx } = (await import('sorted-btree/extended/index.js')).default;
  const compare = comparatorFor(kind);
  return {
    ...usual,
    empty: () => new BTreeEx(undefined, compare),
    // Faster on shuffled input than sorting it for `bulkLoad`.
    from: (pairs) => new BTreeEx(pairs, compare),
    set: (d, k, v) => d.with(k, v, true),
    remove: (d, k) => d.without(k),
    sum: (d) => sumOfPairs(d.entries(undefined, [])),
    merge: (a, b) => a.union(b, (_key, _mine, theirs) => theirs),
    batch: (d, pairs) => d.withPairs(pairs, true),
    diff(a, b) {
      let count = 0;
      const note = () => void count++;
      a.diffAgainst(b, note, note, note);
      return count;
    },
  };
}

async function redBlackTree(kind) {
  const create = (await import('functional-red-black-tree')).default;
  const empty = () => create(comparatorFor(kind));
  // `insert` keeps duplicates, so only a key known to be new may skip the search.
  const add = (d, k, v) => d.insert(k, v);
  const set = (d, k, v) => {
    const at = d.find(k);
    return at.valid ? at.update(v) : d.insert(k, v);
  };
  return {
    ...usual,
    empty,
    from: (pairs) => pairs.reduce((d, [k, v]) => add(d, k, v), empty()),
    add,
    set,
    remove: (d, k) => d.remove(k),
    size: (d) => d.length,
    // It is not iterable, so it gets its callback walk.
    sum(d) {
      let total = 0;
      d.forEach((_, v) => void (total += v));
      return total;
    },
    merge(a, b) {
      b.forEach((k, v) => void (a = set(a, k, v)));
      return a;
    },
    batch: (d, pairs) => pairs.reduce((tree, [k, v]) => add(tree, k, v), d),
  };
}

/** Changes in place, and holds [x, y] keys by reference: a limit, not a peer. */
function nativeMap() {
  return {
    ...usual,
    mutable: true,
    empty: () => new Map(),
    from: (pairs) => new Map(pairs),
    remove: (d, k) => (d.delete(k), d),
    merge: (a, b) => (setAll(a, b), a),
    batch: (d, pairs) => (setAll(d, pairs), d),
  };
}

/** A backend's callbacks called directly, with no Dictionary around the state. */
export function callbacksOf(module) {
  const { empty, from, get, set, remove, size, merge, entries } = module.empty().ops;
  return {
    key: usual.key,
    empty,
    from,
    get,
    set,
    remove,
    size,
    merge,
    sum: (state) => sumOfPairs(entries(state)),
  };
}

const PLAIN_PAIRS = ['Dict', 'MapDict', 'Immutable Map', 'Immutable OrderedMap', 'Effect HashMap'];

export function takes(name, kind) {
  return kind !== 'plain pairs' || PLAIN_PAIRS.includes(name);
}

export const NATIVE = 'native Map';

export const LIBRARIES = {
  Dict: ours('Dict'),
  GbTree: ours('GbTree'),
  MapDict: ours('MapDict'),
  OrdDict: ours('OrdDict'),
  'Immutable Map': immutable('Map'),
  'Immutable OrderedMap': immutable('OrderedMap'),
  'seedtactics HashMap': seedtactics('HashMap'),
  'seedtactics OrderedMap': seedtacticsTree,
  'Effect HashMap': effect,
  hamt_plus: hamtPlus,
  'sorted-btree': sortedBtree,
  'functional-red-black-tree': redBlackTree,
  [NATIVE]: nativeMap,
};

export const PEERS = {
  Dict: ['Immutable Map', 'seedtactics HashMap', 'Effect HashMap', 'hamt_plus'],
  GbTree: ['sorted-btree', 'seedtactics OrderedMap', 'functional-red-black-tree'],
  MapDict: ['Immutable OrderedMap'],
  OrdDict: ['GbTree'],
};
