// Steps that take a second dictionary.
import { derive, type Change, type DictionaryModule } from '../../../index.js';
import { choose } from '../../generate/scenario.js';
import { arrayOf, constant, js, lambda, objectOf, spread, type Expression } from '../expression.js';
import type { Action, History, Subject, Turn, Version } from '../history.js';
import type { Pair } from '../model.js';
import { testOf } from './bulk.js';
import { pairsFor } from './filler-entries.js';
import { removeKey, setKey } from './writes.js';

type Other = Expression<Iterable<Pair>>;

/** A plain list, another version, a copy of one that shares nothing, or a close relative of `from`. */
export function otherOf(h: History, turn: Turn): Other {
  const { step } = turn;
  const form = step.form % 7;
  if (form === 1 || form === 3) return pairsFor(h, step);
  if (form === 4) return spread(h.at(step.other));
  return form < 5 ? h.at(step.other) : relativeOf(h, turn);
}

export function relativeOf(h: History, { from, step, value }: Turn): Version {
  const changed = setKey(h, from, h.keyIn(from, { ...step, present: step.present + 1 }), value);
  return step.writes.slice(0, step.other).reduce((version, write) => {
    return write.remove % 2
      ? removeKey(h, version, h.keyIn(version, { ...step, present: write.value }))
      : setKey(h, version, h.key(write.key), h.value(write.value));
  }, changed);
}

type Method = 'merge' | 'intersect';

const KEEP_MINE = lambda((mine: unknown) => mine);
export const TAKE_THEIRS = lambda((_: unknown, theirs: unknown) => theirs);

const heardByResolve = (d: Subject, method: Method, other: Iterable<Pair>): Pair[] => {
  const calls: Pair[] = [];
  d[method](other, (mine, theirs, k) => (calls.push([k, [mine, theirs]]), mine));
  return calls;
};

export function combine(
  h: History,
  method: Method,
  mine: Version,
  other: Other,
  resolve?: Expression,
): void {
  h.derive(resolve ? mine.call(method, other, resolve) : mine.call(method, other));
  // `resolve` hears of every common key once, even in a subtree that both sides share.
  if (resolve) h.expectGroups(js(heardByResolve, mine, method, other));
}

function combining(method: Method): Action {
  return (h, turn) => {
    const { from, step, value } = turn;
    const resolvers = [undefined, KEEP_MINE, TAKE_THEIRS, constant(value), undefined, undefined];
    combine(h, method, from, otherOf(h, turn), choose(resolvers, step.form));
  };
}

export const merge = combining('merge');
export const intersect = combining('intersect');

export const difference: Action = (h, turn) =>
  h.derive(turn.from.call('difference', otherOf(h, turn)));

const byKey = (changes: Change<unknown, unknown>[]): Pair[] =>
  changes.map((c) => [c.key, [c.type, c.before, c.after]]);

/** @param isStrict Whether values are compared by `Object.is`, and not as terms. */
export function compareWith(h: History, mine: Version, other: Other, isStrict: boolean): void {
  const args = isStrict ? [other, js(() => Object.is)] : [other];
  h.expect(mine.call('equals', ...args));
  h.expectGroups(js(byKey, mine.call('diff', ...args)));
}

export const compare: Action = (h, turn) =>
  compareWith(h, turn.from, otherOf(h, turn), turn.step.form % 2 === 1);

export const patch: Action = (h, turn) => {
  const { from, step } = turn;
  const other = otherOf(h, turn);
  h.expect(from.call('patch', from.call('diff', other)).call('equals', other));
  const changes = step.writes.map((write) => {
    const [key, value] = [h.key(write.key), h.value(write.value)];
    // `before` is not checked, so any will do.
    const forms = [
      { type: 'added', key, after: value },
      { type: 'removed', key, before: value },
      { type: 'changed', key, before: value, after: value },
    ];
    return objectOf(choose(forms, write.remove));
  });
  h.derive(from.call('patch', arrayOf(changes)));
};

/** The derived operations of a behaviour whose states are the dictionaries themselves. */
const derivedOver = (module: DictionaryModule): ReturnType<typeof derive> =>
  derive<unknown, unknown, Subject>({
    empty: module.empty as never,
    size: (d) => d.size,
    get: (d, k, fallback) => d.get(k, fallback),
    set: (d, k, v) => d.set(k, v),
    remove: (d, k) => d.remove(k),
    entries: (d) => d,
  });

export const handToDerive: Action = (h, turn) => {
  const { from, step } = turn;
  const method = choose(['filter', 'merge', 'intersect', 'difference'] as const, step.value);
  const test = testOf(turn);
  const argument = method === 'filter' ? test : h.at(step.other);
  h.derive(js(derivedOver, h.M).call(method, from, argument), from.call(method, argument));
};
