// The steps that keep their source's keys.
import { NONE, isOnlyMoved, reusing, type Callback, type Change, type Source } from './changes.js';
import type { Step } from './follow.js';
import { edited, type Edit } from './parts.js';

/** `rowOf` gives NONE to leave an entry out. A row that has only moved is taken along as it is. */
function updating(rowOf: Callback): Step<Source>['update'] {
  return (rows, changes, input) => {
    function editOf(change: Change): Edit {
      const { key, after, needsPlace } = change;
      if (after === NONE) return [key, NONE, false];
      return [key, isOnlyMoved(change) ? rows.get(key, NONE) : rowOf(after, key), needsPlace];
    }
    return edited(rows, changes.map(editOf), input);
  };
}

export function mapping(fn: Callback): Step<Source> {
  return {
    whole(input, earlier) {
      const rowOf: Callback = (value, key) =>
        earlier?.had(key) ? earlier.derived.get(key) : fn(value, key);
      return reusing(earlier?.derived, input.map(rowOf));
    },
    update: updating(fn),
  };
}

export function filtering(test: Callback): Step<Source> {
  return {
    whole(input, earlier) {
      const passes: Callback = (value, key) =>
        earlier?.had(key) ? earlier.derived.has(key) : test(value, key);
      return reusing(earlier?.derived, input.filter(passes));
    },
    update: updating((value, key) => (test(value, key) ? value : NONE)),
  };
}
