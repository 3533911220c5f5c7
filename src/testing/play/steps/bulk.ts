// Steps that make or change many entries in one call.
import { termKey } from '../../../index.js';
import { choose } from '../../generate/scenario.js';
import { js, lambda, spread, type Expression } from '../expression.js';
import type { Action, History, Subject, Turn, Version } from '../history.js';
import type { Pair, Same } from '../model.js';
import { editsOf, inBatch, together, type Writable } from './edits.js';
import { keysFor, pairsFor, perhapsOnce } from './filler-entries.js';

/** The same entries, built in one call. */
export const rebuild = (h: History, version: Version): Version =>
  h.derive(h.M.call('from', spread(version)));

export const from: Action = (h, { step }) =>
  h.derive(h.M.call('from', perhapsOnce(pairsFor(h, step), step)));

const objectFrom = (pairs: Pair[]): object =>
  Object.fromEntries(pairs.filter(([k]) => typeof k === 'string'));

export const fromObject: Action = (h, { step }) =>
  h.derive(h.M.call('fromObject', js(objectFrom, pairsFor(h, step))));

const KEY_OF = lambda(([k]: Pair) => k);

export const groupBy: Action = (h, { step }) =>
  h.expectGroups(spread(h.M.call('groupBy', pairsFor(h, step), KEY_OF)));

/** Picks entries by their value and key. */
type Test = Expression<Same>;

/** Picks one entry. */
export const like = (key: unknown): Test =>
  js(
    (x): Same =>
      (v, k) =>
        termKey.equals(k, x),
    key,
  );

/** Picks all entries but one. */
export const unlike = (key: unknown): Test =>
  js(
    (x): Same =>
      (v, k) =>
        !termKey.equals(k, x),
    key,
  );

/** Picks none, all, scattered entries, a range, or all but one. */
export function testOf({ step, key, value }: Turn): Test {
  const tests = [
    lambda<Same>(() => false),
    lambda<Same>(() => true),
    lambda<Same>((v, k) => (termKey.hash(k) & 1) === 0),
    unlike(key),
    lambda<Same>((v, k) => (termKey.hash(k) & 15) === 0),
    js(
      (x): Same =>
        (v, k) =>
          termKey.compare(k, x) >= 0,
      key,
    ),
    js(
      (x): Same =>
        (v) =>
          !Object.is(v, x),
      value,
    ),
  ];
  return choose(tests, step.form);
}

/** Any truthy answer keeps an entry. */
export const keepWhere = (h: History, source: Version, test: Test): Version =>
  h.derive(js((d, passes) => d.filter((v, k) => +passes(v, k)), source, test));

export const mapWhere = (h: History, source: Version, test: Test, value: unknown): Version =>
  h.derive(js((d, passes, x) => d.map((v, k) => (passes(v, k) ? x : v)), source, test, value));

export const filter: Action = (h, turn) => keepWhere(h, turn.from, testOf(turn));

export const map: Action = (h, turn) => mapWhere(h, turn.from, testOf(turn), turn.value);

export const pick: Action = (h, { from, step }) =>
  h.derive(from.call('pick', perhapsOnce(keysFor(h, step), step)));

export const removeAll: Action = (h, { from, step }) =>
  h.derive(from.call('removeAll', perhapsOnce(keysFor(h, step), step)));

export const batch: Action = (h, { from, step }) => inBatch(h, from, ...editsOf(h, step));

const seenInBatch = (source: Subject, write: (d: Writable) => unknown, k: unknown): unknown => {
  let seen: unknown;
  source.batch((draft) => {
    write(draft);
    seen = [draft, source].map((d) => [d.size, d.has(k), d.get(k)]);
  });
  return seen;
};

/** A draft shows its own writes, while its source shows none of them. */
export const readDraft: Action = (h, turn) =>
  h.expect(js(seenInBatch, turn.from, together(editsOf(h, turn.step)), turn.key));
