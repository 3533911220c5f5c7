// What an expression should give, and how to say that it did not.
import { js, spread, type Expression, type Write } from './expression.js';
import type { Keyring } from './keyring.js';
import { pairOf, type Entry, type Pair, type Same } from './model.js';
import { hasIdentity, literal } from './source.js';

/** Rewrites an expression's code so that it prints just what is wrong. */
type Focus = (code: string, write: Write) => string;

export class Violation {
  /** What the backend threw, if it did. */
  thrown?: { error: unknown };

  /** @param twins Two objects that look the same, if one stood where the other should. */
  constructor(
    readonly expected: string,
    readonly actual: string,
    readonly focus: Focus = (code) => code,
    readonly twins?: { expected: unknown; actual: unknown },
  ) {}

  static of(error: unknown): Violation {
    if (error instanceof Violation) return error;
    const words = typeof (error as Error)?.message === 'string' ? String(error) : literal(error);
    return Object.assign(new Violation('no error', `throws ${words}`), { thrown: { error } });
  }

  /** The same violation, found in the part of a value that `select` gives. */
  within(select: Focus): Violation {
    const part: Focus = (code, write) => this.focus(select(code, write), write);
    return new Violation(this.expected, this.actual, part, this.twins);
  }

  at(index: number): Violation {
    return this.within((code) => `${code}[${index}]`);
  }
}

export type Expectation<T> = (actual: T) => Violation | undefined;

/** Compares arrays element by element, and all else by `same`. */
export function alike(a: unknown, b: unknown, same: Same = Object.is): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return same(a, b);
  return a.length === b.length && a.every((item, i) => alike(item, b[i], same));
}

export function is(expected: unknown, same: Same = alike): Expectation<unknown> {
  return (actual) => (same(actual, expected) ? undefined : contrast(expected, actual));
}

/** Another value where that very one should stand, even if it is a copy. */
export function notStored(expected: unknown, actual: unknown): Violation {
  return (literal(expected) === literal(actual) ? twin : contrast)(expected, actual);
}

/** A console cuts long lists short, and a reader overlooks one item among many. */
const SHOWN_ITEMS = 6;

/** Two values in words, narrowed down to where a console shows that they differ. */
export function contrast(expected: unknown, actual: unknown, same: Same = alike): Violation {
  const looksRight = literal(expected) === literal(actual);
  if (Array.isArray(expected) && Array.isArray(actual)) {
    const isLong = [expected, actual].some((list) => list.flat(2).length > 2 * SHOWN_ITEMS);
    if (isLong && expected.length !== actual.length) {
      return contrast(expected.length, actual.length).within((code) => `${code}.length`);
    }
    const at = expected.findIndex((item, i) => !same(item, actual[i]));
    if (at >= 0 && (isLong || looksRight)) return contrast(expected[at], actual[at]).at(at);
  }
  return looksRight && hasIdentity(expected)
    ? twin(expected, actual)
    : new Violation(literal(expected), literal(actual));
}

/** Another object that looks the same. */
function twin(expected: unknown, actual: unknown): Violation {
  const focus: Focus = (code, write) => `${code} === ${write(expected)}`;
  return new Violation('true', 'false', focus, { expected, actual });
}

/** Expects some entries as pairs. */
export function pairsOf(
  keyring: Keyring,
  entries: Entry[],
  ordered: boolean,
  sameValue: Same,
): Expectation<Pair[]> {
  const matches = (entry: Entry, pair: Pair): boolean =>
    sameValue(pair[1], entry.value) && keyring.same(pair[0], entry.key);

  function holds(pairs: Pair[]): boolean {
    if (pairs.length !== entries.length) return false;
    // Most backends have the model's order even where it is not asked for, and that is quick to see.
    const isInOrder = pairs.every((pair, i) => matches(entries[i], pair));
    return isInOrder || (!ordered && holdsInAnyOrder(pairs));
  }

  /** Each entry is met once at most, and there are as many pairs. */
  function holdsInAnyOrder(pairs: Pair[]): boolean {
    const { slots } = keyring;
    for (const entry of entries) slots[entry.id] = entry;
    for (const pair of pairs) {
      const entry = keyring.takeSlot(pair[0]);
      if (entry && matches(entry, pair)) continue;
      slots.fill(undefined);
      return false;
    }
    return true;
  }

  function explain(pairs: Pair[]): Violation {
    const words = [literal(entries.map(pairOf)), literal(pairs)];
    const look = (list: Pair[]): string => String(list.map(literal).sort());
    const looksRight = ordered ? words[0] === words[1] : look(entries.map(pairOf)) === look(pairs);
    if (!looksRight && Math.max(entries.length, pairs.length) <= SHOWN_ITEMS) {
      const note = ordered || entries.length < 2 ? '' : ', in any order';
      return new Violation(words[0] + note, words[1]);
    }

    // One key that is missing, surplus or wrong says more than a long list.
    const ids = pairs.map(([key]) => keyring.idOf(key));
    const wanted = entries.map(({ key }) => keyring.idOf(key));
    for (const id of new Set([...wanted, ...ids])) {
      const entry = entries[wanted.indexOf(id)] as Entry | undefined;
      const found = pairs.filter((_, i) => ids[i] === id);
      if (entry && found.length === 1 && matches(entry, found[0])) continue;
      if (id === undefined)
        return new Violation('a key that was set', literal(found[0])).at(ids.indexOf(id));
      const key = entry ? entry.key : found[0][0];
      return explainKey(entry, found).within(
        (code, write) => `${code}.filter(([k]) => M.key.equals(k, ${write(key)}))`,
      );
    }
    const at = ids.findIndex((id, i) => id !== wanted[i]);
    return contrast(pairOf(entries[at]), pairs[at]).at(at);
  }

  function explainKey(entry: Entry | undefined, found: Pair[]): Violation {
    const words = [literal(entry ? [pairOf(entry)] : []), literal(found)];
    if (words[0] !== words[1]) return new Violation(words[0], words[1]);
    const side = sameValue(found[0][1], entry!.value) ? 0 : 1;
    return twin(pairOf(entry!)[side], found[0][side]).at(side).at(0);
  }

  return (pairs) => (holds(pairs) ? undefined : explain(pairs));
}

const taken = <T>(items: Iterable<T>, most: number): T[] => {
  const list: T[] = [];
  for (const item of items) if (list.push(item) === most) break;
  return list;
};

/** Spreads an iterable, but gives up far past its expected length. */
export function drained<T>(items: Expression<Iterable<T>>, expected: number): Expression<T[]> {
  const limit = 2 * expected + 100;
  return spread(items).runAs(() => {
    const list = taken(items.run(), limit);
    if (list.length < limit) return list;
    const focus: Focus = (_, write) => write(js(taken<T>, items, limit).get('length'));
    throw new Violation(String(expected), String(limit), focus);
  });
}
