// Refuses a backend that answers with promises, which would pass for states, values and `true`.
//
// An `async` callback is known by its type. Any other is judged by its first call, since no key can
// be made up for a backend, and then takes the place of its guard.
import { kindOf } from '../keys/kind.js';
import { lastEntry } from './behaviour.js';
import type { Backend } from './make-module.js';

type Callback = (this: unknown, ...args: unknown[]) => unknown;
type Callbacks = Record<PropertyKey, Callback>;

/** A callback's first call. */
interface Call {
  result: unknown;
  args: unknown[];
  /** Calls it once more. */
  again: (...args: unknown[]) => unknown;
  callbacks: Callbacks;
}

type IsLate = (call: Call) => boolean;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);
const isAsync = (fn: unknown): boolean => typeof fn === 'function' && /^Async/.test(tagOf(fn));
const has = (value: unknown, method: PropertyKey): value is Callbacks =>
  method in Object(value) && typeof (value as Callbacks)[method] === 'function';

const lateAnswer: IsLate = ({ result }) => has(result, 'then');

/** A state may have a `then` of its own, such as an entry under that key. */
const lateState: IsLate = ({ result, callbacks }) => {
  if (!has(result, 'then')) return false;
  try {
    return tagOf(result) === 'Promise' || !Number.isInteger(callbacks.size(result));
  } catch {
    return true;
  }
};

/** A promise may be a stored value, but the empty state has none. */
const lateValue: IsLate = ({ result, args: [, key, fallback], again, callbacks }) =>
  Object(result) === result && result !== fallback && has(again(callbacks.empty(), key), 'then');

const lateEntries: IsLate = ({ result }) =>
  !has(result, Symbol.iterator) && (has(result, 'then') || has(result, Symbol.asyncIterator));

const lateCursor: IsLate = (call) =>
  has(call.result, 'next')
    ? has((call.again(...call.args) as Callbacks).next(), 'then')
    : lateAnswer(call);

const lateEditor: IsLate = (call) => {
  if (!has(call.result, 'finish')) return lateAnswer(call);
  const spare = call.again(...call.args) as Callbacks;
  return (
    [spare.get, spare.set, spare.remove, spare.finish].some(isAsync) ||
    has(spare.size(), 'then') ||
    lateState({ ...call, result: spare.finish() })
  );
};

const ANY_ORDER = {
  empty: lateState,
  size: lateAnswer,
  get: lateValue,
  set: lateState,
  remove: lateState,
  entries: lateEntries,
  cursor: lateCursor,
  edit: lateEditor,
  from: lateState,
  map: lateState,
  filter: lateState,
  unshared: lateAnswer,
  merge: lateState,
  intersect: lateState,
  difference: lateState,
};
const SORTED_ONLY = { rank: lateAnswer, seek: lateCursor, slice: lateState };

/** The same backend, which throws a `TypeError` in place of giving a promise. */
export function synchronous(backend: Backend): Backend {
  if (typeof backend?.create !== 'function') return backend;
  const { name, order, invariant } = backend;
  const tests: Record<PropertyKey, IsLate> = {
    ...ANY_ORDER,
    [lastEntry]: lateAnswer,
    ...(order === 'sorted' && SORTED_ONLY),
  };

  function refuse(what: PropertyKey): never {
    throw new TypeError(
      `${name}'s ${String(what)} is asynchronous, but backends are synchronous and in memory: to store a dictionary, use ec-dictionary/json`,
    );
  }

  function guarded(callbacks: Callbacks, member: PropertyKey, callback: Callback): Callback {
    let isSound = false;
    return function guard(...args) {
      if (isSound) return callback.apply(this, args);
      const again = callback.bind(this);
      const result = again(...args);
      if (tests[member]({ result, args, again, callbacks })) refuse(member);
      isSound = true;
      const owner = this as Callbacks | undefined;
      if (owner?.[member] === guard) Reflect.defineProperty(owner, member, { value: callback });
      return result;
    };
  }

  function create(key: never): object {
    const given = backend.create(key) as Callbacks;
    if (!has(given, 'empty')) {
      return has(given, 'then') || has(given, Symbol.asyncIterator) ? refuse('create') : given;
    }
    // A class instance may have helpers of its own, and needs its `this`.
    const isPlain = kindOf(given) === 'record';
    const callbacks: Callbacks = isPlain ? { ...given } : {};
    for (const member of Reflect.ownKeys(tests)) {
      const callback = (callbacks[member] = given[member]);
      if (typeof callback !== 'function') continue;
      if (isAsync(callback)) refuse(member);
      callbacks[member] = guarded(callbacks, member, isPlain ? callback : callback.bind(given));
    }
    return callbacks;
  }

  return { ...backend, name, order, invariant: invariant?.bind?.(backend), create };
}
