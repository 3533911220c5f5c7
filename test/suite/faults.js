// Backends with one fault each: [the fault, the start of the law meant for it, order, callbacks].
import { insertBefore, insertLike, lastEntry, stretches, termKey, toTerm } from 'ec-dictionary';
import { listBehaviour } from '../support/minimal.js';

const INSERTION = 'insertion';
const SORTED = 'sorted';
const UNSPECIFIED = 'unspecified';

const under = (key, order = INSERTION) => listBehaviour(key, order);
const inPlace = (pairs, result) =>
  result === pairs ? pairs : (pairs.splice(0, Infinity, ...result), [...pairs]);
const without = (pairs, kept) => (kept.length === pairs.length ? pairs : kept);

function cursorOver(pairs) {
  let i = -1;
  return {
    next: () => ++i < pairs.length,
    get key() {
      return pairs[i][0];
    },
    get value() {
      return pairs[i][1];
    },
  };
}

/** A sound editor over a state that its caller holds. */
function editorOf(sound, read, write) {
  return {
    size: () => read().length,
    get: (k, fallback) => sound.get(read(), k, fallback),
    set: (k, v) => void write(sound.set(read(), k, v)),
    remove: (k) => void write(sound.remove(read(), k)),
    finish: read,
  };
}

/** Writes that mark a state as large from 17 entries up, until it is down to 8. */
function twoForms(sound, spoil) {
  const marking =
    (write) =>
    (s, ...args) => {
      const next = write(s, ...args);
      if (next === s) return s;
      const large = next.length > (s.large ? 8 : 16);
      return spoil(s, Object.assign(next, { large, wasLarge: large || s.wasLarge }));
    };
  return { set: marking(sound.set), remove: marking(sound.remove) };
}

