// Steps that bring one key and one value to each callback that a backend may have. They make no
// version that a later step sees.
import type { Action } from '../history.js';
import { keepWhere, like, mapWhere, readDraft, rebuild, unlike } from './bulk.js';
import { TAKE_THEIRS, combine, compareWith } from './combining.js';
import { edit, inBatch } from './edits.js';
import { observeEnds, read } from './reads.js';
import { neighbours, observeRange, positions, splitAt } from './sorted.js';
import { remove, set } from './writes.js';

export const onOneVersion: Action = (h, turn) => {
  const { from, key, value } = turn;
  const anyOrder = [
    () => read(h, turn),
    () => set(h, turn),
    () => remove(h, turn),
    () => rebuild(h, from),
    () => observeEnds(h, from),
    () => keepWhere(h, from, like(key)),
    () => keepWhere(h, from, unlike(key)),
    () => mapWhere(h, from, like(key), value),
    () => mapWhere(h, from, unlike(key), value),
    () => inBatch(h, from, edit('set', key, value)),
    () => inBatch(h, from, edit('remove', key)),
    () => readDraft(h, turn),
  ];
  const sorted = [
    () => neighbours(h, turn),
    () => positions(h, turn),
    () => splitAt(h, from, key, 0),
    () => splitAt(h, from, key, 1),
    // From here on, the next extreme key is looked up too.
    () => h.key(turn.step.key + 1),
    () => observeRange(h, from, { gte: key }),
    () => observeRange(h, from, { gte: key, reverse: true }),
  ];
  for (const trial of h.isSorted ? [...anyOrder, ...sorted] : anyOrder) h.aside(trial);
};

export const onTwoVersions: Action = (h, { from, step }) => {
  const other = h.at(step.other);
  for (const method of ['merge', 'intersect'] as const) {
    h.aside(() => combine(h, method, from, other));
    h.aside(() => combine(h, method, from, other, TAKE_THEIRS));
  }
  h.aside(() => h.derive(from.call('difference', other)));
  h.aside(() => compareWith(h, from, other, true));
};
