// Steps that pass through many states, one write at a time, and try things on each. A structure
// changes shape at sizes that only it knows, so every state is taken for one on the brink.
import type { Step } from '../../generate/scenario.js';
import type { Action, History, Tracked } from '../history.js';
import type { Spelling } from '../model.js';
import { edit, keepWhere, mapWhere, rebuild, unlike, type Edit } from './bulk.js';
import { combine, listed, subtract, versionAsOther } from './combining.js';
import { FillerEntries } from './filler-entries.js';
import { observeEnds } from './searches.js';
import { observePosition, splitAt } from './sorted.js';
import { removeKey, setKey, writeTo } from './writes.js';

/** One state of a sweep, and keys to try on it. */
interface Stop {
  at: Tracked;
  /** Counts the stops. */
  turn: number;
  /** The key that the sweep sets or removes next. */
  next: Spelling;
  present: Spelling;
  /** Most often absent. */
  other: Spelling;
  value: unknown;
}

type Trial = (h: History, stop: Stop) => unknown;

/** Branches three ways, and reads the first branch again after the others were made. */
function branch(h: History, { at, turn, next, present, other, value }: Stop): void {
  const first = at.model.has(next.id) ? removeKey(h, at, next) : setKey(h, at, next, value);
  if (turn % 3 !== 0) setKey(h, at, other, value);
  if (turn % 3 !== 1) setKey(h, at, present, value);
  if (turn % 3 === 0) removeKey(h, at, present);
  if (turn % 3 === 1) setKey(h, removeKey(h, at, present), present, value);
  h.verify(first, 4);
}

const removal = (key: Spelling): Edit => ({ ...key, value: undefined, removing: true });
const storing = (key: Spelling, value: unknown): Edit => ({ ...key, value, removing: false });

/** The smallest use of each bulk operation, which leaves the tipping of the state to it alone. */
const BULK: Trial[] = [
  (h, { at, present, value }) => subtract(h, at, listed(h, [{ ...present, value }])),
  (h, { at, other, value }) => combine(h, 'merge', at, listed(h, [{ ...other, value }])),
  (h, { at, present }) => keepWhere(h, at, unlike(h, present)),
  (h, { at, present }) => edit(h, at, [removal(present)]),
  (h, { at, other, value }) => edit(h, at, [storing(other, value)]),
  (h, { at, next, present, other, value }) =>
    edit(h, at, [removal(next), storing(present, value), storing(other, value), removal(other)]),
];

/** These look up every key, which on a list costs n² each time. */
const COSTLY: Trial[] = [
  (h, { at, present }) => combine(h, 'intersect', at, versionAsOther(removeKey(h, at, present))),
  (h, { at, present, value }) => mapWhere(h, at, unlike(h, present), value),
  (h, { at }) => rebuild(h, at),
];

const SORTED: Trial[] = [
  (h, { at, present, turn }) => splitAt(h, at, present, turn % 2),
  (h, { at, present }) => observePosition(h, at, present),
];

function tryBulk(h: History, stop: Stop): void {
  const { size } = stop.at.model;
  const isSmallOrRound = size <= 70 || (size + 1) % 32 <= 2;
  const trials = BULK.concat(
    isSmallOrRound ? COSTLY : [],
    h.module.order === 'sorted' ? SORTED : [],
  );
  for (const [i, trial] of trials.entries()) {
    h.aside(() => {
      trial(h, stop);
      const isTurn = i === stop.turn % trials.length && h.at(0) !== stop.at;
      if (isTurn) writeTo(h, h.at(0), stop.other, stop.present, [stop.value, h.value(i)]);
    });
  }
  h.aside(() => observeEnds(h, stop.at));
}

function tryWrites(h: History, stop: Stop): void {
  h.aside(() => branch(h, stop));
}

/** The fillers that a sweep sets, and those that it removes. */
type Motion = (h: History, step: Step, from: Tracked) => [FillerEntries?, FillerEntries?];

const growing: Motion = (h, step) => [new FillerEntries(h, step)];

/** In the order of arrival, or else among `step.present` fillers in steps of `step.other`. */
const shrinking: Motion = (h, step) => {
  const { present: among, other: by } = step;
  const shuffle = { among, at: (i: number) => (i * by) % among, code: `(i * ${by} % ${among})` };
  return [undefined, new FillerEntries(h, step, among ? shuffle : undefined)];
};

/** As a queue or a cache does: the size stays, while what removals leave behind piles up. */
const sliding: Motion = (h, step, { entries }) => [
  new FillerEntries(h, { ...step, start: step.start + entries.length }),
  new FillerEntries(h, step),
];

function sweep(motion: Motion, tryOn: Trial): Action {
  return (h, step) => {
    const from = h.at(step.back);
    const [arriving, leaving] = motion(h, step, from);
    const fillers = (leaving ?? arriving)!;
    const name = h.nextName();
    const { script } = h;
    script.lines.push(() => `let ${name} = ${from.name};`);
    let at = h.record(name, from.dictionary, from.model);

    // Writes that follow each other are written out as one loop.
    let loop: { start: number; end: number; line: number } | undefined;
    const loopCode = ({ start, end }: { start: number; end: number }): string => {
      const set = arriving ? `.set(${arriving.keyCode(end)}, ${arriving.valueCode(end)})` : '';
      const remove = leaving ? `.remove(${leaving.keyCode(end)})` : '';
      return `${fillers.loopCode(end, start)} ${name} = ${name}${set}${remove};`;
    };

    for (let turn = 0; turn < step.count; turn++) {
      const next = fillers.key(turn);
      const present = at.entries[(turn * step.form) % at.entries.length] ?? next;
      tryOn(h, {
        at,
        turn,
        next,
        present,
        other: h.spelling(step.key),
        value: h.value(step.value),
      });
      h.verify(at, 4);

      if (loop?.line !== script.lines.length) {
        const opened = (loop = { start: turn, end: turn, line: script.lines.length + 1 });
        script.lines.push(() => loopCode(opened));
      }
      loop.end++;
      script.beat();
      let { dictionary } = at;
      const model = at.model.copy();
      if (arriving) {
        dictionary = dictionary.set(arriving.key(turn).key, arriving.value(turn));
        model.put(arriving.key(turn), arriving.value(turn));
      }
      if (leaving) {
        dictionary = dictionary.remove(next.key);
        model.delete(next.id);
      }
      at = h.replaceNewest(dictionary, model);
    }
    h.verify(at);
  };
}

export const grow = sweep(growing, tryWrites);
export const shrink = sweep(shrinking, tryWrites);
export const slide = sweep(sliding, () => {});

export const growInBulk = sweep(growing, tryBulk);
export const shrinkInBulk = sweep(shrinking, tryBulk);
export const slideInBulk = sweep(sliding, tryBulk);
