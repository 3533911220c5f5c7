// Experiments on a backend's callbacks, in a copy of it that has some replaced.
import { defineBackend, derive, type DictionaryModule } from '../../index.js';
import { insertBefore, insertLike, lastEntry, stretches } from '../../index.js';
import { kindOf } from '../../keys/kind.js';
import type { Replay } from '../play/player.js';
import { attempt, type Target } from '../target.js';
import type { Experiments } from './experiments.js';

type Backend = Parameters<typeof defineBackend>[0];
type Callback = (...args: unknown[]) => unknown;
type Callbacks = Record<string | symbol, Callback | undefined>;

const REQUIRED = ['empty', 'size', 'get', 'set', 'remove', 'entries'];
const SORTED_ONLY = ['rank', 'seek', 'slice'];
const SYMBOLS: Record<string, symbol> = { lastEntry, stretches, insertBefore, insertLike };
const ANY_ORDER = [...REQUIRED, ...Object.keys(derive({} as never)), ...Object.keys(SYMBOLS)];

type Replace = (name: string, callback: Callback) => Callback | undefined;

/** The module again, with what `replace` gives for each callback: if nothing, its derived form. */
function altered({ module }: Target, replace: Replace): Replay {
  const { name, order, key } = module;
  const names = order === 'sorted' ? [...ANY_ORDER, ...SORTED_ONLY] : ANY_ORDER;
  const define = (): DictionaryModule => {
    const backend = (Reflect.get(module, Symbol.for('ec-dictionary.backend')) as () => Backend)();
    const create: Backend['create'] = (by) => {
      const given = backend.create(by) as unknown as Callbacks;
      const callbacks: Callbacks = {};
      for (const each of names) {
        const member = SYMBOLS[each] ?? each;
        // A class instance needs its `this`.
        const callback = kindOf(given) === 'record' ? given[member] : given[member]?.bind(given);
        callbacks[member] = callback && replace(each, callback);
      }
      return callbacks as never;
    };
    return defineBackend({ name, order, create, invariant: backend.invariant?.bind(backend) });
  };
  // Where there can be no copy, the experiment changes nothing.
  return { module: attempt(() => define().withKey(key)) };
}

/** The optional callbacks without which the law passes. As a rule there is one at most. */
export function faultyCallbacks(tried: Experiments): string[] {
  const { target } = tried;
  const optional = new Set<string>();
  const without = (...dropped: string[]): Replay =>
    altered(target, (name, callback) => {
      if (!REQUIRED.includes(name)) optional.add(name);
      return dropped.includes(name) ? undefined : callback;
    });
  // A copy has none of the module's past, and that alone must not be the cure.
  const copy = without();
  if (optional.size === 0 || tried.passes(copy)) return [];
  // One that an earlier law has convicted needs no second trial.
  const known = [...target.culprits].filter((name) => tried.passes(without(name)));
  if (known.length > 0) return known;

  const all = [...optional];
  // Another shape may hide a fault of the required callbacks, so those must pass by themselves.
  target.failsUnaided ||= !tried.passes(without(...all));
  if (target.failsUnaided) return [];
  if (all.length > 1 && !tried.mendsLaw(without(...all))) return [];
  const suspects = all.filter((name) => tried.mendsLaw(without(name)));
  // One may only pass on what another does wrong, or make the shape in which that shows.
  const failsAlone = (name: string): boolean =>
    !tried.mendsLaw(without(...all.filter((other) => other !== name)));
  const culprits = suspects.length > 1 ? suspects.filter(failsAlone) : suspects;
  for (const name of culprits) target.culprits.add(name);
  return culprits.length > 0 ? culprits : suspects;
}

/** Whether the answer of a callback is a promise, which passes for a state, a value or `true`. */
function isLate(answer: unknown, tried: Experiments): boolean {
  const members = Object(answer) as Callbacks;
  // Given values may be promises, or functions of which a state holds one under the key 'then'.
  if (typeof members.then === 'function')
    return ![answer, members.then].some((one) => tried.isStored(one));
  return Symbol.asyncIterator in members && !(Symbol.iterator in members);
}

/** The callback that gives a promise, itself or through its cursor or editor. */
export function asynchronousCallback(tried: Experiments): string | undefined {
  let late: string | undefined;
  const watched = (name: string, callback: Callback): Callback =>
    function (this: unknown, ...args) {
      const answer = callback.apply(this, args);
      if (isLate(answer, tried)) late ??= name;
      if (!['cursor', 'seek', 'edit'].includes(name)) return answer;
      return new Proxy(answer as Callbacks, {
        get: (own, member) =>
          member === 'key' || member === 'value'
            ? own[member]
            : watched(`${name}'s ${String(member)}`, own[member]!.bind(own)),
      });
    };
  tried.player.with(altered(tried.target, watched)).play(tried.outcome.scenario);
  return late;
}
