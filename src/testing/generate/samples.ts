// The keys and values that scenarios draw on: a few special ones, and as many fillers as needed.
import * as fc from 'fast-check';
import { Dict, termKey, toTerm } from '../../index.js';
import { sample } from '../fast-check.js';
import {
  DEFAULT_EXTREME_KEYS,
  DEFAULT_EXTREME_VALUES,
  WORD_ENDS,
  riggedSample,
} from './extremes.js';

export interface Fillers {
  /** Its source stands in counterexamples, unless there is a period: then the items do. */
  at(this: void, index: number): unknown;
  /** After how many items they repeat, if they do. */
  period?: number;
}

export interface Samples {
  /** The simplest first, as shrinking moves towards them; related ones side by side. */
  special: unknown[];
  families: Fillers[];
  /** The simplest and the furthest out, which one law brings to every operation. */
  extremes?: unknown[];
  /** For given samples: whether their arbitrary could have made an item, and more that it makes. */
  allows?(item: unknown): boolean;
  more?(count: number): unknown[];
}

const LONG = 'x'.repeat(40);

// prettier-ignore
const AWKWARD_KEYS = [
  'a', 'b', 'c', 'C', 'ca', '', undefined, null, 'undefined', NaN, 'NaN', Infinity, -Infinity,
  -0, 0, '0', false, true, 1, 1n, '1', 1.5, -1, 2 ** 31, 2 ** 32, 2 ** 53, 3, '3', '10', '24x',
  '__proto__', 'constructor', 'size', '\u{1F600}', '\uFFFF', `${LONG}a${LONG}`, `${LONG}b${LONG}`,
  Symbol('x'), Symbol('x'), Symbol.for('x'), new Date(0), new Date(0), new Date(NaN),
  [], [undefined], [1, 2], [1, 2], '1,2', [[1], 2], Uint8Array.of(1, 2), Uint8Array.of(1, 2),
  {}, { a: 1, b: 2 }, { b: 2, a: 1 }, Dict.from([[1, 2]]), Dict.from([[1, 2]]), new Map(), new Map(),
];

const AWKWARD_VALUES = [1, 2, 3, undefined, null, NaN, 0, -0, false, '', '1', [1, 2], [1, 2], {}];

const NUMBERS: Fillers = { at: (i) => i };
const STRINGS: Fillers = { at: (i) => 'k' + i };

export const DEFAULT_KEYS: Samples = {
  special: AWKWARD_KEYS,
  extremes: DEFAULT_EXTREME_KEYS,
  families: [NUMBERS, STRINGS, { at: (i) => [i] }],
};

export const DEFAULT_VALUES: Samples = {
  special: AWKWARD_VALUES,
  extremes: DEFAULT_EXTREME_VALUES,
  families: [NUMBERS],
};

/** The default keys with nothing awkward about them: all strings, or all integers. */
export const PLAIN_KEYS: Samples[] = [
  { special: AWKWARD_KEYS.map((_, i) => `s${i}`), families: [STRINGS] },
  { special: AWKWARD_KEYS.map((_, i) => 10_000 + i), families: [NUMBERS] },
];

/**
 * Keys that agree in their first four to eight units, or are prefixes of each other, with NUL and
 * with units past Latin-1: where a number made of a string's start would tie, or order wrongly.
 */
// prettier-ignore
const CLOSE_STRINGS = [
  '', '\0', 'a', 'a\0', 'a\0b', 'aÿ', 'aĀ', 'b', 'Ā', '\uFFFF\uFFFF\uFFFF\uFFFF', '\u{1F600}',
  'abcd', 'abcd\0', 'abcde', 'abcdĀ', 'abcdefg', 'abcdefgh', 'abcdefghi', 'abcdefghj',
];

export const CLOSE_STRING_KEYS: Samples = {
  special: CLOSE_STRINGS,
  families: [{ at: (i) => 'abcdefgh'.slice(0, i % 9) + i }],
};

export class Point {
  static readonly code =
    'class Point { constructor(x, y) { this.x = x; this.y = y; } [toTerm]() { return [this.x, this.y]; } }';

  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  [toTerm](): unknown {
    return [this.x, this.y];
  }
}

const POINTS = [
  new Point(1, 2),
  new Point(1, 2),
  [1, 2],
  new Point(2, 1),
  [new Point(1, 2)],
  [[1, 2]],
];

/** Objects with `toTerm`, beside the terms that they stand for. */
export const TERM_SAMPLES = {
  keys: { special: POINTS, families: [{ at: (i) => new Point(i, 2) }] },
  values: { special: [1, ...POINTS], families: [NUMBERS] },
} satisfies Record<string, Samples>;

const SHORTEST = 16;

/** An application's `fc.configureGlobal` must not change what is checked. */
export function withoutGlobals<T>(run: () => T): T {
  const globals = fc.readConfigureGlobal();
  fc.resetConfigureGlobal();
  try {
    return run();
  } finally {
    fc.configureGlobal(globals);
  }
}

function distinctSample(
  arbitrary: fc.Arbitrary<unknown>,
  seed: number,
  numRuns: number,
): unknown[] {
  return [...new Set(withoutGlobals(() => sample(arbitrary, { seed, numRuns })))];
}

/**
 * Whether an arbitrary could make an item. fast-check claims NaN for `noNaN`, and any double for
 * `float`, so there what it was seen to make decides.
 */
function rangeOf(arbitrary: fc.Arbitrary<unknown>, seen: unknown[]): (item: unknown) => boolean {
  const isDouble = (item: unknown): boolean =>
    typeof item === 'number' && !Object.is(Math.fround(item), item);
  const [makesNaN, makesDoubles] = [seen.includes(NaN), seen.some(isDouble)];
  return (item) =>
    arbitrary.canShrinkWithoutContext(item) &&
    (makesNaN || !Number.isNaN(item)) &&
    (makesDoubles || !isDouble(item));
}

/** Samples of a given arbitrary, and those of the `usual` ones that it could have made. */
export function sampled(
  arbitrary: fc.Arbitrary<unknown>,
  usual: Samples,
  seed: number,
  count: number,
): Samples {
  const items = distinctSample(arbitrary, seed, count);
  // The shortest, each with its successor: in a sorted list that is where shared prefixes are.
  const sorted = items.toSorted(termKey.compare);
  const related = sorted
    .map((item, i) => ({ i, length: fc.stringify(item).length }))
    .sort((a, b) => a.length - b.length)
    .slice(0, SHORTEST)
    .flatMap(({ i }) => sorted.slice(i, i + 2));
  const rigged = withoutGlobals(() => riggedSample(arbitrary));
  const allows = rangeOf(arbitrary, [...rigged, ...items]);
  const extremes = [...rigged, ...[...WORD_ENDS, ...usual.extremes!].filter(allows)];
  const indices = Array.from({ length: count }, (_, i) => i);
  const dense = usual.families.filter(({ at }) => indices.every((i) => allows(at(i))));
  return {
    special: [...related, ...usual.special.filter(allows)],
    families: [{ at: (i) => items[i % items.length], period: items.length }, ...dense],
    extremes: [...new Map(extremes.map((item) => [fc.stringify(item), item])).values()],
    allows,
    more: (wanted) => distinctSample(arbitrary, seed, wanted),
  };
}
