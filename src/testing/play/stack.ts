// Running code with a chosen amount of stack. An argument takes one slot of it, however the engine
// has compiled the function, so a call with many arguments uses up an exact amount.

/** What a program has under Node's default of 984 kB, at 8 bytes a slot. */
export const DEFAULT_SLOTS = 125_000;

/** More than any engine allows in one call. */
const MOST_SLOTS = 2 ** 21;

const padding = (slots: number): number[] => new Array<number>(slots).fill(0);

function fits(slots: number): boolean {
  try {
    return Reflect.apply(() => true, undefined, padding(slots)) as boolean;
  } catch {
    return false;
  }
}

/** Measures the stack once. The result runs code with about `slots` left, or all there are. */
export function stackLimiter(): <T>(slots: number, run: () => T) => T {
  let free = 0;
  let most = DEFAULT_SLOTS;
  while (most < MOST_SLOTS && fits(most)) most *= 2;
  for (let gap = most >> 1; gap > 100; gap >>= 1) if (fits(free + gap)) free += gap;
  const paddings: Record<number, number[]> = {};
  return (slots, run) =>
    Reflect.apply(run, undefined, (paddings[slots] ??= padding(Math.max(0, free - slots))));
}
