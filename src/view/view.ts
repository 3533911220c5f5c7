import { isSet } from '../changes/collections.js';
import { termKey, type Key } from '../index.js';
import { needFunction } from '../keys/key.js';
import { aggregating } from './aggregate.js';
import { dictionaryUnder, needKeys, needOrder } from './arguments.js';
import type { Callback, Source } from './changes.js';
import { eachGroup, type GroupScope, type Selector } from './each.js';
import { flattening } from './flatten.js';
import { follow, type Step } from './follow.js';
import { sortedGrouping } from './groups.js';
import { joining, type Combine } from './join.js';
import type { Scope } from './memo.js';
import { filtering, mapping } from './rows.js';
import { sorting } from './sort-by.js';
import type { Collection, SortedCollection, SortedView, View } from './types.js';
import { touch } from './without-state.js';

type Read = (state: unknown) => Source;

/**
 * A selector of the dictionary or the set that `select` gives, whose methods derive more from it at
 * the cost of what changed. A set is read as a dictionary whose values are its members.
 *
 * @example
 * const dueNext = view((state: State) => state.tasks).sortBy((task) => task.due);
 * dueNext(state).range({ limit: 20 });
 */
export function view<S, K, V>(select: (state: S) => SortedCollection<K, V>): SortedView<S, K, V>;
export function view<S, K, V>(select: (state: S) => Collection<K, V>): View<S, K, V>;
export function view(select: Selector): unknown {
  const scope = { lasts: new WeakMap() };
  return viewOf(scope, reader(scope, ofState(select, "view's selector"), "view's selector"));
}

/** A selector counts as reading the state even if it finds its dictionary elsewhere. */
function ofState(select: Selector, whose: string): Selector {
  if (views.has(needFunction(select, whose))) return select;
  return (state) => (touch(state), select(state));
}

const members = /* @__PURE__ */ mapping((_, member) => member);

function reader(scope: Scope, select: Selector, whose: string): Read {
  let membersOf: ((input: Source) => Source) | undefined;
  return (state) => {
    const selected = select(state);
    const dictionary = dictionaryUnder(selected, whose);
    return isSet(selected) ? (membersOf ??= follow(scope, members))(dictionary) : dictionary;
  };
}

function viewOfGroup(scope: GroupScope): Read {
  const read = reader(
    scope,
    () => scope.group,
    'each follows a view such as groupBy, whose every entry',
  );
  return viewOf(scope, read);
}

const views = /* @__PURE__ */ new WeakSet<object>();

function viewOf(scope: Scope, read: Read): Read {
  /** A selector of what a step derives from this view, or of a part of that. */
  function then<D, R = D>(step: Step<D>, resultOf = (derived: D): R => derived as never) {
    const derive = follow(scope, step);
    return (state: unknown): R => resultOf(derive(read(state)));
  }

  const methods = {
    map: (fn: Callback) => viewOf(scope, then(mapping(needFunction(fn, "map's callback")))),

    filter: (test: Callback) =>
      viewOf(scope, then(filtering(needFunction(test, "filter's callback")))),

    join(other: Selector, keyOf: Callback, combine: Combine) {
      const readOther = reader(scope, ofState(other, "join's selector"), "join's selector");
      const join = joining(
        scope,
        needFunction(keyOf, "join's keyOf"),
        needFunction(combine, "join's combine"),
      );
      return viewOf(scope, (state) => join(read(state), readOther(state)));
    },

    sortBy: (keyOf: Callback, order: Key = termKey) =>
      viewOf(scope, then(sorting(needFunction(keyOf, "sortBy's callback"), needOrder(order)))),

    groupBy(keyOf: Callback) {
      needFunction(keyOf, "groupBy's callback");
      return viewOf(scope, then(sortedGrouping((value, key, add) => add(keyOf(value, key)))));
    },

    indexBy(keysOf: Callback) {
      needFunction(keysOf, "indexBy's callback");
      const step = sortedGrouping((value, key, add) => {
        for (const group of needKeys(keysOf(value, key))) add(group);
      });
      return viewOf(scope, then(step));
    },

    flatten(partOf: Callback) {
      const step = flattening(needFunction(partOf, "flatten's callback"));
      const entriesOf = then(step, (flat) => flat.entries);
      return viewOf(scope, entriesOf);
    },

    each(build: (group: Read, key: unknown) => Selector) {
      needFunction(build, "each's callback");
      const derive = eachGroup(scope, (own, key) => build(viewOfGroup(own), key));
      return viewOf(scope, (state) => derive(read(state), state));
    },

    aggregate(valueOf: Callback, combine: (a: unknown, b: unknown) => unknown, empty: unknown) {
      needFunction(valueOf, "aggregate's valueOf");
      needFunction(combine, "aggregate's combine");
      if (arguments.length < 3) throw new TypeError('aggregate needs the result for no entries');
      return then(aggregating(valueOf, combine, empty), (aggregate) => aggregate.result);
    },
  };
  views.add(read);
  return Object.assign(read, methods);
}