// prettier-ignore
export const FAULTS = [
  ['set ignores a new value', 'get finds', INSERTION, (b, _, find) => ({ set: (s, k, v) => (find(s, k) < 0 ? b.set(s, k, v) : s) })],
  ['get throws on a miss', 'get finds', INSERTION, (_, __, find) => ({ get: (s, k) => s[find(s, k)][1] })],
  ['get caches by key alone', 'later writes', INSERTION, (b, key) => {
    let last;
    return { get(s, k, f) {
      if (last && last.size === s.length && key.equals(last.k, k) && b.get(s, k, s) !== s) return last.v;
      const v = b.get(s, k, f);
      last = v === f ? undefined : { k, v, size: s.length };
      return v;
    } };
  }],
  ['removing an absent key drops the last', 'remove takes', INSERTION, (_, __, find) => ({ remove: (s, k) => s.toSpliced(find(s, k), 1) })],
  ['remove misses the first of many', 'remove takes', INSERTION, (b, _, find) => ({ remove: (s, k) => (s.length > 8 && find(s, k) === 0 ? s : b.remove(s, k)) })],
  ['size skips undefined values', 'size counts', INSERTION, () => ({ size: (s) => s.filter(([, v]) => v !== undefined).length })],
  ['iteration stops at 32', 'iteration yields', UNSPECIFIED, () => ({ entries: (s) => s.slice(0, 32) })],
  ['iteration never ends', 'iteration yields', UNSPECIFIED, () => ({ *entries(s) { while (s.length) yield* s; } })],
  ['overwriting moves a key to the end', 'iteration is in insertion', INSERTION, (b) => ({ set: (s, k, v) => (b.set(s, k, v) === s ? s : b.set(b.remove(s, k), k, v)) })],
  ['remove swaps in the last entry', 'iteration is in insertion', INSERTION, (_, __, find) => ({ remove: (s, k) => (find(s, k) < 0 ? s : s.with(find(s, k), s.at(-1)).slice(0, -1)) })],
  ['numbers sort as text', 'iteration is in ascending', SORTED, (_, key) => under({ ...key, compare: (a, b) => (typeof a === 'number' && typeof b === 'number' ? key.compare(`${a}`, `${b}`) : key.compare(a, b)) }, SORTED)],
  ['undefined values read as absent', 'undefined, NaN', INSERTION, (b) => ({ get: (s, k, f) => (b.get(s, k, f) === undefined ? f : b.get(s, k, f)) })],
  ['null values read as absent', 'undefined, NaN', INSERTION, (b) => ({ get: (s, k, f) => (b.get(s, k, f) === null ? f : b.get(s, k, f)) })],
  ['NaN is never found', 'undefined, NaN', INSERTION, (_, key) => under({ equals: (a, b) => a === a && key.equals(a, b) })],
  ['1 and 1n are one key', 'undefined, NaN', INSERTION, (_, key) => under({ equals: (a, b) => key.equals(a === 1n ? 1 : a, b === 1n ? 1 : b) })],
  ["'__proto__' is dropped", 'undefined, NaN', INSERTION, (b) => ({ set: (s, k, v) => (k === '__proto__' ? s : b.set(s, k, v)) })],
  ['-0 does not replace 0', 'undefined, NaN', INSERTION, (b) => ({ set: (s, k, v) => (b.get(s, k, s) === v ? s : b.set(s, k, v)) })],
  ['an equal value does not replace', 'undefined, NaN', INSERTION, (b) => ({ set: (s, k, v) => (Array.isArray(v) && termKey.equals(b.get(s, k, 0), v) ? s : b.set(s, k, v)) })],
  ['set always copies', 'a write that changes nothing', INSERTION, (b) => ({ set: (s, k, v) => [...b.set(s, k, v)] })],
  ['setting NaN again copies', 'a write that changes nothing', INSERTION, (b) => ({ set: (s, k, v) => (v !== v ? [...b.set(s, k, v)] : b.set(s, k, v)) })],
  ['remove always copies', 'a write that changes nothing', INSERTION, (b) => ({ remove: (s, k) => [...b.remove(s, k)] })],
  ['set changes a shared pair', 'later writes', INSERTION, (b, _, find) => ({ set(s, k, v) {
    if (find(s, k) < 0 || b.set(s, k, v) === s) return b.set(s, k, v);
    s[find(s, k)][1] = v;
    return [...s];
  } })],
  ['remove works in place above 16', 'later writes', INSERTION, (b) => ({ remove: (s, k) => (s.length > 16 ? inPlace(s, b.remove(s, k)) : b.remove(s, k)) })],
  ['the last spelling wins', 'equal keys are one', INSERTION, (b, _, find) => ({ set: (s, k, v) => (find(s, k) < 0 || b.set(s, k, v) === s ? b.set(s, k, v) : s.with(find(s, k), [k, v])) })],
  ['the last spelling wins among colliding keys', 'equal keys are one', INSERTION, (b, key, find) => ({ set(s, k, v) {
    const colliding = s.filter(([other]) => key.hash(other) === key.hash(k)).length > 1;
    return colliding && find(s, k) >= 0 && b.set(s, k, v) !== s ? s.with(find(s, k), [k, v]) : b.set(s, k, v);
  } })],
  ['strings bypass the Key', 'equal keys are one', INSERTION, (_, key) => under({ equals: (a, b) => (typeof a === 'string' ? a === b : key.equals(a, b)) })],
  ['arrays are always compared by value', 'keys that the Key tells', INSERTION, (_, key) => under({ equals: (a, b) => termKey.equals(a, b) || key.equals(a, b) })],
  ['sorts by the default order', "the Key's own order", SORTED, (_, key) => under({ ...key, compare: termKey.compare }, SORTED)],
  ['expects compare to return -1', "the Key's own order", SORTED, (_, key) => under({ ...key, compare: (a, b) => Math.trunc(key.compare(a, b)) }, SORTED)],
  ['one hash means one key', 'keys whose hashes collide', INSERTION, (_, key) => under({ equals: (a, b) => key.hash(a) === key.hash(b) })],
  ['remove empties a bucket of three', 'keys whose hashes collide', INSERTION, (b, key) => ({ remove(s, k) {
    const rest = s.filter(([other]) => key.hash(other) !== key.hash(k));
    return s.length - rest.length === 3 && b.remove(s, k) !== s ? rest : b.remove(s, k);
  } })],
  ['needs compare', 'a Key needs no order', UNSPECIFIED, (_, key) => under({ equals: (a, b) => key.compare(a, b) === 0 })],
  ['loses an entry at size 257', 'every size', INSERTION, (b) => ({ set: (s, k, v) => (s.length === 256 && b.set(s, k, v).length === 257 ? b.set(s, k, v).slice(1) : b.set(s, k, v)) })],
  ['grows in place at size 128', 'every size', INSERTION, (b) => ({ set: (s, k, v) => (s.length === 128 ? inPlace(s, b.set(s, k, v)) : b.set(s, k, v)) })],
  ['shrinks in place at size 97', 'every size', INSERTION, (b) => ({ remove: (s, k) => (s.length === 97 ? inPlace(s, b.remove(s, k)) : b.remove(s, k)) })],
  ['get moves a key to the front', 'every way of walking', UNSPECIFIED, (b, _, find) => ({ get(s, k, f) {
    if (find(s, k) > 0) s.unshift(...s.splice(find(s, k), 1));
    return b.get(s, k, f);
  } })],
  ['every other walk is backwards', 'every way of walking', UNSPECIFIED, () => ({ entries: (s) => [...s.reverse()] })],
  ['iterators share a position', 'iterators can be', INSERTION, () => {
    let i;
    return { *entries(s) { for (i = 0; i < s.length; i++) yield s[i]; } };
  }],
  ['an abandoned iterator keeps its entry', 'iterators can be', INSERTION, () => ({ *entries(s) {
    for (let i = 0; i < s.length; i++) {
      const pair = s[i];
      s[i] = [pair[0], 'lent'];
      yield pair;
      s[i] = pair;
    }
  } })],
  ['filter is not reentrant', 'a callback may use', INSERTION, (b) => {
    let scratch;
    return { set: (s, k, v) => (scratch = b.set(s, k, v)), filter(s, keep) {
      scratch = s;
      const kept = [];
      for (let i = 0; i < scratch.length; i++) if (keep(scratch[i][1], scratch[i][0])) kept.push(s[i]);
      return without(s, kept);
    } };
  }],
  ['map undoes its work only on success', 'a callback that throws', INSERTION, () => ({ map(s, fn) {
    const old = [...s];
    old.forEach(([k, v], i) => (s[i] = [k, fn(v, k)]));
    const result = s.splice(0, Infinity, ...old);
    return result.every(([, v], i) => Object.is(v, old[i][1])) ? s : result;
  } })],
  ["from keeps the caller's pairs", 'editing a pair', INSERTION, (b) => ({ from(pairs) {
    const s = pairs.reduce((next, [k, v]) => b.set(next, k, v), []);
    return s.length === pairs.length ? [...pairs] : s;
  } })],
  ['from keeps the first value', 'from and fromObject', INSERTION, (b, _, find) => ({ from: (pairs) => pairs.reduce((s, [k, v]) => (find(s, k) < 0 ? b.set(s, k, v) : s), []) })],
  ['map always copies', 'map replaces', INSERTION, () => ({ map: (s, fn) => s.map(([k, v]) => [k, fn(v, k)]) })],
  ['filter wants exactly true', 'filter keeps', INSERTION, () => ({ filter: (s, keep) => without(s, s.filter(([k, v]) => keep(v, k) === true)) })],
  ["a draft writes to its source's pairs", 'batch does', INSERTION, (b, _, find) => ({ edit: (s) => ({
    size: () => s.length,
    get: (k, f) => b.get(s, k, f),
    set(k, v) {
      if (find(s, k) >= 0 && b.set(s, k, v) !== s) (s = [...s])[find(s, k)][1] = v;
      else s = b.set(s, k, v);
    },
    remove: (k) => void (s = b.remove(s, k)),
    finish: () => s,
  }) })],
  ['merge skips resolve for a shared state', 'merge holds', INSERTION, (b) => ({ merge: (s, t, resolve) => (s === t ? s : t.reduce((r, [k, v]) => b.set(r, k, resolve && b.get(s, k, s) !== s ? resolve(b.get(s, k), v, k) : v), s)) })],
  ['merge swaps sides when the other is larger', 'merge holds', UNSPECIFIED, (b) => ({ merge: (s, t, resolve) => t.reduce((r, [k, v]) => {
    const old = b.get(s, k, s);
    return b.set(r, k, old === s || !resolve ? v : t.length > s.length + 8 ? resolve(v, old, k) : resolve(old, v, k));
  }, s) })],
  ['intersect drops undefined values', 'intersect keeps', INSERTION, (b) => ({ intersect: (s, t, resolve) => s.reduce((r, [k, v]) => (b.get(t, k) === undefined ? b.remove(r, k) : resolve ? b.set(r, k, resolve(v, b.get(t, k), k)) : r), s) })],
  ['difference compares values too', 'difference drops', INSERTION, (b) => ({ difference: (s, t) => without(s, s.filter(([k, v]) => !Object.is(b.get(t, k, s), v))) })],
  ['unshared trusts an equal length', 'equals and diff', INSERTION, () => ({ unshared: (s, t, visit) => !(s.length > 3 && s.length === t.length && s[0] === t[0]) && s.some(([k, v]) => visit(k, v)) })],
  ['rank counts an equal key', 'at and rank', SORTED, (_, key) => ({ rank: (s, k) => s.filter(([other]) => key.compare(other, k) <= 0).length })],
  ['rank overlooks the last key', 'first, last', SORTED, (_, key) => ({ rank: (s, k) => s.slice(0, -1).filter(([other]) => key.compare(other, k) < 0).length })],
  ['a reverse walk misses the first entry', 'range yields', SORTED, () => ({ seek: (s, i, reverse) => cursorOver(reverse ? s.slice(1, i + 1).reverse() : s.slice(i)) })],
  ['a reverse walk starts at most at 255', 'range yields', SORTED, () => ({ seek: (s, i, reverse) => cursorOver(reverse ? s.slice(0, (i & 255) + 1).reverse() : s.slice(i)) })],
  ['slice is one short above 16', 'split cuts', SORTED, () => ({ slice: (s, start, end) => s.slice(start, end - (end - start > 16)) })],
  ['only the result of filter is written in place', 'the results of', INSERTION, (b) => ({
    filter: (s, keep) => without(s, Object.assign(s.filter(([k, v]) => keep(v, k)), { owned: true })),
    remove: (s, k) => (s.owned ? inPlace(s, b.remove(s, k)) : b.remove(s, k)),
  })],
  ['strings are told apart by eight units', 'strings that start', INSERTION, (_, key) => under({ equals: (a, b) => key.equals(a.slice(0, 8), b.slice(0, 8)) })],
  ['a string ends at NUL', 'strings that start', INSERTION, () => under({ equals: (a, b) => a.split('\0')[0] === b.split('\0')[0] })],
  ['strings sort by the low bytes of their units', 'strings that start', SORTED, (_, key) => {
    const low = (k) => [...k.slice(0, 4)].map((unit) => unit.charCodeAt(0) & 255);
    return under({ ...key, compare: (a, b) => key.compare([low(a), a], [low(b), b]) }, SORTED);
  }],
  ['a large form turns back into a small one at 8, in place', 'every size', INSERTION, (b) => twoForms(b, (s, next) => (s.large && !next.large ? inPlace(s, next) : next))],
  ['a small form that was large once loses an entry as it grows again', 'long runs', INSERTION, (b) => twoForms(b, (s, next) => (s.wasLarge && !s.large && next.large ? next.slice(1) : next))],
  ['a draft removes nothing after a set', 'delete, adjust', INSERTION, (b) => ({ edit(s) {
    const source = s;
    return { ...editorOf(b, () => s, (next) => (s = next)), remove: (k) => void (s = s === source ? b.remove(s, k) : s) };
  } })],
  ['intersect takes the order of the other', 'pick and removeAll', INSERTION, (b, _, find) => ({ intersect: (s, t) => without(s, t.flatMap(([k]) => (find(s, k) < 0 ? [] : [s[find(s, k)]]))) })],
  ['lastEntry gives the first', 'first and last', INSERTION, () => ({ [lastEntry]: (s) => s[0] })],
  ['lastEntry overlooks a removal', 'first and last', INSERTION, (b) => ({
    remove: (s, k) => (b.remove(s, k) === s ? s : Object.assign(b.remove(s, k), { last: s.at(-1) })),
    [lastEntry]: (s) => s.last ?? s.at(-1),
  })],
  ['unshared skips the last entry', 'patch applies', INSERTION, () => ({ unshared: (s, t, visit) => s !== t && s.slice(0, -1).some(([k, v]) => visit(k, v)) })],
  ['rank is 0 for an absent string', 'from, to, prefix', SORTED, (_, key, find) => ({ rank: (s, k) => (typeof k === 'string' && find(s, k) < 0 ? 0 : s.filter(([other]) => key.compare(other, k) < 0).length) })],
  ['slice always starts at 0', 'slice keeps', SORTED, () => ({ slice: (s, start, end) => s.slice(0, end - start) })],
  ['instances are always keys by reference', 'an object with toTerm', INSERTION, (_, key) => under({ equals: (a, b) => (a?.[toTerm] ? a === b : key.equals(a, b)) })],
  ['objects with a list are copied', 'paths read', INSERTION, (b) => ({ set: (s, k, v) => b.set(s, k, v?.list ? { list: [] } : v) })],
  ['true is not stored', 'a set holds', INSERTION, (b) => ({ set: (s, k, v) => (v === true ? s : b.set(s, k, v)) })],
  ['from reverses the order', 'decode gives', INSERTION, (b) => ({ from: (pairs) => pairs.reduce((s, [k, v]) => b.set(s, k, v), []).reverse() })],
  ['a draft puts a removed key back in its old place', 'patchIn applies', INSERTION, (b, _, find) => ({ edit(s) {
    const source = s;
    const place = ([k]) => find(source, k) >>> 0;
    return { ...editorOf(b, () => s, (next) => (s = next)), finish: () => (s === source ? s : s.toSorted((p, q) => place(p) - place(q))) };
  } })],
  ['stretches overlook a new value', 'stretches leave', SORTED, (_, __, find) => ({ [stretches]: (s, t) => [[s.filter(([k]) => find(t, k) < 0), t.filter(([k]) => find(s, k) < 0)]] })],
  ['stretches list their entries backwards', 'stretches leave', SORTED, () => ({ [stretches]: (s, t) => [[s.toReversed(), t.toReversed()]] })],
  ['a stretch in insertion order does not end with one key', 'stretches leave', INSERTION, () => ({ [stretches](s, t) {
    let shared = 0;
    while (shared < s.length && s.at(-1 - shared) === t.at(-1 - shared)) shared++;
    return [[s.slice(0, s.length - shared), t.slice(0, t.length - shared)]];
  } })],
  ['insertBefore takes its entries backwards', 'insertBefore puts', INSERTION, (_, __, find) => ({ [insertBefore]: (s, entries) => entries.reduceRight((r, [k, v, next]) => r.toSpliced(find(r, next), 0, [k, v]), s) })],
  ['insertBefore writes in place', 'insertBefore puts', INSERTION, (_, __, find) => ({ [insertBefore]: (s, entries) => inPlace(s, entries.reduce((r, [k, v, next]) => r.toSpliced(find(r, next), 0, [k, v]), s)) })],
  ["insertLike takes its source's values", 'insertLike gives', INSERTION, (_, __, find) => ({ [insertLike]: (s, pairs, source) => source.filter(([k]) => find([...s, ...pairs], k) >= 0) })],
  ['insertLike keeps to no order', 'insertLike gives', UNSPECIFIED, () => ({ [insertLike]: (s, pairs) => [...s, ...pairs] })],
  ['a key that comes back a third time is lost', 'long runs', INSERTION, (b) => {
    const keeping = (s, next, gone) => (next === s ? s : Object.assign(next, { gone: [...(s.gone ?? []), ...gone] }));
    return {
      set: (s, k, v) => (s.gone?.filter((other) => other === k).length > 2 ? s : keeping(s, b.set(s, k, v), [])),
      remove: (s, k) => keeping(s, b.remove(s, k), [k]),
    };
  }],
  ['a slice of a few from over 1,024 is written in place', 'writes deep', SORTED, (b, _, find) => ({
    slice: (s, start, end) => Object.assign(s.slice(start, end), { owned: s.length > 1024 && end - start < 40 }),
    set: (s, k, v) => (s.owned && find(s, k) >= 0 ? ((s[find(s, k)][1] = v), [...s]) : b.set(s, k, v)),
  })],
  ['difference does nothing at size 61', 'bulk operations work', INSERTION, (b) => ({ difference: (s, t) => (s.length === 61 ? s : t.reduce((r, [k]) => b.remove(r, k), s)) })],
  ['a draft drops its write just as the removed outnumber the rest', 'bulk operations work', INSERTION, (b) => {
    const counting = (s, next, gone) => (next === s ? s : Object.assign(next, { gone: (s.gone ?? 0) + gone }));
    return {
      set: (s, k, v) => counting(s, b.set(s, k, v), 0),
      remove: (s, k) => counting(s, b.remove(s, k), 1),
      edit: (s) => (s.length > 15 && s.gone === s.length ? editorOf(b, () => s, () => {}) : editorOf(b, () => s, (next) => (s = next))),
    };
  }],
  ['a draft takes the last of two colliding pairs for its own', 'removing much', INSERTION, (b, key, find) => ({ edit(s) {
    const owned = new Set();
    const editor = editorOf(b, () => s, (next) => (s = next));
    return { ...editor,
      remove(k) {
        const bucket = s.filter(([other]) => key.hash(other) === key.hash(k));
        if (s.length > 8 && bucket.length === 2 && find(s, k) >= 0) bucket.forEach((pair) => owned.add(pair));
        editor.remove(k);
      },
      set: (k, v) => (owned.has(s[find(s, k)]) ? void (s[find(s, k)][1] = v) : editor.set(k, v)),
    };
  } })],
  ['a draft that has removed 200 of over 1,024 writes in place', 'writes deep', INSERTION, (b, _, find) => ({ edit(s) {
    const { length } = s;
    const editor = editorOf(b, () => s, (next) => (s = next));
    return { ...editor, set: (k, v) => (length > 1024 && s.length < length - 200 && find(s, k) >= 0 ? void (s[find(s, k)][1] = v) : editor.set(k, v)) };
  } })],
  ['get looks at 1,024 entries', 'thousands', INSERTION, (b) => ({ get: (s, k, f) => b.get(s.length > 1024 ? s.slice(0, 1024) : s, k, f) })],
  ['size wraps at 4,096', 'thousands', INSERTION, () => ({ size: (s) => s.length & 4095 })],
  ['removed pairs are kept', 'a small dictionary', INSERTION, (b, _, find) => ({ remove: (s, k) => (find(s, k) < 0 ? s : Object.assign(b.remove(s, k), { graves: [s[find(s, k)], s.graves] })) })],
  ['a version points to its successor', 'a small dictionary', INSERTION, (b) => ({ set: (s, k, v) => ((s.log ??= []).push([k]), Object.assign(b.set(s, k, v), { log: s.log })) })],
];
