// A view's result is the plain computation's, whatever states it has seen before.
import assert from 'node:assert/strict';
import { Dict, GbTree, MapDict, defineKey, keyBy, patchIn, termKey } from 'ec-dictionary';
import { setsOf } from 'ec-dictionary/set';
import { view } from 'ec-dictionary/view';
import * as fc from 'fast-check';
import { test } from 'vitest';
import { BACKENDS, SEED, range } from '../support/backends.js';
import { CHECKS } from '../support/invariants.js';
import { anyChain, asDictionary, chainOf, picture } from './chains.js';

const lower = (key) => key.toLowerCase();
const KEYS = {
  plain: termKey,
  folded: keyBy(lower),
  colliding: defineKey({
    equals: (a, b) => lower(a) === lower(b),
    hash: (key) => termKey.hash(lower(key)) % 7,
  }),
};

const EDITS = {
  set: (d, key, value) => d.set(key, value),
  remove: (d, key) => d.remove(key),
  move: (d, key) => d.remove(key).set(key, d.get(key, 0)),
  respell: (d, key) => d.remove(key).set(key.toUpperCase(), d.get(key, 0)),
  insert(d, key, after) {
    const [rest, precedes] = [d.remove(key), `k${after}`];
    return rest.has(precedes)
      ? patchIn(rest, [{ type: 'added', path: [key], after, precedes }])
      : d;
  },
  copy: (d) => d.module.from(d.toList()),
  reverse: (d) => d.module.from(d.toList().reverse()),
  thin: (d, _, step) => d.filter((value) => value % (step + 2) === 0),
  renew: (d, _, step) => d.map((value) => (value % 4 ? value + step : value)),
  convert: (d, _, n) => [Dict, GbTree, MapDict][n % 3].from(d.toList()),
};

const edit = fc.record({
  kind: fc.constantFrom(
    ...Object.keys(EDITS),
    ...range(3).flatMap(() => ['set', 'remove', 'move']),
  ),
  key: fc.nat(1000),
  value: fc.nat(9),
  isOfOther: fc.constantFrom(false, false, false, true),
});
/** Each state is made from an earlier one, mostly the last. */
const forest = fc.array(
  fc.record({ back: fc.constantFrom(0, 0, 0, 1, 3), edits: fc.array(edit, { maxLength: 3 }) }),
  { minLength: 4, maxLength: 12 },
);

function statesOf(Module, size, branches) {
  const of = (count) => Module.from(range(count).map((i) => [`k${i}`, i % 10]));
  const states = [{ source: of(size), other: of(4) }];
  for (const { back, edits } of branches) {
    const state = { ...(states.at(-1 - back) ?? states[0]) };
    for (const { kind, key, value, isOfOther } of edits) {
      const [name, count] = isOfOther ? ['other', 5] : ['source', size + 4];
      state[name] = EDITS[kind](state[name], `k${key % count}`, value);
    }
    states.push(state);
  }
  return states;
}

function checkLaw(Backend, sizes, numRuns) {
  const keys = Object.keys(KEYS).filter((name) => Backend.order !== 'sorted' || KEYS[name].compare);
  const scenario = fc.record({
    key: fc.constantFrom('plain', ...keys),
    size: fc.constantFrom(...sizes),
    isOfSets: fc.constantFrom(false, false, false, true),
    chain: anyChain,
    branches: forest,
    order: fc.array(fc.nat(), { maxLength: 4 }),
  });
  const property = fc.property(scenario, ({ key, size, isOfSets, chain, branches, order }) => {
    const states = statesOf(Backend.withKey(KEYS[key]), size, branches);
    for (const state of isOfSets ? states : []) {
      state.source = setsOf(state.source.module)
        .empty()
        .wrap(state.source.map(() => true));
    }
    const [build, plain] = chainOf(chain);
    const select = build(view((state) => state.source));
    const results = new Map();
    // Some states are met before their time, and all are met again.
    for (const state of [...order.map((n) => states[n % states.length]), ...states]) {
      const result = select(state);
      assert.deepEqual(picture(result), picture(plain(asDictionary(state.source), state)));
      CHECKS[result.module?.name]?.(result.state, result.module.key);
      results.set(state, result);
    }
    for (const [state, result] of results) assert.equal(select(state), result);
  });
  fc.assert(property, { seed: SEED, numRuns });
}

test.each(BACKENDS)('the law holds on $name', (Backend) => checkLaw(Backend, [0, 3, 9, 20], 100));

test.each([Dict, GbTree, MapDict])('the law holds on a large $name', (Backend) =>
  checkLaw(Backend, [70, 150, 500], 30),
);
