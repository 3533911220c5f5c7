// The many keys and values of a step, and how its code comes by them.
import { choose, type Step } from '../../generate/scenario.js';
import { Custom, arrayOf, js, lambda, listed, times, type Expression } from '../expression.js';
import type { History } from '../history.js';

/** Ascending, descending, and scattered. */
const STRIDES = [1, -1, 37, 263];

/** Gives something for each turn `i` of a loop. */
export type AtTurn<T = unknown> = Expression<(i: number) => T>;

export interface FillerEntries {
  keyAt: AtTurn;
  valueAt: AtTurn;
}

/** @param shuffle Which filler comes at each turn, before the step's stride is applied. */
export function fillersOf(
  { setting, script }: History,
  step: Step,
  shuffle?: AtTurn<number>,
): FillerEntries {
  const { keyring, keys, values, fillers, span } = setting;
  const { start, count } = step;
  const stride = (choose(STRIDES, step.stride) + span) % span;
  // With no more arithmetic than it needs, for the sake of the code.
  let place = shuffle ?? lambda((i: number) => i);
  if (start) place = js((at, first) => (i: number) => at(i) + first, place, start);
  if (stride > 1) place = js((at, gap) => (i: number) => at(i) * gap, place, stride);
  if (stride > 1 || start + count > span)
    place = js((at, n) => (i: number) => at(i) % n, place, span);

  const tabled = (role: string, at: (i: number) => unknown, period = count): AtTurn => {
    const index = count > period ? `i % ${period}` : 'i';
    return new Custom(
      () => at,
      () => `(i) => ${script.list(role, times(Math.min(count, period), at))}[${index}]`,
    );
  };
  // The code makes its keys anew, while the model finds those of the keyring faster.
  const placeAt = place.run();
  const key = (i: number): unknown => keyring.spellings[keys.special.length + placeAt(i)].key;
  const made = js((at, index) => (i: number) => at(index(i)), lambda(fillers.at), place);
  const [{ at, period }] = values.families;
  return {
    keyAt: fillers.period ? tabled('keys', key) : made.runAs(() => key),
    valueAt: period ? tabled('values', at, period) : lambda(at),
  };
}

/** What a step's fillers give, and then what its writes do. */
function listFor<T>({ count }: Step, itemAt: AtTurn<T>, named: unknown[]): Expression<T[]> {
  const made = listed(count, itemAt);
  if (count === 0) return arrayOf(named);
  return named.length === 0 ? made : js((a, b) => a.concat(b), made, arrayOf<T>(named));
}

/** A list of pairs, in which keys may repeat. */
export function pairsFor(h: History, step: Step): Expression<[unknown, unknown][]> {
  const { keyAt, valueAt } = fillersOf(h, step);
  const pairAt = js(
    (key, value) =>
      (i: number): [unknown, unknown] => [key(i), value(i)],
    keyAt,
    valueAt,
  );
  const named = step.writes.map(({ key, value }) => arrayOf([h.key(key), h.value(value)]));
  return listFor(step, pairAt, named);
}

export function keysFor(h: History, step: Step): Expression<unknown[]> {
  const named = step.writes.map(({ key }) => h.key(key));
  return listFor(step, fillersOf(h, step).keyAt, named);
}

/** In every other form of a step, the list as an iterator, which can be read only once. */
export function perhapsOnce(list: Expression<unknown[]>, { form }: Step): Expression {
  return form % 2 ? list.call('values') : list;
}
