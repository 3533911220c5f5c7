// Steps for `delete`, `adjust` and `alter`.
import type { Draft } from '../../../index.js';
import type { Action, History, Subject } from '../history.js';
import type { Model, Spelling } from '../model.js';
import type { Code } from '../script.js';

/** A call that a dictionary and a draft both take. `apply` says whether it changed the model. */
interface Call {
  code: Code;
  run<T extends Subject | Draft<unknown, unknown>>(target: T): T;
  apply(model: Model): boolean;
}

function callOf(h: History, form: number, spelling: Spelling, value: unknown): Call {
  const { id, key } = spelling;
  const calls: Call[] = [
    {
      code: () => `delete(${h.code(key)})`,
      run: (target) => target.delete(key) as typeof target,
      apply: (model) => model.delete(id),
    },
    {
      code: () => `adjust(${h.code(key)}, () => ${h.code(value)})`,
      run: (target) => target.adjust(key, () => value) as typeof target,
      apply: (model) => model.has(id) && model.put(spelling, value),
    },
    {
      code: () => `adjust(${h.code(key)}, (v) => v)`,
      run: (target) => target.adjust(key, (old) => old) as typeof target,
      apply: () => false,
    },
    {
      code: () => `alter(${h.code(key)}, () => ${h.code(value)})`,
      run: (target) => target.alter(key, () => value) as typeof target,
      apply: (model) => (value === undefined ? model.delete(id) : model.put(spelling, value)),
    },
    {
      code: () => `alter(${h.code(key)}, (v) => v)`,
      run: (target) => target.alter(key, (old) => old) as typeof target,
      apply: (model) => model.get(id)?.value === undefined && model.delete(id),
    },
  ];
  return calls[form % calls.length];
}

export const adjust: Action = (h, step) => {
  const from = h.at(step.back);
  const call = callOf(h, step.form, h.key(step, from), h.value(step.value));
  const model = from.model.copy();
  const changed = call.apply(model);
  h.derive(
    () => `${from.name}.${call.code()}`,
    () => call.run(from.dictionary),
    model,
    !changed && from,
  );
};

export const adjustDraft: Action = (h, step) => {
  const from = h.at(step.back);
  const calls = [
    callOf(h, step.form, h.key(step, from), h.value(step.value)),
    ...step.writes.map(({ key, value, remove }) =>
      callOf(h, step.form + remove, h.spelling(key), h.value(value)),
    ),
  ];
  const model = from.model.copy();
  const changes = calls.map((call) => call.apply(model));
  h.derive(
    () => `${from.name}.batch((draft) => draft.${calls.map((call) => call.code()).join('.')})`,
    () => from.dictionary.batch((draft) => calls.reduce((d, call) => call.run(d), draft)),
    model,
    !changes.includes(true) && from,
  );
};
