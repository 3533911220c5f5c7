// Steps for sorted modules.
import { termKey, type Bounds } from '../../../index.js';
import { choose } from '../../generate/scenario.js';
import { contrast, drained } from '../expectations.js';
import { js, objectOf, type Expression } from '../expression.js';
import type { Action, History, Turn, Version } from '../history.js';
import type { Pair } from '../model.js';

function observeEntry(h: History, found: Expression<Pair | undefined>, entry?: Pair): void {
  const asList = h.pairs(entry ? [entry] : []);
  h.script.observe(found, (pair) => asList(pair ? [pair] : []) && contrast(entry, pair, Object.is));
}

export const neighbours: Action = (h, { from, key }) => {
  const firstOf = (bounds: Bounds<unknown>): Pair => from.model.range({ ...bounds, limit: 1 })[0];
  observeEntry(h, from.call('first'), from.model.at(0));
  observeEntry(h, from.call('last'), from.model.at(-1));
  observeEntry(h, from.call('floor', key), firstOf({ lte: key, reverse: true }));
  observeEntry(h, from.call('ceiling', key), firstOf({ gte: key }));
  observeEntry(h, from.call('lower', key), firstOf({ lt: key, reverse: true }));
  observeEntry(h, from.call('higher', key), firstOf({ gt: key }));
};

export function observePosition(h: History, version: Version, key: unknown): void {
  const { model } = version;
  const rank = model.rank(key);
  h.expect(version.call('rank', key));
  for (const i of [rank, ~rank, model.size]) observeEntry(h, version.call('at', i), model.at(i));
}

export const positions: Action = (h, { from, key }) => observePosition(h, from, key);

/** Has one of the `lower` bounds or none, and likewise of the `upper` ones. */
function between(h: History, turn: Turn, lower: string[], upper: string[]): Bounds<unknown> {
  const { from, step } = turn;
  const keys = [turn.key, h.keyIn(from, { key: step.key + 1, present: step.start })];
  if (step.value % 4 && h.keyring.idOf(keys[0])! > h.keyring.idOf(keys[1])!) keys.reverse();
  const low = choose([undefined, ...lower], step.form);
  const high = choose([undefined, ...upper], Math.floor(step.form / 3));
  const bounds = { ...(low && { [low]: keys[0] }), ...(high && { [high]: keys[1] }) };
  return step.value % 2 ? { ...bounds, reverse: true } : bounds;
}

/** Bounds of every kind. */
function page(h: History, turn: Turn): Bounds<unknown> {
  const { step, key } = turn;
  const bounds = between(h, turn, ['from', 'gt'], ['to', 'lte']);
  // A prefix has the backend rank keys that are made from it, which given keys may not allow.
  const takesPrefix = h.M.run().key === termKey && !h.target.ownKeyOnly && step.other % 2 === 1;
  if (takesPrefix && (typeof key === 'string' || Array.isArray(key))) {
    bounds.prefix = key.slice(0, step.key % 4);
  }
  if (step.other >= 2 && step.other < 5) bounds.offset = step.count >> 1;
  if (step.other >= 3) bounds.limit = step.count + step.writes.length;
  return bounds;
}

export function observeRange(h: History, version: Version, bounds: Bounds<unknown>): void {
  const expected = version.model.range(bounds);
  const walk = version.call('range', objectOf(bounds));
  h.script.observe(drained(walk, expected.length), h.pairs(expected));
}

export const range: Action = (h, turn) =>
  observeRange(h, turn.from, between(h, turn, ['gte', 'gt'], ['lt', 'lte']));

export const rangePage: Action = (h, turn) => observeRange(h, turn.from, page(h, turn));

export const slice: Action = (h, turn) =>
  h.derive(turn.from.call('slice', objectOf(page(h, turn))));

export const removeRange: Action = (h, turn) =>
  h.derive(turn.from.call('removeRange', objectOf(page(h, turn))));

export const splitAt = (h: History, version: Version, key: unknown, half: number): Version =>
  h.derive(js((d, k, i) => d.split(k)[i], version, key, half));

export const split: Action = (h, { from, step, key }) => splitAt(h, from, key, step.form % 2);
