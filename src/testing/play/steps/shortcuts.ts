// Steps for the callbacks that have no derived form. No method does just what one of them does, so
// each is called directly. Any call may give `undefined`, and then there is nothing to check.
import { insertBefore, insertLike, stretches, type Behaviour } from '../../../index.js';
import { choose } from '../../generate/scenario.js';
import { Violation, is } from '../expectations.js';
import { arrayOf, constant, js, spread, type Expression } from '../expression.js';
import type { Action, History, Subject, Version } from '../history.js';
import type { Pair } from '../model.js';
import { literal } from '../source.js';
import { keepWhere, rebuild, testOf } from './bulk.js';
import { TAKE_THEIRS, relativeOf } from './combining.js';
import { alikeButCopied, observeByWalk } from './reads.js';

/** A dictionary, as the library itself sees it. */
export interface Opened {
  ops: Behaviour<unknown, unknown, unknown>;
  state: unknown;
  wrap(state: unknown): Subject;
}

const opened = (version: Version): Expression<Opened> => version as never;

/** The entries that lists leave out of a walk, each with what it follows. */
function leftOut({ keyring }: History, walk: Pair[], lists: (readonly Pair[])[]): [Pair, string][] {
  const follows = new Map<number | undefined, string>();
  for (const [i, list] of lists.entries()) {
    for (const [key] of list) follows.set(keyring.idOf(key), 'inside');
    const last = list.length > 0 ? keyring.idOf(list.at(-1)![0]) : -1;
    follows.set(last, `stretch ${i}, which ends with key ${last}`);
  }
  const ids = walk.map(([key]) => keyring.idOf(key));
  return walk.flatMap((pair, i) =>
    follows.has(ids[i]) ? [] : [[pair, follows.get(ids[i - 1]) ?? '']],
  );
}

export const compareStretches: Action = (h, turn) => {
  const { from, step } = turn;
  const versions = [from, step.form % 3 ? relativeOf(h, turn) : h.at(step.other)];
  if (step.stride % 2) versions.reverse();
  const asked = js(
    (a, b) => a.ops[stretches]?.(a.state, b.state),
    opened(versions[0]),
    opened(versions[1]),
  );
  const found = h.keep('found', asked) as Expression<NonNullable<ReturnType<typeof asked.run>>>;
  if (found.run() === undefined) return;

  const [mine, theirs] = versions.map((version, side) => {
    const walk = h.script.unwritten(() => h.script.show(spread(version)));
    const rest = leftOut(
      h,
      walk,
      found.run().map((stretch) => stretch[side]),
    );
    const unlisted = new Set(rest.map(([pair]) => pair));
    const listed = js((all, i) => all.flatMap((stretch) => stretch[i]), found, side);
    h.script.observe(
      listed,
      h.pairs(
        walk.filter((pair) => !unlisted.has(pair)),
        Object.is,
        true,
      ),
    );
    return rest;
  });
  const pairsOf = (rest: typeof mine): Pair[] => rest.map(([pair]) => pair);
  const areSame = !h.pairs(pairsOf(mine), Object.is, true)(pairsOf(theirs));
  const standAlike = (): boolean =>
    mine.every(([, place], i) => place !== 'inside' && place === theirs[i][1]);
  const rule = !areSame
    ? 'stretches that leave out only what both hold, in one order'
    : h.target.module.order === 'insertion' &&
      !standAlike() &&
      'stretches that stand alike in both, and end with one key where more follows';
  const keys = js(
    (all) => all.map((stretch) => stretch.map((list) => list.map(([k]) => k))),
    found,
  );
  h.script.observe(keys, (actual) => (rule ? new Violation(rule, literal(actual)) : undefined));
};

/** The version of the state that a callback gives, if it gives one. It should hold these pairs. */
function adopt(h: History, base: Version, answer: Expression, pairs: unknown): Version | undefined {
  const state = h.keep('state', answer);
  return state.run() === undefined
    ? undefined
    : h.derive(opened(base).call('wrap', state), h.M.call('from', pairs));
}

/** Removes some keys, and adds them or others: where they were, or in front of any key. */
export const putBefore: Action = (h, { from, step }) => {
  const gone = step.writes.map((write) => h.keyIn(from, { ...write, present: write.value }));
  const base = h.derive(from.call('removeAll', arrayOf(gone)));
  const entries: unknown[] = [];
  let { model } = base;
  for (const [i, write] of step.writes.entries()) {
    const [key, value] = [write.remove ? gone[i] : h.key(write.key), h.value(write.value)];
    if (base.model.isEmpty || model.has(key)) continue;
    const later = from.model.entries.slice(from.model.entries.indexOf(from.model.entry(gone[i])!));
    const successor = step.form % 4 > 0 && later.find((entry) => base.model.has(entry.key));
    const next = successor || choose(base.model.entries, write.value + step.form);
    entries.push(arrayOf([key, value, next.key]));
    model = model.from(
      [...model].toSpliced(model.entries.indexOf(model.entry(next.key)!), 0, [key, value]),
    );
  }
  if (entries.length === 0) return;
  const answer = js(
    (d, all) => d.ops[insertBefore]?.(d.state, all),
    opened(base),
    arrayOf<never>(entries),
  );
  adopt(h, base, answer, model);
};

/** Filters a version, gives the rest a value of its own, and brings some of the keys back. */
export const putLike: Action = (h, turn) => {
  const { from, step, value } = turn;
  let part = h.derive(keepWhere(h, from, testOf(turn)).call('map', constant(value)));
  // Only insertion order promises that a copy iterates alike.
  if (h.target.module.order === 'insertion' && step.stride % 4 === 0) part = rebuild(h, part);
  const absent = js((source, d) => [...source.keys()].filter((k) => !d.has(k)), from, part);
  const some = js((keys, gap) => keys.filter((_, i) => i % gap === 0), absent, 1 + step.other);
  const pairs = h.keep(
    'pairs',
    js((keys, v) => keys.map((k): Pair => [k, v]), some, h.value(step.value + 1)),
  );
  if (pairs.run().length === 0) return;
  const answer = js(
    (d, all, source) => d.ops[insertLike]?.(d.state, all, source.state),
    opened(part),
    pairs,
    opened(from),
  );
  const placed = adopt(
    h,
    part,
    answer,
    from.call('intersect', part.call('merge', pairs), TAKE_THEIRS),
  );
  if (!placed) return;
  const filtered = js((source, d) => source.filter((v, k) => d.has(k)), from, placed);
  const keysOf = (walk: Pair[]): unknown[] => walk.map(([k]) => k);
  observeByWalk(h, filtered, js(keysOf, spread(placed)), (walk) =>
    is(keysOf(walk), alikeButCopied),
  );
};
