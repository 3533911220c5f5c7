// What an expression should give, and how to say that it did not.
import { hasIdentity, literal } from './literal.js';
import { pairOf, type Entry, type Keyring } from './model.js';

/** Rewrites an expression so that it prints just what is wrong. `name` gives a value's code. */
export type Focus = (code: string, name: (value: unknown) => string) => string;

export class Violation {
  focus?: Focus;
  /** What the backend threw, if it did. */
  thrown?: { error: unknown };
  /** Two objects that look the same, if one stood where the other should. */
  twins?: { expected: unknown; actual: unknown };

  constructor(
    readonly expected: string,
    readonly actual: string,
    focus?: Focus,
  ) {
    this.focus = focus;
  }

  static of(error: unknown): Violation {
    if (error instanceof Violation) return error;
    const words = typeof (error as Error)?.message === 'string' ? String(error) : literal(error);
    return Object.assign(new Violation('no error', `throws ${words}`), { thrown: { error } });
  }

  /** The same violation, found in the part of a value that `suffix` selects. */
  within(suffix: Focus): Violation {
    const { focus = (code) => code } = this;
    const part: Focus = (code, name) => focus(suffix(code, name), name);
    return Object.assign(new Violation(this.expected, this.actual, part), { twins: this.twins });
  }
}

export interface Expectation<T> {
  holds(actual: T): boolean;
  explain(actual: T): Violation;
}

export type Pairs = (readonly [unknown, unknown])[];
export type Same = (a: unknown, b: unknown) => boolean;

/** Expects a value, by `Object.is` and element by element in arrays. */
export function is(expected: unknown): Expectation<unknown> {
  return new Is(expected, alike);
}

/** Expects that very value, and no copy of it. */
export function isStored(expected: unknown): Expectation<unknown> {
  return new Is(expected, Object.is);
}

class Is implements Expectation<unknown> {
  constructor(
    private readonly expected: unknown,
    private readonly same: Same,
  ) {}

  holds(actual: unknown): boolean {
    return this.same(actual, this.expected);
  }

  explain(actual: unknown): Violation {
    const isTwin = this.same === Object.is && literal(this.expected) === literal(actual);
    return isTwin ? twin(this.expected, actual) : contrast(this.expected, actual);
  }
}

export function alike(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, i) => alike(item, b[i]));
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
    if (at >= 0 && (isLong || looksRight)) {
      return contrast(expected[at], actual[at]).within((code) => `${code}[${at}]`);
    }
  }
  return looksRight && hasIdentity(expected)
    ? twin(expected, actual)
    : new Violation(literal(expected), literal(actual));
}

/** Another object that looks the same. */
function twin(expected: unknown, actual: unknown): Violation {
  const focus: Focus = (code, name) => `${code} === ${name(expected)}`;
  return Object.assign(new Violation('true', 'false', focus), { twins: { expected, actual } });
}

/** Expects some entries as pairs. */
export class PairsOf implements Expectation<Pairs> {
  constructor(
    private readonly keyring: Keyring,
    private readonly entries: Entry[],
    private readonly ordered: boolean,
    private readonly sameValue: Same,
  ) {}

  holds(pairs: Pairs): boolean {
    const { entries, keyring } = this;
    if (pairs.length !== entries.length) return false;
    if (this.ordered) return entries.every((entry, i) => this.matches(entry, pairs[i]));
    const { slots } = keyring;
    for (const entry of entries) slots[entry.id] = entry;
    try {
      // Each entry is met once at most, and there are as many pairs.
      return pairs.every((pair) => {
        const id = keyring.idOf(pair[0]);
        const entry = id === undefined ? undefined : slots[id];
        if (entry) slots[entry.id] = undefined;
        return entry !== undefined && this.matches(entry, pair);
      });
    } finally {
      for (const entry of entries) slots[entry.id] = undefined;
    }
  }

  explain(pairs: Pairs): Violation {
    const { entries, keyring, ordered } = this;
    const words = [literal(entries.map(pairOf)), literal(pairs)];
    const look = (list: Pairs): string => String(list.map(literal).sort());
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
      if (entry && found.length === 1 && this.matches(entry, found[0])) continue;
      if (id === undefined) {
        return new Violation('a key that was set', literal(found[0]), (code) => {
          return `${code}[${ids.indexOf(id)}]`;
        });
      }
      const key = entry ? entry.key : found[0][0];
      return this.explainKey(entry, found).within(
        (code, name) => `${code}.filter(([k]) => M.key.equals(k, ${name(key)}))`,
      );
    }
    const at = ids.findIndex((id, i) => id !== wanted[i]);
    return contrast(pairOf(entries[at]), pairs[at]).within((code) => `${code}[${at}]`);
  }

  private explainKey(entry: Entry | undefined, found: Pairs): Violation {
    const words = [literal(entry ? [pairOf(entry)] : []), literal(found)];
    if (words[0] !== words[1]) return new Violation(words[0], words[1]);
    const side = this.sameValue(found[0][1], entry!.value) ? 0 : 1;
    return twin(pairOf(entry!)[side], found[0][side]).within((code) => `${code}[0][${side}]`);
  }

  private matches(entry: Entry, pair: readonly [unknown, unknown]): boolean {
    return this.sameValue(pair[1], entry.value) && this.keyring.same(pair[0], entry.key);
  }
}

/** Spreads an iterable, whose code is `code`, but gives up far past its expected length. */
export function drain<T>(items: Iterable<T>, expected: number, code: () => string): T[] {
  const list: T[] = [];
  const limit = 2 * expected + 100;
  for (const item of items) {
    if (list.push(item) < limit) continue;
    throw new Violation(
      String(expected),
      String(limit),
      () => `((n) => { for (const _ of ${code()}) if (++n === ${limit}) break; return n; })(0)`,
    );
  }
  return list;
}
