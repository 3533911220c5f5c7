// Steps for the callbacks that have no derived form. No method does just what one of them does, so
// each is called directly. Any call may give `undefined`, and then there is nothing to check.
import { insertBefore, insertLike, stretches, type Behaviour } from '../../../index.js';
import { choose } from '../../generate/scenario.js';
import { Violation, is } from '../expectations.js';
import { arrayOf, constant, js, spread, type Expression } from '../expression.js';
import type { Action, History, Subject, Version } from '../history.js';
import type { Pair } from '../model.js';
import { literal } from '../source.js';
import { keepWhere, rebuild, testOf } from './bulk.js';
import { TAKE_THEIRS, relativeOf } from './combining.js';
import { alikeButCopied } from './reads.js';

/** A dictionary, as the library itself sees it. */
export interface Opened extends Subject {
  ops: Behaviour<unknown, unknown, unknown>;
  state: unknown;
  wrap(state: unknown): Subject;
}

type Stretches = (readonly (readonly Pair[])[])[];

const opened = (version: Version): Expression<Opened> => version as never;

/** What a backend gives on its way to a check, with no line in the code. */
const peek = <T>({ script }: History, read: Expression<T>): T =>
  script.unwritten(() => script.show(read));

/** Checks the entries that one side lists. Gives the others, and what each of those follows. */
function leftOut(
  h: History,
  version: Version,
  found: Expression<Stretches>,
  side: number,
): { pairs: Pair[]; places: string[] } {
  const idOf = (pair?: Pair): number | undefined => pair && h.keyring.idOf(pair[0]);
  const placeAfter = new Map<number | undefined, string>();
  for (const [i, { [side]: list }] of found.run().entries()) {
    for (const pair of list) {
      placeAfter.set(
        idOf(pair),
        pair === list.at(-1) ? `stretch ${i}, key ${idOf(pair)}` : 'inside',
      );
    }
  }
  const walk = peek(h, spread(version));
  const isListed = (pair: Pair): boolean => placeAfter.has(idOf(pair));
  const listed = js((all, i) => all.flatMap((stretch) => stretch[i]), found, side);
  h.script.observe(listed, h.inOrder(walk.filter(isListed)));
  return {
    pairs: walk.filter((pair) => !isListed(pair)),
    places: walk.flatMap((pair, i) =>
      isListed(pair) ? [] : (placeAfter.get(idOf(walk[i - 1])) ?? ''),
    ),
  };
}

const keysIn = (all: Stretches): unknown =>
  all.map((both) => both.map((list) => list.map(([k]) => k)));

export const compareStretches: Action = (h, turn) => {
  const { from, step } = turn;
  const other = step.form % 3 ? relativeOf(h, turn) : h.at(step.other);
  const [a, b] = step.stride % 2 ? [other, from] : [from, other];
  const asked = js((x, y) => x.ops[stretches]?.(x.state, y.state), opened(a), opened(b));
  const found = h.keep('found', asked) as Expression<Stretches>;
  if (found.run() === undefined) return;

  const [mine, theirs] = [leftOut(h, a, found, 0), leftOut(h, b, found, 1)];
  const refuse = (rule: string): void =>
    h.script.observe(
      js(keysIn, found),
      (keys) => new Violation(`stretches that ${rule}`, literal(keys)),
    );
  if (h.inOrder(mine.pairs)(theirs.pairs)) refuse('leave out only what both hold, in one order');
  if (h.target.module.order !== 'insertion') return;
  if (mine.places.some((place, i) => place === 'inside' || place !== theirs.places[i])) {
    refuse('stand alike in both, and end with one key where more follows');
  }
};

/** The version of the state that a callback gives, if it gives one. It should hold these pairs. */
function adopt(h: History, base: Version, answer: Expression, pairs: unknown): Version | undefined {
  const state = h.keep('state', answer);
  if (state.run() === undefined) return undefined;
  return h.derive(opened(base).call('wrap', state), h.M.call('from', pairs));
}

/** Removes some keys, and adds them or others: where they were, or in front of any key. */
export const putBefore: Action = (h, { from, step }) => {
  const gone = step.writes.map((write) => h.keyIn(from, { ...write, present: write.value }));
  const base = h.derive(from.call('removeAll', arrayOf(gone)));
  const placeOf = (key: unknown, pairs: Pair[]): number =>
    pairs.findIndex(([k]) => h.keyring.idOf(k) === h.keyring.idOf(key));
  const [before, after] = [[...from.model], [...base.model]];
  const entries: Expression[] = [];
  for (const [i, write] of step.writes.entries()) {
    const [key, value] = [write.remove ? gone[i] : h.key(write.key), h.value(write.value)];
    if (base.model.isEmpty || placeOf(key, after) >= 0) continue;
    const successor = before.slice(placeOf(gone[i], before)).find(([k]) => base.model.has(k));
    const [next] =
      (step.form % 4 > 0 && successor) || choose([...base.model], write.value + step.form);
    entries.push(arrayOf([key, value, next]));
    after.splice(placeOf(next, after), 0, [key, value]);
  }
  const answer = js(
    (d, all) => d.ops[insertBefore]?.(d.state, all),
    opened(base),
    arrayOf<never>(entries),
  );
  if (entries.length > 0) adopt(h, base, answer, after);
};

const keysOf = (d: Subject): unknown[] => [...d.keys()];

const keysOfFilter = (source: Subject, d: Subject): unknown[] => [
  ...source.filter((v, k) => d.has(k)).keys(),
];

const someMissing = (source: Subject, d: Subject, gap: number, v: unknown): Pair[] =>
  [...source.keys()].filter((k) => !d.has(k)).flatMap((k, i) => (i % gap ? [] : [[k, v]]));

/** Filters a version, gives the rest a value of its own, and brings some of the keys back. */
export const putLike: Action = (h, turn) => {
  const { from, step, value } = turn;
  const mapped = h.derive(keepWhere(h, from, testOf(turn)).call('map', constant(value)));
  const part = step.stride % 4 ? mapped : rebuild(h, mapped);
  const pairs = h.keep(
    'pairs',
    js(someMissing, from, part, 1 + step.other, h.value(step.value + 1)),
  );
  // Where the order is unspecified, `map` and `from` may have changed it.
  const isLike = alikeButCopied(peek(h, js(keysOf, part)), peek(h, js(keysOfFilter, from, part)));
  if (!isLike || pairs.run().length === 0) return;

  const answer = js(
    (d, all, source) => d.ops[insertLike]?.(d.state, all, source.state),
    opened(part),
    pairs,
    opened(from),
  );
  const expected = from.call('intersect', part.call('merge', pairs), TAKE_THEIRS);
  const placed = adopt(h, part, answer, expected);
  if (!placed) return;
  h.script.observe(js(keysOf, placed), is(peek(h, js(keysOfFilter, from, placed)), alikeButCopied));
};
