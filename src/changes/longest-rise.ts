/**
 * The indices of a longest rising subsequence, among the numbers that are not negative. Of several,
 * it is one that ends soonest. O(n log n), by patience sorting.
 */
export function longestRise(numbers: number[]): number[] {
  /** For each length, where the subsequence with the lowest end ends. */
  const ends: number[] = [];
  const previous = new Int32Array(numbers.length);
  let last = -1;
  numbers.forEach((number, i) => {
    if (number < 0) return;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if (numbers[ends[middle]] < number) low = middle + 1;
      else high = middle;
    }
    previous[i] = low > 0 ? ends[low - 1] : -1;
    if (low === ends.length) last = i;
    ends[low] = i;
  });
  const indices: number[] = [];
  for (; last >= 0; last = previous[last]) indices.push(last);
  return indices.reverse();
}
