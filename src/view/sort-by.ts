import type { Key } from '../index.js';
import { NONE, isOnlyMoved, type Callback, type Source } from './changes.js';
import type { Step } from './follow.js';
import { keyUnder, pairsUnder } from './orders.js';

export function sorting(keyOf: Callback, order: Key): Step<Source> {
  return {
    whole(input) {
      const pairs: [unknown, unknown][] = [];
      input.forEach((value, key) => pairs.push([[keyOf(value, key), key], value]));
      return pairsUnder(order, keyUnder(input)).from(pairs);
    },

    update: (sorted, changes) =>
      sorted.batch((draft) => {
        for (const change of changes) {
          if (isOnlyMoved(change)) continue;
          const { key, before, after } = change;
          const [from, to] = [before, after].map((side) =>
            side === NONE ? NONE : keyOf(side, key),
          );
          if (from !== NONE && !Object.is(from, to)) draft.remove([from, key]);
          if (to !== NONE) draft.set([to, key], after);
        }
      }),
  };
}
