import { derive } from '../../../index.js';
import type { Action, Subject } from '../history.js';
import type { Entry } from '../model.js';
import { testOf } from './bulk.js';

const SIX =
  '{ empty: M.empty, size: (d) => d.size, get: (d, k, f) => d.get(k, f), set: (d, k, v) => d.set(k, v), remove: (d, k) => d.remove(k), entries: (d) => d }';

/** Hands an operation to `derive`, over a behaviour whose states are the dictionaries themselves. */
export const handToDerive: Action = (h, step) => {
  const derived = derive<unknown, unknown, Subject>({
    empty: h.module.empty,
    size: (d) => d.size,
    get: (d, key, fallback) => d.get(key, fallback),
    set: (d, key, value) => d.set(key, value),
    remove: (d, key) => d.remove(key),
    entries: (d) => d,
  });
  const mine = h.at(step.back);
  const theirs = h.at(step.other);
  const [testCode, test] = testOf(h, step);
  const method = (['filter', 'merge', 'intersect', 'difference'] as const)[step.value % 4];
  const stays = {
    filter: ({ key, value }: Entry) => test(value, key),
    merge: () => true,
    intersect: ({ id }: Entry) => theirs.model.has(id),
    difference: ({ id }: Entry) => !theirs.model.has(id),
  }[method];
  const model = mine.model.filter(stays);
  if (method === 'merge') for (const entry of theirs.entries) model.put(entry, entry.value);
  h.derive(
    () =>
      `derive(${SIX}).${method}(${mine.name}, ${method === 'filter' ? `(v, k) => ${testCode()}` : theirs.name})`,
    () =>
      method === 'filter'
        ? derived.filter(mine.dictionary, test)
        : derived[method](mine.dictionary, theirs.dictionary),
    model,
  );
};
