// Generated chains of a view's methods, each beside the plain computation that it must equal.
import { GbTree, defineKey, isDictionary, reverseKey, termKey } from 'ec-dictionary';
import { isSet } from 'ec-dictionary/set';
import * as fc from 'fast-check';

/** A number that depends on all of a value: its spelling, and the order of what is in it. */
export function digest(...values) {
  const text = JSON.stringify(values);
  return Math.abs(termKey.hash(text)) >>> 3;
}

export const asDictionary = (source) =>
  isSet(source) ? source.dictionary.map((_, member) => member) : source;

const orderOf = (key) => key.compare ?? termKey.compare;

function pairs(first, second, entries) {
  const compare = (a, b) => orderOf(first)(a[0], b[0]) || orderOf(second)(a[1], b[1]);
  const hash = (pair) => first.hash(pair[0]) ^ second.hash(pair[1]);
  const isPlain = first === termKey && second === termKey;
  return (isPlain ? GbTree : GbTree.withKey(defineKey({ compare, hash }))).from(entries);
}

function groups(source, keysOf) {
  const names = source.toList().flatMap(([key, value]) => keysOf(value, key));
  return GbTree.from(names.map((name) => [name, 0])).map((_, name) =>
    source.filter((value, key) => keysOf(value, key).includes(name)),
  );
}

const DOWNWARDS = reverseKey(termKey);
const add = (a, b) => a + b;

/** Each makes `[on a view, on a dictionary and the state]` of a callback that gives a few numbers. */
const METHODS = {
  map: (pick) => [(v) => v.map(pick), (d) => d.map(pick)],
  filter: (pick) => [(v) => v.filter(pick), (d) => d.filter(pick)],
  join(pick) {
    const keyOf = (value, key) => `k${pick(value, key)}`;
    const combine = (value, found, key) => digest(value, found, key);
    return [
      (v) => v.join((state) => state.other, keyOf, combine),
      (d, { other }) => d.map((value, key) => combine(value, other.get(keyOf(value, key)), key)),
    ];
  },
  sortBy: (pick, order = termKey) => [
    (v) => v.sortBy(pick, order),
    (d) =>
      pairs(
        order,
        d.module.key,
        d.toList().map(([key, value]) => [[pick(value, key), key], value]),
      ),
  ],
  sortDownwards: (pick) => METHODS.sortBy(pick, DOWNWARDS),
  groupBy: (pick) => [(v) => v.groupBy(pick), (d) => groups(d, (...entry) => [pick(...entry)])],
  indexBy(pick) {
    const keysOf = (value, key) => [1, 2, 1, 3].slice(pick(value, key), pick(key, value) + 2);
    return [(v) => v.indexBy(keysOf), (d) => groups(d, keysOf)];
  },
};

const flatten = [
  (v) => v.flatten((part) => part),
  (d) =>
    pairs(
      d.module.key,
      d.first()?.[1].module.key ?? termKey,
      d.toList().flatMap(([outer, part]) => part.toList().map(([key, own]) => [[outer, key], own])),
    ),
];

const each = ([build, plain]) => [
  (v) => v.each(build),
  (d, state) => d.map((group) => plain(group, state)),
];

const ENDS = {
  none: [(v) => v, (d) => d],
  sum: [(v) => v.aggregate(digest, add, 7), (d) => d.reduce((sum, ...e) => sum + digest(...e), 7)],
  greatest: [
    (v) => v.aggregate(digest, Math.max, -1),
    (d) => d.reduce((most, ...entry) => Math.max(most, digest(...entry)), -1),
  ],
  size: [(v) => (state) => v(state).size, (d) => d.size],
  sizes: [
    (v) => (state) => v(state).size + state.other.size,
    (d, { other }) => d.size + other.size,
  ],
};

const inTurn = (links) => [
  (v) => links.reduce((source, [method]) => method(source), v),
  (d, state) => links.reduce((source, [, plain]) => plain(source, state), d),
];

const method = (...names) =>
  fc.record({ name: fc.constantFrom(...names), salt: fc.nat(9), range: fc.constantFrom(2, 3, 5) });

/** Plain data, so that a counterexample can be read. */
export const anyChain = fc.letrec((tie) => ({
  chain: fc.record({
    links: fc.array(tie('link'), { maxLength: 3 }),
    end: fc.constantFrom('none', 'none', ...Object.keys(ENDS)),
  }),
  link: fc.oneof(
    { maxDepth: 2 },
    { weight: 3, arbitrary: method(...Object.keys(METHODS)) },
    fc.record({ groups: method('groupBy', 'indexBy'), each: tie('chain') }),
    fc.record({ groups: method('groupBy', 'indexBy'), flatten: fc.constant(true) }),
  ),
})).chain;

function linkOf(link) {
  if (link.groups)
    return inTurn([linkOf(link.groups), link.each ? each(chainOf(link.each)) : flatten]);
  return METHODS[link.name]((a, b) => digest(a, b, link.salt) % link.range);
}

export function chainOf({ links, end }) {
  return inTurn([...links.map(linkOf), ENDS[end]]);
}

/** The backend, the order and the spelling of a result, at every depth. */
export function picture(result) {
  if (!isDictionary(result)) return result;
  return [result.module.name, ...result.toList().map(([key, value]) => [key, picture(value)])];
}
