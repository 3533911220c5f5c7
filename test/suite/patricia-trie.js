// A big-endian Patricia trie of 32-bit integers, whose `difference` works on the structure.
// A state is null, a leaf { prefix, bit: 0, value }, or a branch { prefix, bit, size, low, high }.
import { defineBackend } from 'ec-dictionary';

const SIGN = -(2 ** 31);
const sizeOf = (t) => (t ? (t.size ?? 1) : 0);
const above = (k, bit) => (bit ? k & (-bit << 1) : k);
const covers = (t, k) => above(k, t.bit) === t.prefix;
const sideOf = (t, k) => (k & t.bit ? 'high' : 'low');

function branch(prefix, bit, low, high) {
  return low && high ? { prefix, bit, size: sizeOf(low) + sizeOf(high), low, high } : (low ?? high);
}

function withSides(t, { low = t.low, high = t.high }) {
  return low === t.low && high === t.high ? t : branch(t.prefix, t.bit, low, high);
}

function join(a, b) {
  const bit = 1 << (31 - Math.clz32(a.prefix ^ b.prefix));
  return branch(above(a.prefix, bit), bit, ...(a.prefix & bit ? [b, a] : [a, b]));
}

function get(t, k, fallback) {
  while (t?.bit) t = t[sideOf(t, k)];
  return t?.prefix === k ? t.value : fallback;
}

function set(t, k, value) {
  const leaf = { prefix: k, bit: 0, value };
  if (!t) return leaf;
  if (!covers(t, k)) return join(t, leaf);
  if (!t.bit) return Object.is(t.value, value) ? t : leaf;
  return withSides(t, { [sideOf(t, k)]: set(t[sideOf(t, k)], k, value) });
}

function remove(t, k) {
  if (!t || !covers(t, k)) return t;
  return t.bit ? withSides(t, { [sideOf(t, k)]: remove(t[sideOf(t, k)], k) }) : null;
}

function entries(t, list = []) {
  if (t?.bit === 0) list.push([t.prefix, t.value]);
  else if (t)
    for (const side of t.bit === SIGN ? [t.high, t.low] : [t.low, t.high]) entries(side, list);
  return list;
}

/** `overlooks(leaf, other, isMine)` says when `difference` wrongly takes a leaf for unmatched. */
export function patriciaTrie(overlooks = () => false) {
  function difference(a, b) {
    if (!a || !b) return a;
    if (!a.bit) return get(b, a.prefix, a) === a || overlooks(a, b, true) ? a : null;
    if (!b.bit) return overlooks(b, a, false) ? a : remove(a, b.prefix);
    if (a.bit >>> 0 < b.bit >>> 0) {
      return covers(b, a.prefix) ? difference(a, b[sideOf(b, a.prefix)]) : a;
    }
    if (!covers(a, b.prefix)) return a;
    const side = sideOf(a, b.prefix);
    if (a.bit !== b.bit) return withSides(a, { [side]: difference(a[side], b) });
    return withSides(a, { low: difference(a.low, b.low), high: difference(a.high, b.high) });
  }
  return defineBackend({
    name: 'Mine',
    order: 'sorted',
    create: () => ({ empty: () => null, size: sizeOf, get, set, remove, entries, difference }),
  });
}
