// Every optional callback, in a sound form for a backend over an array of pairs.
import * as main from 'ec-dictionary';
import { derive, insertBefore, insertLike, stretches } from 'ec-dictionary';

/** Each one's name, an order that uses it, and the start of the law that is about it. */
export const OPTIONAL = [
  ['cursor', 'sorted', 'iteration yields'],
  ['edit', 'sorted', 'batch does'],
  ['from', 'sorted', 'from and fromObject'],
  ['map', 'sorted', 'map replaces'],
  ['filter', 'sorted', 'filter keeps'],
  ['unshared', 'sorted', 'equals and diff'],
  ['merge', 'sorted', 'merge holds'],
  ['intersect', 'sorted', 'intersect keeps'],
  ['difference', 'sorted', 'difference drops'],
  ['rank', 'sorted', 'at and rank'],
  ['seek', 'sorted', 'range yields'],
  ['slice', 'sorted', 'slice keeps'],
  ['lastEntry', 'insertion', 'first and last'],
  ['stretches', 'insertion', 'stretches leave'],
  ['insertBefore', 'insertion', 'insertBefore puts'],
  ['insertLike', 'insertion', 'insertLike gives'],
];

/** The property that a callback has: some are symbols. */
export const memberOf = (name) => main[name] ?? name;

export function withEveryCallback(sound, key) {
  const derived = derive(sound);
  const find = (s, k) => s.findIndex(([other]) => key.equals(other, k));
  return {
    ...sound,
    ...derived,
    rank: (s, k) => s.filter(([other]) => key.compare(other, k) < 0).length,
    seek: (s, i, reverse) => derived.cursor(reverse ? s.slice(0, i + 1).reverse() : s.slice(i)),
    slice: (s, start, end) => s.slice(start, end),
    [stretches](s, t) {
      let shared = 0;
      while (shared < s.length && s[shared] === t[shared]) shared++;
      return [[s.slice(shared), t.slice(shared)]];
    },
    [insertBefore]: (s, entries) =>
      entries.reduce((next, [k, v, before]) => next.toSpliced(find(next, before), 0, [k, v]), s),
    [insertLike]: (s, pairs, source) =>
      [...s, ...pairs].sort(([a], [b]) => find(source, a) - find(source, b)),
  };
}
