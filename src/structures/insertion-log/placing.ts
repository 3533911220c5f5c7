// Adding entries elsewhere than at the end.
import type { Key } from '../../keys/key.js';
import type { Pair, Pairs } from '../slots.js';
import { copyOf, fromTickets, insert, remove, ticketOf, type State } from './indexed-log.js';
import { eachTicket, entryAt, nearestTicket, trimTail } from './log.js';
import { tokenOf } from './token.js';

/** Lifting two neighbours out and back costs about as much as building this many entries anew. */
const RENUMBERING_COST = 16;

type Insertion = readonly [key: unknown, value: unknown, next: unknown];

/** The new entries, by the ticket of the entry that they are to precede. */
function byTicket(state: State, entries: readonly Insertion[], by: Key): Map<number, Pair[]> {
  const waiting = new Map<number, Pair[]>();
  for (const [key, value, next] of entries) {
    const ticket = ticketOf(state, next, by)!;
    if (!waiting.has(ticket)) waiting.set(ticket, []);
    waiting.get(ticket)!.push([key, value]);
  }
  return waiting;
}

/**
 * Puts each entry into the gap in front of its `next`. Where that gap is too narrow, neighbours are
 * lifted out on both sides until there is room. They go back at the two ends of that room, so that
 * what is left of it serves the next insertion there.
 *
 *   0:a 1:b 2:c 7:d   with x before b   is   0:a 1:x 5:b 6:c 7:d
 */
export function putBefore(base: State, entries: readonly Insertion[], by: Key): State {
  const waiting = byTicket(base, entries, by);
  const [state, owner] = [copyOf(base), {}];
  let allowance = base.size / RENUMBERING_COST;

  function lift(ticket: number): Pair {
    const pair = entryAt(state, ticket);
    remove(state, true, pair[0], by, owner);
    return pair;
  }

  for (let next of [...waiting.keys()].sort((a, b) => a - b)) {
    if (!waiting.has(next)) continue;
    const arrivals = waiting.get(next)!;
    const [lower, higher]: Pair[][] = [[], []];
    let previous = nearestTicket(state, next - 1, -1);
    const room = (): number => next - Math.max(previous, -1) - 1;
    while (room() < lower.length + arrivals.length + higher.length) {
      if (--allowance < 0) return spacedOut(base, byTicket(base, entries, by), by);
      if (previous >= 0) lower.push(lift(previous));
      higher.push(lift(next));
      [previous, next] = [nearestTicket(state, previous, -1), nearestTicket(state, next, 1)];
      for (const pair of waiting.get(next) ?? []) higher.push(pair);
      waiting.delete(next);
    }

    const queue = [...lower.reverse(), ...arrivals, ...higher];
    let vacant = Math.max(previous, -1) + 1;
    queue.forEach(([key, value], i) => {
      const token = tokenOf(key, by);
      const hint = state.index.hintFor(token);
      const highest = next - (queue.length - i);
      // A key takes the ticket that it once had, if it can, and so leaves room for others to return.
      if (hint !== undefined && hint >= vacant && hint <= highest) vacant = hint;
      else if (i >= queue.length - higher.length && next < Infinity) vacant = highest;
      insert(state, vacant++, key, value, token, hint, by, owner);
    });
  }
  trimTail(state, owner);
  return state;
}

/** Builds the log anew, with the waiting entries in their places. */
function spacedOut(base: State, waiting: Map<number, Pair[]>, by: Key): State {
  const pairs: Pair[] = [];
  eachTicket(base, (_, ticket) => {
    for (const pair of waiting.get(ticket) ?? []) pairs.push(pair);
    pairs.push(entryAt(base, ticket));
  });
  return fromSpaced(pairs, by);
}

/** A log with room in front of it and between its entries. */
export function fromSpaced(pairs: Pairs, by: Key): State {
  const tickets = pairs.map((_, i) => pairs.length + 2 * i);
  return fromTickets(pairs, tickets, by);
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
