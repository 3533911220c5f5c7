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
  /** Of a token that has a hint already, a Map keeps the new ticket and a table the old. */
  set(token: unknown, ticket: number): this;
}

/** From how many tokens a table is faster. */
const MANY = { numbers: 512, strings: 16_384 };
/** Hashing a longer string costs more than the table saves. */
const SHORT = 20;

/** No hints yet, in the form that suits this many tokens like `sample`. Either takes any token. */
export function hintsFor(count: number, sample: unknown): Hints {
  const isMany =
    typeof sample === 'string'
      ? count >= MANY.strings && sample.length <= SHORT
      : count >= MANY.numbers && typeof sample === 'number';
  return isMany ? new HintTable(count) : new Map<unknown, number>();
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

/** Tokens with one hash share one hint. */
class HintTable implements Hints {
  size = 0;
  private slots: Int32Array;
  /** By hash, the hints that found no place or whose tickets are too large for one. */
  private overflow: Map<number, number> | undefined;

  constructor(count: number) {
    this.slots = new Int32Array(4 * 2 ** Math.ceil(Math.log2(count)));
  }

  get(token: unknown): number | undefined {
    return this.find(termKey.hash(token));
  }

  set(token: unknown, ticket: number): this {
    const hash = termKey.hash(token);
    if (this.find(hash) !== undefined) return this;
    if (4 * this.size++ === this.slots.length) this.grow();
    this.put(hash, ticket);
    return this;
  }

  private find(hash: number): number | undefined {
    const { slots } = this;
    const i = placeOf(slots, hash);
    return i !== NO_PLACE && slots[i + 1] !== 0 ? slots[i + 1] - 1 : this.overflow?.get(hash);
  }

  private put(hash: number, ticket: number): void {
    const { slots } = this;
    const i = ticket <= LAST_TICKET ? placeOf(slots, hash) : NO_PLACE;
    if (i === NO_PLACE) {
      (this.overflow ??= new Map()).set(hash, ticket);
    } else {
      slots[i] = hash;
      slots[i + 1] = ticket + 1;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let i = 0; i < old.length; i += 2) if (old[i + 1] !== 0) this.put(old[i], old[i + 1] - 1);
  }
}
