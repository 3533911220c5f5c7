import type { Change } from '../../../index.js';
import type { Step } from '../../generate/scenario.js';
import { is } from '../expectations.js';
import type { Action, History, Tracked } from '../history.js';
import { otherOf } from './combining.js';

function patchWrites(h: History, step: Step, from: Tracked): void {
  const model = from.model.copy();
  let changed = false;
  const changes = step.writes.map((write): Change<unknown, unknown> => {
    const spelling = h.spelling(write.key);
    const { id, key } = spelling;
    const value = h.value(write.value);
    changed = (write.remove === 1 ? model.delete(id) : model.put(spelling, value)) || changed;
    // `before` is not checked, so any will do.
    if (write.remove === 1) return { type: 'removed', key, before: value };
    if (write.remove === 0) return { type: 'added', key, after: value };
    return { type: 'changed', key, before: value, after: value };
  });
  h.derive(
    () => `${from.name}.patch([${changes.map((change) => h.fields(change)).join(', ')}])`,
    () => from.dictionary.patch(changes),
    model,
    !changed && from,
  );
}

export const patch: Action = (h, step) => {
  const mine = h.at(step.back);
  const { name, dictionary } = mine;
  const other = otherOf(h, step, mine);
  h.script.observe(
    () => `((other) => ${name}.patch(${name}.diff(other)).equals(other))(${other.code()})`,
    () => dictionary.patch(dictionary.diff(other.pairs())).equals(other.pairs()),
    is(true),
  );
  patchWrites(h, step, mine);
};
