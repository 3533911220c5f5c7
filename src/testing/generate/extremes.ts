// The ends of an arbitrary's range, and its simplest items, which a sample meets only by luck.
import * as fc from 'fast-check';
import { sample } from '../fast-check.js';

/** Answers an arbitrary's request for a random number from `low` to `high`. */
type Choice = (low: bigint, high: bigint) => bigint;

const LOWEST: Choice = (low) => low;
const HIGHEST: Choice = (_, high) => high;
const ZERO: Choice = () => 0n;

/** Among doubles, the last three are NaN, Infinity and the largest, and those below 0 start at -0. */
const FIRST_CHOICES: Choice[] = [
  LOWEST,
  HIGHEST,
  ZERO,
  (low) => low + 1n,
  (_, high) => high - 1n,
  (_, high) => high - 2n,
  ...[1n, -1n, -2n].map((near) => () => near),
];

/** A filter may refuse every extreme, and a recursive arbitrary never end, so chance takes over. */
const RIGGED_DRAWS = 64;

/**
 * An arbitrary whose dice are loaded, which works through `map`, `filter` and `oneof` too. The
 * first draw is most often a number itself, a length or a branch; the rest are then the parts.
 */
class Rigged extends fc.Arbitrary<unknown> {
  constructor(
    private readonly source: fc.Arbitrary<unknown>,
    private readonly first: Choice,
    private readonly rest: Choice,
  ) {
    super();
  }

  generate(random: fc.Random): fc.Value<unknown> {
    let draws = 0;
    const rig =
      <T extends number | bigint>(fair: (low: T, high: T) => T, as: (n: bigint) => T) =>
      (low: T, high: T): T => {
        if (low === undefined || low === high || draws++ >= RIGGED_DRAWS) return fair(low, high);
        const chosen = as((draws === 1 ? this.first : this.rest)(BigInt(low), BigInt(high)));
        return chosen < low ? low : chosen > high ? high : chosen;
      };
    Object.assign(random, {
      nextInt: rig<number>(random.nextInt.bind(random), Number),
      nextBigInt: rig<bigint>(random.nextBigInt.bind(random), BigInt),
    });
    return this.source.generate(random, undefined);
  }

  canShrinkWithoutContext(_: unknown): _ is unknown {
    return false;
  }

  shrink(): fc.Stream<fc.Value<unknown>> {
    return fc.Stream.nil();
  }
}

/** Where machine words and doubles end. */
export const WORD_ENDS = [
  ...[2 ** 31 - 1, -(2 ** 31), 2 ** 31, 2 ** 32 - 1, 2 ** 32, 0, 1, -1],
  ...[2n ** 63n - 1n, -(2n ** 63n), 2n ** 63n, 2n ** 64n, 2n ** 31n, -(2n ** 31n), 2n ** 32n],
  ...[2n ** 53n + 1n, Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER],
  ...[NaN, -0, Infinity, -Infinity, Number.MIN_VALUE, Number.MAX_VALUE, -Number.MAX_VALUE],
];

/** The simplest first. */
export const DEFAULT_EXTREME_KEYS = [
  ...[0, undefined, null, [], -(2 ** 31), 2 ** 31, 2 ** 53, -Infinity, Infinity, NaN, 0n],
  ...['', '\0', 'a', 'a\0', '\uFFFF\uFFFF\uFFFF\uFFFF'],
];

export const DEFAULT_EXTREME_VALUES = [0, undefined, null, NaN, -0, '', false, [], -(2 ** 31), 0n];

/** The simplest first, then the lowest and the highest. Call it without fast-check's globals. */
export function riggedSample(arbitrary: fc.Arbitrary<unknown>): unknown[] {
  const drawn = (first: Choice, rest: Choice): unknown[] => {
    try {
      return sample(new Rigged(arbitrary, first, rest), { seed: 0, numRuns: 1 });
    } catch {
      // The caller's own `map` may not have met this extreme before.
      return [];
    }
  };
  const plain = [ZERO, LOWEST, HIGHEST];
  return [
    ...plain.flatMap((choice) => drawn(choice, choice)),
    ...plain.flatMap((rest) => FIRST_CHOICES.flatMap((first) => drawn(first, rest))),
  ];
}
