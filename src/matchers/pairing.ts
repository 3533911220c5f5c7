/**
 * Whether the items of two lists of one length can be paired one to one, so that every pair fits.
 * `likely[i]` is tried first for item `i`, so two lists that it pairs rightly cost one test each.
 */
export function canPair(
  likely: readonly (number | undefined)[],
  fits: (left: number, right: number) => boolean,
): boolean {
  const rights = [...likely.keys()];
  const partners = new Map<number, number>();
  const likelyFits = likely.map((right, left) => right !== undefined && fits(left, right));
  const test = (left: number, right: number): boolean =>
    right === likely[left] ? likelyFits[left] : fits(left, right);

  /** Finds `left` a free partner, or else takes one whose own partner can move on. */
  function place(left: number, tried: Set<number>): boolean {
    const canFree = (right: number): boolean =>
      !tried.has(right) && test(left, right) && place(partners.get(right)!, tried.add(right));
    const found =
      rights.find((right) => !partners.has(right) && test(left, right)) ??
      [...partners.keys()].find(canFree);
    if (found !== undefined) partners.set(found, left);
    return found !== undefined;
  }

  const unplaced: number[] = [];
  likely.forEach((right, left) => {
    if (likelyFits[left] && !partners.has(right!)) partners.set(right!, left);
    else unplaced.push(left);
  });
  return unplaced.every((left) => place(left, new Set()));
}
