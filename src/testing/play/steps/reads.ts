// Steps that only read.
import { termKey } from '../../../index.js';
import { choose } from '../../generate/scenario.js';
import { alike, is, type Expectation } from '../expectations.js';
import { arrayOf, deferred, js, spread, type Expression } from '../expression.js';
import type { Action, History, Subject, Version } from '../history.js';
import { isEqualCopy } from '../keyring.js';
import { pairOf, type Pair, type Same } from '../model.js';
import { testOf } from './bulk.js';

const orErrorName = (attempt: () => unknown): unknown => {
  try {
    return attempt();
  } catch (error) {
    return (error as Error).name;
  }
};

export const read: Action = (h, { from, key, value }) => {
  h.expect(from.get('isEmpty'));
  h.expect(from.call('has', key));
  h.expect(from.call('get', key));
  h.expect(from.call('get', key, value));
  h.expect(from.call('hasValue', value));
  h.expect(js(orErrorName, deferred(from.call('fetch', key))));
};

export const convert: Action = (h, { from }) => {
  const { entries, size } = from.model;
  h.script.observe(from.call('toList'), h.pairs(from.model));
  h.script.observe(from.call('toJSON'), h.pairs(from.model));
  h.script.observe(js((d) => String(d), from).call('includes', `(${size})`), is(true));
  const named = entries.filter(({ key }) => typeof key === 'string' || typeof key === 'number');
  const object: object = Object.fromEntries(named.map(pairOf));
  const expected = Object.keys(object).length === size ? object : 'TypeError';
  h.script.observe(js(orErrorName, deferred(from.call('toObject'))), is(expected, termKey.equals));
};

/** Expects what follows from a first plain walk, for a backend may choose its own order. */
function observeByWalk<T>(
  h: History,
  version: Version,
  expression: Expression<T>,
  expect: (pairs: Pair[]) => Expectation<T>,
): void {
  h.script.aside(() => h.script.show(expression, expect(h.script.show(spread(version)))));
}

function observeWalk(h: History, version: Version, walked: Expression<Pair[]>): void {
  observeByWalk(h, version, walked, (pairs) => h.inOrder(pairs));
}

const METHODS = ['forEach', 'map', 'filter'] as const;

/** The entries that a method hands to its callback, which uses the `busy` versions at first. */
const heardBy = (
  version: Subject,
  method: (typeof METHODS)[number],
  busy: Subject[],
  x: unknown,
): Pair[] => {
  const seen: Pair[] = [];
  version[method]((v, k) => {
    for (const d of seen.push([k, v]) < 9 ? busy : []) {
      d.get(k);
      Array.from(d);
      d.remove(k);
      d.set(k, x);
    }
    return v;
  });
  return seen;
};

const zipped = (values: unknown[], keys: unknown[]): Pair[] => keys.map((k, i) => [k, values[i]]);

export const walk: Action = (h, { from, step }) => {
  const walks: Expression<Pair[]>[] = [
    spread(from),
    spread(from.call('entries')),
    js(zipped, spread(from.call('values')), spread(from.call('keys'))),
    js((d) => d.reduce<Pair[]>((seen, v, k) => (seen.push([k, v]), seen), []), from),
    ...METHODS.map((method) => js(heardBy, from, method, arrayOf<Subject>([]), 0)),
  ];
  observeWalk(h, from, choose(walks, step.form));
};

/** Reading a key, or writing a new version, leaves the order as it was. */
export const walkAgain: Action = (h, { from, key, value }) =>
  observeWalk(
    h,
    from,
    js((d, k, v) => (d.get(k), d.remove(k).set(k, v), [...d]), from, key, value),
  );

const inTurn = (d: Subject, other: Subject): Pair[] => {
  const iterator = other.entries();
  return Array.from(d, (pair) => (iterator.next(), pair));
};

/** Two iterators advance in turn, over one version or two. */
export const interleave: Action = (h, { from, step }) =>
  observeWalk(h, from, js(inTurn, from, h.at(step.other)));

/** While a walk is under way, its callback reads, walks and writes this version and another. */
export const reenter: Action = (h, { from, step, value }) => {
  const busy = arrayOf<Subject>([from, h.at(step.other)]);
  observeWalk(h, from, js(heardBy, from, choose(METHODS, step.form), busy, value));
};

/** A backend may give back a copy of a key. */
export const alikeButCopied: Same = (a, b) => alike(a, b, isEqualCopy);

export const search: Action = (h, turn) => {
  const test = testOf(turn);
  const method = choose(['some', 'every', 'findEntry'] as const, turn.step.other);
  const counted = (d: Subject, name: typeof method, passes: Same): unknown[] => {
    let calls = 0;
    return [d[name]((v, k) => (calls++, passes(v, k))), calls];
  };
  observeByWalk(h, turn.from, js(counted, turn.from, method, test), (pairs) => {
    const stop = pairs.findIndex(([key, value]) => test.run()(value, key) !== (method === 'every'));
    const answers = { some: stop >= 0, every: stop < 0, findEntry: pairs[stop] };
    return is([answers[method], stop < 0 ? pairs.length : stop + 1], alikeButCopied);
  });
};

export function observeEnds(h: History, version: Version): void {
  const both = js((d) => [d.first(), d.last()], version);
  observeByWalk(h, version, both, (pairs) => is([pairs[0], pairs.at(-1)], alikeButCopied));
}

export const ends: Action = (h, { from }) => {
  observeEnds(h, from);
  // The pairs are the caller's own.
  h.script.act(js((d) => [d.first()?.fill(0), d.last()?.fill(0)], from));
  h.verify(from, 4);
};
