// Steps that bring one key and one value to each callback that a backend may have. They make no
// version that a later step sees.
import type { Step } from '../../generate/scenario.js';
import type { Action, History, Tracked } from '../history.js';
import type { Spelling } from '../model.js';
import { edit, keepWhere, like, mapWhere, readDraft, rebuild, unlike } from './bulk.js';
import { compare, difference, intersect, merge } from './combining.js';
import { read } from './reads.js';
import { observeEnds } from './searches.js';
import { neighbours, observePosition, range, splitAt } from './sorted.js';
import { removeKey, setKey } from './writes.js';

interface Meeting {
  step: Step;
  at: Tracked;
  key: Spelling;
  value: unknown;
}

type Trial = (h: History, meeting: Meeting) => unknown;

const ANY_ORDER: Trial[] = [
  (h, { step }) => read(h, step),
  (h, { at, key, value }) => setKey(h, at, key, value),
  (h, { at, key }) => removeKey(h, at, key),
  (h, { at }) => rebuild(h, at),
  (h, { at }) => observeEnds(h, at),
  (h, { at, key }) => keepWhere(h, at, like(h, key)),
  (h, { at, key }) => keepWhere(h, at, unlike(h, key)),
  (h, { at, key, value }) => mapWhere(h, at, like(h, key), value),
  (h, { at, key, value }) => mapWhere(h, at, unlike(h, key), value),
  (h, { at, key, value }) => edit(h, at, [{ ...key, value, removing: false }]),
  (h, { at, key, value }) => edit(h, at, [{ ...key, value, removing: true }]),
  (h, { step }) => readDraft(h, step),
];

const SORTED: Trial[] = [
  (h, { step }) => neighbours(h, step),
  (h, { at, key }) => observePosition(h, at, key),
  (h, { at, key }) => splitAt(h, at, key, 0),
  (h, { at, key }) => splitAt(h, at, key, 1),
  // Up from the key, and down to it.
  (h, { step }) => range(h, { ...step, form: 1, value: 0 }),
  (h, { step }) => range(h, { ...step, form: 1, value: 1 }),
];

export const onOneVersion: Action = (h, step) => {
  const at = h.at(step.back);
  const meeting = { step, at, key: h.key(step, at), value: h.value(step.value) };
  const trials = h.module.order === 'sorted' ? [...ANY_ORDER, ...SORTED] : ANY_ORDER;
  for (const trial of trials) h.aside(() => trial(h, meeting));
};

/** Forms in which the other side is the version `step.other`, as it is. */
const [PLAIN, RESOLVED, STRICT] = [0, 2, 7];

const COMBINATIONS: [Action, form: number][] = [
  [merge, PLAIN],
  [merge, RESOLVED],
  [intersect, PLAIN],
  [intersect, RESOLVED],
  [difference, PLAIN],
  [compare, STRICT],
];

export const onTwoVersions: Action = (h, step) => {
  for (const [action, form] of COMBINATIONS) h.aside(() => action(h, { ...step, form }));
};
