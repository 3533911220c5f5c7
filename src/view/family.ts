import { MapDict } from '../index.js';
import { show } from '../keys/show.js';
import { needFunction } from '../keys/key.js';

/**
 * Views that depend on a parameter, such as a prop. Parameters compare by `termKey`, and the views
 * of the `keep` last used are remembered.
 *
 * @example
 * const tasksOf = viewFamily((owner: string) => tasks.filter((task) => task.owner === owner));
 * useSelector(tasksOf(owner));
 */
export function viewFamily<P, V>(
  make: (parameter: P) => V,
  { keep = 100 }: { keep?: number | undefined } = {},
): (parameter: P) => V {
  needFunction(make, "viewFamily's callback");
  if (!(keep >= 1) || (!Number.isInteger(keep) && keep !== Infinity)) {
    throw new RangeError(`viewFamily's keep must be a whole number from 1 up, got ${show(keep)}`);
  }
  /** The one that was used last stands last. */
  let views = MapDict.empty<P, V>();
  return (parameter) => {
    const made = views.has(parameter) ? views.fetch(parameter) : make(parameter);
    views = views.remove(parameter).set(parameter, made);
    if (views.size > keep) views = views.remove(views.first()![0]);
    return made;
  };
}
