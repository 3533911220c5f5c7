// Where an index keeps its hints: in a native Map, or in a table of the tokens' hashes.
//
//   [ hash, ticket + 1, hash, ticket + 1, … ]   each in the first free place from its own
//
// A search of the table reads one stretch of memory, where a Map follows a chain and reads each key
// on it. But a table is slower to make, and must hash a string at each use, which a Map does once.
import { mix } from '../../keys/hash.js';
import { termKey } from '../../keys/term-key.js';

export interface Hints {
  readonly size: number;
  get(token: unknown): number | undefined;
  /** Of a token that has a hint already, either the new ticket is kept or the old. */
  set(token: unknown, ticket: number): this;
}

/** From how many tokens a table is faster. */
const MANY = { numbers: 512, strings: 16_384 };
/** Hashing a longer string costs more than the table saves. */
const SHORT = 20;

/** This many tokens, spread over all, vote on the form. */
const VOTERS = 8;

/** Whether, among this many, a token is found faster in a table than in a Map. */
function suitsTable(token: unknown, count: number): boolean {
  return typeof token === 'string'
    ? count >= MANY.strings && token.length <= SHORT
    : typeof token === 'number';
}

/** No hints yet, in the form that suits most of `count` tokens. Either takes any token. */
export function hintsFor(count: number, tokenAt: (index: number) => unknown): Hints {
  let votes = 0;
  for (let i = 0; i < VOTERS && count >= MANY.numbers; i++) {
    if (suitsTable(tokenAt(Math.floor(((i + 0.5) * count) / VOTERS)), count)) votes++;
  }
  return 2 * votes > VOTERS ? new HintTable(count) : new Map<unknown, number>();
}

/** A table is at most half full, so only hashes chosen to crowd it make a search this long. */
const LONGEST_SEARCH = 128;
const LAST_TICKET = 2 ** 31 - 2;
const NO_PLACE = -1;

/** The index of `hash`, or else of the free place for it. */
function placeOf(slots: Int32Array, hash: number): number {
  const mask = slots.length - 2;
  for (let i = mix(0, hash) & mask, left = LONGEST_SEARCH; left > 0; i = (i + 2) & mask, left--) {
    if (slots[i + 1] === 0 || slots[i] === hash) return i;
  }
  return NO_PLACE;
}

interface Table {
  slots: Int32Array;
  size: number;
  /** By hash, the hints that found no place or whose tickets are too large for one. */
  overflow: Map<number, number> | undefined;
  /** By token, the hints of tokens that do not suit a table. */
  others: Map<unknown, number>;
  /** How many tokens it was made for. */
  count: number;
}

function find({ slots, overflow }: Table, hash: number): number | undefined {
  const i = placeOf(slots, hash);
  return i !== NO_PLACE && slots[i + 1] !== 0 ? slots[i + 1] - 1 : overflow?.get(hash);
}

function put(table: Table, hash: number, ticket: number): void {
  const { slots } = table;
  const i = ticket <= LAST_TICKET ? placeOf(slots, hash) : NO_PLACE;
  if (i === NO_PLACE) {
    (table.overflow ??= new Map()).set(hash, ticket);
  } else {
    slots[i] = hash;
    slots[i + 1] = ticket + 1;
  }
}

function grow(table: Table): void {
  const old = table.slots;
  table.slots = new Int32Array(2 * old.length);
  for (let i = 0; i < old.length; i += 2) if (old[i + 1] !== 0) put(table, old[i], old[i + 1] - 1);
}

/** Tokens with one hash share one hint. */
class HintTable implements Hints {
  /** A function keeps a deep freeze out even where #private fields do not, as in React Native. */
  private readonly open: () => Table;

  constructor(count: number) {
    const slots = new Int32Array(4 * 2 ** Math.ceil(Math.log2(count)));
    const table: Table = { slots, size: 0, overflow: undefined, others: new Map(), count };
    this.open = () => table;
  }

  get size(): number {
    const { size, others } = this.open();
    return size + others.size;
  }

  get(token: unknown): number | undefined {
    const table = this.open();
    if (!suitsTable(token, table.count)) return table.others.get(token);
    return find(table, termKey.hash(token));
  }

  set(token: unknown, ticket: number): this {
    const table = this.open();
    if (!suitsTable(token, table.count)) {
      table.others.set(token, ticket);
      return this;
    }
    const hash = termKey.hash(token);
    if (find(table, hash) !== undefined) return this;
    if (4 * table.size++ === table.slots.length) grow(table);
    put(table, hash, ticket);
    return this;
  }
}
