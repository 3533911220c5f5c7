// Steps in which a caller misbehaves. Afterwards the version must be as it was.
import { choose } from '../../generate/scenario.js';
import { deferred, js, spread, type Expression } from '../expression.js';
import type { Action, History, Subject, Version } from '../history.js';
import { editsOf, together, type Writable } from './edits.js';
import { pairsFor } from './filler-entries.js';

function survive(h: History, version: Version, misuse: Expression): void {
  h.script.act(misuse);
  h.verify(version);
}

const walkSome = (d: Subject, steps: number): void => {
  for (let i = 0, walk = d.entries(); i < steps; i++) walk.next();
};

export const abandon: Action = (h, { from, step }) =>
  survive(h, from, js(walkSome, from, 1 + (step.present % (from.model.size + 1))));

const spoil = (pairs: unknown[][]): void => pairs.splice(0).forEach((pair) => pair.fill(0));

export const editOutput: Action = (h, { from, step }) =>
  survive(h, from, js(spoil, step.form % 2 ? spread(from) : from.call('toList')));

export const editInput: Action = (h, { step }) => {
  const pairs = h.keep('pairs', pairsFor(h, step));
  survive(h, h.derive(h.M.call('from', pairs)), js(spoil, pairs));
};

/** A callback that gives `result` for `limit` calls, and then throws. */
const failing = (result: unknown, limit: number): (() => unknown) => {
  let calls = 0;
  return () => {
    if (calls++ === limit) throw new RangeError('on purpose');
    return result;
  };
};

export const throwMidway: Action = (h, { from, step, value }) => {
  const limit = step.present % (from.model.size + 1);
  const [giving, refusing] = [js(failing, value, limit), js(failing, false, limit)];
  const editAndThrow = (edit: (d: Writable) => unknown) => (draft: Writable) => {
    edit(draft);
    throw new RangeError('on purpose');
  };
  const attempts = [
    from.call('batch', js(editAndThrow, together(editsOf(h, step)))),
    from.call('map', giving),
    from.call('filter', refusing),
    from.call('merge', from, giving),
    from.call('intersect', from, giving),
  ];
  survive(h, from, js(excused, deferred(choose(attempts, step.form))));
};

const excused = (attempt: () => unknown): void => {
  try {
    attempt();
  } catch (error) {
    if ((error as Error)?.message !== 'on purpose') throw error;
  }
};
