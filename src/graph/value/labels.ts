// When two labels are the same: as two values of a dictionary are.
import { Dict, termKey } from '../../index.js';

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function sameLabel(a: unknown, b: unknown): boolean {
  if (a === b || !isObject(a) || !isObject(b)) return termKey.equals(a, b);
  return Dict.from([[0, a]]).hasValue(b);
}

/** Where the first equal label stands, or -1. */
export function indexOfLabel(labels: readonly unknown[], wanted: unknown): number {
  const isStored = labels.includes(wanted);
  return labels.findIndex((label) => {
    try {
      return sameLabel(label, wanted);
    } catch (error) {
      // A cyclic label that cannot be compared must not hide the very one that is asked for.
      if (isStored) return false;
      throw error;
    }
  });
}

/** The labels, less each object that `others` holds too, as often as it does. */
function unshared(labels: readonly unknown[], others: readonly unknown[]): unknown[] {
  const counts = new Map<object, number>();
  for (const other of others.filter(isObject)) counts.set(other, (counts.get(other) ?? 0) + 1);
  return labels.filter((label) => {
    const count = isObject(label) && counts.get(label);
    if (count) counts.set(label, count - 1);
    return !count;
  });
}

/** Whether two lists hold the same labels equally often, in any order. */
export function sameLabels(mine: readonly unknown[], theirs: readonly unknown[]): boolean {
  if (mine.length !== theirs.length) return false;
  if (mine.length === 1) return sameLabel(mine[0], theirs[0]);
  // Once both are sorted, the search for a label's partner ends at its first try.
  const wanted = unshared(mine, theirs).sort(termKey.compare).reverse();
  const left = unshared(theirs, mine).sort(termKey.compare);
  for (const label of wanted) {
    let partner = left.length - 1;
    while (partner >= 0 && !sameLabel(label, left[partner])) partner--;
    if (partner < 0) return false;
    left.splice(partner, 1);
  }
  return true;
}
