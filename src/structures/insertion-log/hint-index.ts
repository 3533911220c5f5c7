import type { Owner } from '../slots.js';
import type { Hints } from './hint-table.js';

/**
 * The one mutable part of a MapDict, shared by a family of versions. Its fields are private, so
 * that deep-freezing a dictionary leaves it working and deep equality does not see other versions.
 */
export class Index {
  readonly #hints: Hints;
  readonly #owner: Owner;
  readonly #collisions: number;
  #capacity: number;
  #writes = 0;

  constructor(hints: Hints, capacity: number, collisions: number, owner: Owner) {
    this.#hints = hints;
    this.#capacity = capacity;
    this.#collisions = collisions;
    this.#owner = owner;
    // Reactive frameworks leave such an object unproxied, and a proxy has no private fields.
    Object.preventExtensions(this);
  }

  get capacity(): number {
    return this.#capacity;
  }

  /** How many keys had to spill even when the index was new. */
  get collisions(): number {
    return this.#collisions;
  }

  get isFull(): boolean {
    return this.#hints.size >= this.#capacity;
  }

  hintFor(token: unknown): number | undefined {
    return this.#hints.get(token);
  }

  add(token: unknown, ticket: number): void {
    this.#hints.set(token, ticket);
  }

  /**
   * Only the edit that built the index may raise its capacity: no version can see it yet. Writes
   * that fill it pay for a new one, so an index that has left a key without a hint stays full.
   */
  extend(capacity: number, owner: Owner): void {
    if (owner !== null && owner === this.#owner)
      this.#capacity = Math.max(this.#capacity, capacity);
  }

  countWrite(): void {
    this.#writes++;
  }

  /** Uses up the writes counted so far, if there are at least `price` of them. */
  spend(price: number): boolean {
    if (this.#writes < price) return false;
    this.#writes = 0;
    return true;
  }
}
