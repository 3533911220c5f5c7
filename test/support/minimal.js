// Sound six-callback backends over an array of pairs, and the means to break them.
import { defineBackend } from 'ec-dictionary';

export function listBehaviour(key, order) {
  const find = (pairs, k) => pairs.findIndex(([other]) => key.equals(other, k));
  const placeFor = {
    insertion: (pairs) => pairs.length,
    unspecified: (pairs) => pairs.length >> 1,
    sorted: (pairs, k) => pairs.findLastIndex(([other]) => key.compare(other, k) < 0) + 1,
  }[order];
  return {
    empty: () => [],
    size: (pairs) => pairs.length,
    get(pairs, k, fallback) {
      const i = find(pairs, k);
      return i < 0 ? fallback : pairs[i][1];
    },
    set(pairs, k, v) {
      const i = find(pairs, k);
      if (i < 0) return pairs.toSpliced(placeFor(pairs, k), 0, [k, v]);
      return Object.is(pairs[i][1], v) ? pairs : pairs.with(i, [pairs[i][0], v]);
    },
    remove(pairs, k) {
      const i = find(pairs, k);
      return i < 0 ? pairs : pairs.toSpliced(i, 1);
    },
    entries: (pairs) => pairs,
  };
}

/** `change(sound, key, find)` returns the callbacks to use in place of the sound ones. */
export function listBackend(order, change = () => ({})) {
  return defineBackend({
    name: 'Mine',
    order,
    create(key) {
      const sound = listBehaviour(key, order);
      const find = (pairs, k) => pairs.findIndex(([other]) => key.equals(other, k));
      return { ...sound, ...change(sound, key, find) };
    },
  });
}
