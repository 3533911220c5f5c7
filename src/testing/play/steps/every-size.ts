// Steps that pass through many states, one write at a time, and try things on each. A structure
// changes shape at sizes that only it knows, so every state is taken for one on the brink.
import { choose, type Step } from '../../generate/scenario.js';
import { Named, js } from '../expression.js';
import type { Action, History, Version } from '../history.js';
import { keepWhere, mapWhere, rebuild, unlike } from './bulk.js';
import {
  edit,
  inBatch,
  removingAll,
  settingAll,
  type Edit,
  type Series,
  type Writable,
} from './edits.js';
import { fillersOf, type FillerEntries } from './filler-entries.js';
import { observeEnds } from './reads.js';
import { observePosition, splitAt } from './sorted.js';
import { removeKey, setKey, writeToNewest } from './writes.js';

/** One state of a sweep, and keys to try on it. */
interface Stop {
  at: Version;
  /** Counts the stops. */
  turn: number;
  /** The key that the sweep sets or removes next. */
  next: unknown;
  present: unknown;
  /** Most often absent. */
  other: unknown;
  value: unknown;
}

type Trial = (h: History, stop: Stop) => void;

/** Branches three ways, and reads the first branch again after the others were made. */
export const tryWrites: Trial = (h, { at, turn, next, present, other, value }) =>
  h.aside(() => {
    const first = at.model.has(next) ? removeKey(h, at, next) : setKey(h, at, next, value);
    if (turn % 3 !== 0) setKey(h, at, other, value);
    if (turn % 3 !== 1) setKey(h, at, present, value);
    if (turn % 3 === 0) removeKey(h, at, present);
    if (turn % 3 === 1) setKey(h, removeKey(h, at, present), present, value);
    h.verify(first, 4);
  });

/** The smallest use of each bulk operation, which leaves the tipping of the state to it alone. */
export const tryBulk: Trial = (h, { at, turn, next, present, other, value }) => {
  const storing = (key: unknown): Edit => edit('set', key, value);
  const removing = (key: unknown): Edit => edit('remove', key);
  const cheap = [
    () => h.derive(js((d, k, v) => d.difference([[k, v]]), at, present, value)),
    () => h.derive(js((d, k, v) => d.merge([[k, v]]), at, other, value)),
    () => keepWhere(h, at, unlike(present)),
    () => inBatch(h, at, removing(present)),
    () => inBatch(h, at, storing(other)),
    () => inBatch(h, at, removing(next), storing(present), storing(other), removing(other)),
  ];
  // These look up every key, which on a list costs n² each time.
  const costly = [
    () => h.derive(at.call('intersect', removeKey(h, at, present))),
    () => mapWhere(h, at, unlike(present), value),
    () => rebuild(h, at),
  ];
  const sorted = [() => splitAt(h, at, present, turn % 2), () => observePosition(h, at, present)];
  const { size } = at.model;
  const isSmallOrRound = size <= 70 || (size + 1) % 32 <= 2;
  const trials = [...cheap, ...(isSmallOrRound ? costly : []), ...(h.isSorted ? sorted : [])];
  for (const [i, trial] of trials.entries()) {
    h.aside(() => {
      trial();
      const isTurn = i === turn % trials.length && h.at(0) !== at;
      if (isTurn) writeToNewest(h, other, present, [value, h.value(i)]);
    });
  }
  h.aside(() => observeEnds(h, at));
};

/** The writes that move a sweep on, and the fillers that they are about. */
type Motion = (h: History, step: Step, from: Version) => [Series, FillerEntries];

export const growing: Motion = (h, step) => {
  const fillers = fillersOf(h, step);
  return [settingAll(fillers), fillers];
};

/** In the order of arrival, or else among the first `among` fillers in steps of `by`. */
export function shrinking(order?: { among: number; by: number }): Motion {
  const shuffle = order && js((n, by) => (i: number) => (i * by) % n, order.among, order.by);
  return (h, step) => {
    const fillers = fillersOf(h, step, shuffle);
    return [removingAll(fillers), fillers];
  };
}

/** As a queue or a cache does: the size stays, while what removals leave behind piles up. */
export const sliding: Motion = (h, step, from) => {
  const arrivals = settingAll(fillersOf(h, { ...step, start: step.start + from.model.size }));
  const fillers = fillersOf(h, step);
  const slide = js(
    (add, key) => (d: Writable, i: number) => add(d, i).remove(key(i)),
    arrivals,
    fillers.keyAt,
  );
  return [slide, fillers];
};

export function sweep(motion: Motion, tryOn?: Trial): Action {
  return (h, { from, step, value }) => {
    const [series, { keyAt }] = motion(h, step, from);
    const loop = h.script.loop(h.nextName(), from, series as never);
    let at = h.record(new Named(loop.name, loop.value, from.model));
    for (let turn = 0; turn < step.count; turn++) {
      const next = keyAt.run()(turn);
      const present = at.model.size ? choose(at.model.entries, turn * step.form).key : next;
      const other = h.key(step.key);
      tryOn?.(h, { at, turn, next, present, other, value });
      h.verify(at, 4);
      loop.take(turn);
      // The name now stands for the next version.
      h.versions.pop();
      at = h.record(
        new Named(loop.name, loop.value, series.run()(at.model as never, turn) as never),
      );
    }
    h.verify(at);
  };
}
