// Steps that remove much of a version, and then write to all that is left. The removals merge
// and hoist nodes that the source shares, and the writes find any that was then taken for a copy.
import { choose } from '../../generate/scenario.js';
import { drained } from '../expectations.js';
import { constant, js, objectOf } from '../expression.js';
import type { Action, Subject } from '../history.js';

/** Which positions go, given a run of them from `start` to `end`, and a gap. */
type Pattern = (start: number, end: number, gap: number) => (i: number) => boolean;

export const PATTERNS = {
  run: (start, end) => (i) => i >= start && i < end,
  allButEvenGaps: (_start, _end, gap) => (i) => i % gap !== 0,
  allButRun: (start, end) => (i) => i < start || i >= end,
  evenGaps: (_start, _end, gap) => (i) => i % gap === 0,
} satisfies Record<string, Pattern>;

type Way = (source: Subject, gone: unknown[], kept: unknown[], v: unknown) => Subject;

export const inOneDraft: Way = (source, gone, kept, v) =>
  source.batch((draft) => {
    for (const k of gone) draft.remove(k);
    for (const k of kept) draft.set(k, v);
  });

const oneAtATime: Way = (source, gone, kept, v) =>
  kept.reduce<Subject>(
    (d, k) => d.set(k, v),
    gone.reduce<Subject>((d, k) => d.remove(k), source),
  );

const inBulk: Way = (source, gone, kept, v) =>
  source.difference(gone.map((k) => [k, v])).merge(kept.map((k) => [k, v]));

export const WAYS = [inOneDraft, inOneDraft, inOneDraft, oneAtATime, inBulk];

export function thin(pattern: Pattern, way: Way): Action {
  return (h, { from, step, value }) => {
    const { size } = from.model;
    const walked = drained(from.call('keys'), size);
    const keys = h.keep('keys', step.stride % 2 ? walked.call('reverse') : walked);
    const start = step.start % (size + 1);
    const goes = js(pattern, start, start + step.count, 2 + (step.key % 7));
    const gone = js((all, test) => all.filter((_, i) => test(i)), keys, goes);
    const kept = js((all, test) => all.filter((_, i) => !test(i)), keys, goes);
    h.work += size;
    h.derive(js(way, from, gone, kept, value), js(inOneDraft, from, gone, kept, value));
    h.verify(from);
  };
}

export const thinAndRewrite: Action = (h, turn) =>
  thin(choose(Object.values(PATTERNS), turn.step.form), choose(WAYS, turn.step.other))(h, turn);

/** The ways to trim a version. Only a sorted one has the last. */
const CUTS = ['filter', 'pick', 'slice'] as const;

const counting = (start: number, count: number): (() => boolean) => {
  let i = 0;
  return () => ++i > start && i <= start + count;
};

/** Keeps a step's `count` entries at one end, so that a tree loses several levels at once. */
export function trim(cut: (typeof CUTS)[number]): Action {
  return (h, { from, step, value }) => {
    const { size } = from.model;
    const limit = Math.min(step.count, size);
    const offset = step.stride % 2 ? size - limit : 0;
    const keys = h.keep(
      'keys',
      drained(from.call('keys'), size).call('slice', offset, offset + limit),
    );
    const by = {
      filter: js(counting, offset, limit),
      pick: keys,
      slice: objectOf({ offset, limit }),
    };
    const rewritten = js(
      (d, all, v) => all.reduce<Subject>((last, k) => last.set(k, v), d),
      from.call(cut, by[cut]),
      keys,
      value,
    );
    h.derive(rewritten, from.call('pick', keys).call('map', constant(value)));
    h.verify(from, 4);
  };
}

/** In whichever way the step's form chooses. */
export const trimAndRewrite: Action = (h, turn) =>
  trim(choose(CUTS.slice(0, h.isSorted ? 3 : 2), turn.step.form))(h, turn);
