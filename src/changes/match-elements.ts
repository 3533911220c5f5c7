// Which element of one array became which of another. Any answer gives right changes, and a good
// one gives few. The search is kept linear in the arrays' lengths.
import { mix } from '../keys/hash.js';
import { isReference, kindOf } from '../keys/kind.js';
import { termKey } from '../keys/term-key.js';
import { longestRise } from './longest-rise.js';

type Alike = (a: unknown, b: unknown) => boolean;
/** What an element is known by. */
type Mark = (item: unknown) => unknown;
type Match = [mine: number, theirs: number];

/** The elements from `start` up to `end` of each array. */
interface Span {
  start: Match;
  end: Match;
}

/** For each of `theirs`, the index of its match in `mine`, or -1 if it is new. The matches rise. */
export function matchElements(mine: unknown[], theirs: unknown[], alike: Alike): Int32Array {
  const sources = new Int32Array(theirs.length).fill(-1);

  /** Matches the elements at both ends that pass, and gives what lies between. */
  function trim({ start: [i, j], end: [m, n] }: Span, same: Alike): Span {
    while (i < m && j < n && same(mine[i], theirs[j])) sources[j++] = i++;
    while (i < m && j < n && same(mine[m - 1], theirs[n - 1])) sources[--n] = --m;
    return { start: [i, j], end: [m, n] };
  }

  /** Elements that stand in the same place are taken for each other's old and new. */
  function pairOff({ start: [i, j], end: [m, n] }: Span): void {
    while (i < m && j < n) sources[j++] = i++;
  }

  function around(matches: Match[], { start, end }: Span, fill: (gap: Span) => void): void {
    for (const [i, j] of matches) {
      fill({ start, end: [i, j] });
      sources[j] = i;
      start = [i + 1, j + 1];
    }
    fill({ start, end });
  }

  function match(whole: Span, giveUp: (span: Span) => void): void {
    let span = trim(whole, Object.is);
    if (hasNoChoice(span)) return pairOff(span);
    span = trim(span, alike);
    if (hasNoChoice(span)) return pairOff(span);
    const [a, b] = [mine, theirs].map((all, side) => all.slice(span.start[side], span.end[side]));
    const found = fewestEdits(a, b, alike);
    if (!found) return giveUp(span);
    const inPlace = a.length === b.length ? a.filter((item, i) => alike(item, b[i])).length : -1;
    if (inPlace >= found.length) return pairOff(span);
    const [i, j] = span.start;
    const matches = found.map(([x, y]): Match => [i + x, j + y]);
    around(matches, span, pairOff);
  }

  /** Arrays that are many edits apart are cut at their landmarks, of one kind and then the next. */
  function matchBy(marks: Mark[], whole: Span): void {
    match(whole, (span) => {
      for (const [n, mark] of marks.entries()) {
        const found = landmarks(mine, theirs, span, mark);
        if (found.length) return around(found, span, (gap) => matchBy(marks.slice(n + 1), gap));
      }
      pairOff(span);
    });
  }

  matchBy([(item) => item, sketchOf], { start: [0, 0], end: [mine.length, theirs.length] });
  return sources;
}

function hasNoChoice({ start: [i, j], end: [m, n] }: Span): boolean {
  return i === m || j === n || (m - i === 1 && n - j === 1);
}

/**
 * The elements that a shortest script of insertions and removals keeps, by Myers's algorithm. That
 * compares about d² / 2 pairs for d edits, so it gives up where those would outnumber the elements.
 */
function fewestEdits(a: unknown[], b: unknown[], alike: Alike): Match[] | undefined {
  const mostEdits = 8 + 2 * Math.sqrt(a.length + b.length);
  /** `reach[d][r]` is how far into `a` one gets with d edits, r of which are removals. */
  const reach: number[][] = [];
  const isRemoval = (d: number, r: number): boolean =>
    r === d || (r > 0 && reach[d - 1][r - 1] >= reach[d - 1][r]);
  const startOf = (d: number, r: number): number =>
    d === 0 ? 0 : isRemoval(d, r) ? reach[d - 1][r - 1] + 1 : reach[d - 1][r];

  function wayBack(d: number, r: number): Match[] {
    const matches: Match[] = [];
    for (; d >= 0; d--) {
      for (let i = reach[d][r] - 1; i >= startOf(d, r); i--) matches.push([i, i + d - 2 * r]);
      if (isRemoval(d, r)) r--;
    }
    return matches.reverse();
  }

  for (let d = 0; d <= mostEdits; d++) {
    reach.push([]);
    for (let r = 0; r <= d; r++) {
      let i = startOf(d, r);
      let j = i + d - 2 * r;
      for (; i < a.length && j < b.length && alike(a[i], b[j]); j++) i++;
      reach[d].push(i);
      if (i >= a.length && j >= b.length) return wayBack(d, r);
    }
  }
  return undefined;
}

/** The elements whose marks are the same, stand once, and are in order. */
function landmarks(mine: unknown[], theirs: unknown[], { start, end }: Span, mark: Mark): Match[] {
  const places = new Map<unknown, number>();
  for (let i = start[0]; i < end[0]; i++) {
    const own = mark(mine[i]);
    places.set(own, places.has(own) ? -1 : i);
  }
  const found = Array.from(theirs.slice(start[1], end[1]), (item) => places.get(mark(item)) ?? -1);
  return longestRise(found).map((j) => [found[j], start[1] + j]);
}

/** How much of an element a sketch reads. A whole one may be cyclic, or hold a huge shared part. */
const SKETCH = { levels: 3, items: 8 };

/** A hash that copies of a value have in common. */
function sketchOf(value: unknown, levels = SKETCH.levels): number {
  const kind = kindOf(value);
  if (!isReference(value) || kind === 'date') return termKey.hash(value);
  if (levels === 0 || (kind !== 'array' && kind !== 'record')) return 0;
  const parts = Array.isArray(value)
    ? value.slice(0, SKETCH.items).entries()
    : Object.entries(value);
  let sum = 0;
  for (const [name, part] of parts) sum += mix(termKey.hash(name), sketchOf(part, levels - 1));
  return sum | 0;
}
