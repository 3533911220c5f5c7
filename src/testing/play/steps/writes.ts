// Steps that change one key at a time.
import { choose } from '../../generate/scenario.js';
import { constant, js, lambda, type Expression } from '../expression.js';
import type { Action, History, Subject, Version } from '../history.js';
import { edit, inBatch, oneByOne, removingAll, settingAll, type Edit } from './edits.js';
import { fillersOf } from './filler-entries.js';

function lookingUp(h: History, key: unknown, write: Expression): Version {
  const version = h.derive(write);
  if (h.aspects.includes('lookups')) h.lookUp(version, key);
  return version;
}

export const setKey = (h: History, from: Version, key: unknown, value: unknown): Version =>
  lookingUp(h, key, from.call('set', key, value));

export const removeKey = (h: History, from: Version, key: unknown): Version =>
  lookingUp(h, key, from.call('remove', key));

export const set: Action = (h, { from, key, value }) => setKey(h, from, key, value);

export const remove: Action = (h, { from, key }) => removeKey(h, from, key);

/** Sets a key to the value that it has. */
export const reset: Action = (h, { from, key, value }) =>
  setKey(h, from, key, from.model.get(key, value));

export const setMany: Action = (h, { from, step }) =>
  oneByOne(h, from, settingAll(fillersOf(h, step)), step.count);

export const removeMany: Action = (h, { from, step }) =>
  oneByOne(h, from, removingAll(fillersOf(h, step)), step.count);

/** Makes each kind of write to the newest version, which must then be as it was. */
export function writeToNewest(
  h: History,
  other: unknown,
  present: unknown,
  values: unknown[],
): void {
  const version = h.at(0);
  setKey(h, version, other, values[0]);
  setKey(h, version, present, values[1]);
  removeKey(h, version, present);
  h.verify(version);
}

/** Follows a step with writes to its result. */
export function thenWrite(action: Action): Action {
  return (h, turn) => {
    action(h, turn);
    const { step, value } = turn;
    const result = h.at(0);
    const present = h.keyIn(result, { ...step, present: step.present + 1 });
    writeToNewest(h, h.key(step.key), present, [value, h.value(step.value + 1)]);
    h.versions.push(result);
  };
}

const seenByUpdate = (d: Subject, k: unknown, v: unknown): unknown[] => {
  const seen: unknown[] = [];
  d.update(k, (old) => (seen.push(old), v));
  return seen;
};

export const update: Action = (h, { from, key, value }) => {
  h.derive(from.call('update', key, constant(value)));
  h.expect(js(seenByUpdate, from, key, value));
};

export const take: Action = (h, { from, key }) => {
  h.expect(js((d, k) => d.take(k)?.slice(0, 1), from, key));
  if (from.model.has(key)) h.derive(js((d, k) => d.take(k)![1], from, key));
};

/** A use of `delete`, `adjust` or `alter`. */
function adjusting(form: number, key: unknown, value: unknown): Edit {
  const changes = [constant(value), lambda((old: unknown) => old)];
  const using = (method: 'adjust' | 'alter'): Edit[] => changes.map((fn) => edit(method, key, fn));
  return choose([edit('delete', key), ...using('adjust'), ...using('alter')], form);
}

export const adjust: Action = (h, { from, step, key, value }) =>
  h.derive(js((d, write) => write(d as never), from, adjusting(step.form, key, value)));

export const adjustDraft: Action = (h, { from, step, key, value }) => {
  const later = step.writes.map((write) =>
    adjusting(step.form + write.remove, h.key(write.key), h.value(write.value)),
  );
  inBatch(h, from, adjusting(step.form, key, value), ...later);
};
