// Adding entries elsewhere than at the end.
import type { Key } from '../../keys/key.js';
import type { Pair, Pairs } from '../slots.js';
import { copyOf, insert, remove, ticketOf, type State } from './indexed-log.js';
import { entryAt, nearestTicket, trimTail } from './log.js';
import { tokenOf } from './token.js';

/** Renumbering more than one entry in this many costs more than building anew. */
const RENUMBERING_COST = 8;

/**
 * Puts each entry into the gap in front of its `next`. Where that gap is too narrow, the entries
 * behind it are carried along until there is room: to the end, at the furthest.
 *
 *   0:a 1:b 2:c 5:d   with x before b   is   0:a 1:x 2:b 3:c 5:d
 */
export function putBefore(
  base: State,
  entries: readonly (readonly [key: unknown, value: unknown, next: unknown])[],
  by: Key,
): State | undefined {
  const waiting = new Map<number, Pair[]>();
  for (const [key, value, next] of entries) {
    const ticket = ticketOf(base, next, by)!;
    if (!waiting.has(ticket)) waiting.set(ticket, []);
    waiting.get(ticket)!.push([key, value]);
  }

  const [state, owner] = [copyOf(base), {}];
  let allowance = base.size / RENUMBERING_COST;
  for (let next of [...waiting.keys()].sort((a, b) => a - b)) {
    if (!waiting.has(next)) continue;
    let vacant = Math.max(nearestTicket(state, next - 1, -1) + 1, 0);
    const queue: Pair[] = [];
    for (; ; next = nearestTicket(state, next, 1)) {
      for (const pair of waiting.get(next) ?? []) queue.push(pair);
      waiting.delete(next);
      if (queue.length <= next - vacant) break;
      if (--allowance < 0) return undefined;
      queue.push(entryAt(state, next));
      remove(state, true, queue.at(-1)![0], by, owner);
    }
    // A key takes the ticket that it once had, if it can, and so leaves room for others to return.
    queue.forEach(([key, value], i) => {
      const token = tokenOf(key, by);
      const hint = state.index.hintFor(token);
      const fits = hint !== undefined && hint >= vacant && queue.length - i <= next - hint;
      if (fits) vacant = hint;
      insert(state, vacant++, key, value, token, hint, by, owner);
    });
  }
  trimTail(state, owner);
  return state;
}

/**
 * Gives each key the ticket that it has in `source`. That is its place if the neighbours that it
 * gets are its neighbours there too, as they are unless one of the two has been renumbered.
 */
export function putLike(base: State, pairs: Pairs, source: State, by: Key): State | undefined {
  const [state, owner] = [copyOf(base), {}];
  const inSource = (ticket: number): number =>
    Number.isFinite(ticket) ? ticketOf(source, entryAt(state, ticket)[0], by)! : ticket;
  for (const [key, value] of pairs) {
    const ticket = ticketOf(source, key, by)!;
    const [previous, next] = [nearestTicket(state, ticket, -1), nearestTicket(state, ticket, 1)];
    if (!(inSource(previous) < ticket && ticket < inSource(next))) return undefined;
    const token = tokenOf(key, by);
    insert(state, ticket, key, value, token, state.index.hintFor(token), by, owner);
  }
  trimTail(state, owner);
  return state;
}
