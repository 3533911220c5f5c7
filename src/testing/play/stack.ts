// Running code with a chosen amount of stack. An argument takes one slot of it, however the engine
// has compiled the function, so a call with many arguments uses up an exact amount.

/** What a program has under Node's default of 984 kB, at 8 bytes a slot. */
export const DEFAULT_SLOTS = 125_000;

/** More than any engine allows in one call. */
const MOST_SLOTS = 2 ** 21;

function callWith<T>(slots: number, run: () => T): T {
  return Reflect.apply(run, undefined, new Array(slots).fill(0)) as T;
}

function fits(slots: number): boolean {
  try {
    return callWith(slots, () => true);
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
  return (slots, run) => callWith(Math.max(0, free - slots), run);
}
