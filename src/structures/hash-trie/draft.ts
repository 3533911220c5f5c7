import { BLANK, CHILD_MAP, ENTRY_MAP, FIRST, SIZE, type Node } from './node.js';

/**
 * Puts one node together after another, digit by rising digit. Entries fill it from the front and
 * children from the back, which is the order that a node has them in.
 */
export class Draft {
  private readonly slots = BLANK.slice() as Node;
  private front = 0;
  private back = 0;

  get size(): number {
    return this.slots[SIZE];
  }

  start(): void {
    const { slots } = this;
    slots[ENTRY_MAP] = slots[CHILD_MAP] = slots[SIZE] = 0;
    this.front = FIRST;
    this.back = slots.length;
  }

  addEntry(bit: number, key: unknown, value: unknown): void {
    const { slots } = this;
    slots[this.front++] = key;
    slots[this.front++] = value;
    slots[ENTRY_MAP] |= bit;
    slots[SIZE]++;
  }

  /** A child holds at least two entries, so a lone one moves up. */
  addChild(bit: number, child: Node): void {
    if (child[SIZE] === 1) this.addEntry(bit, child[FIRST], child[FIRST + 1]);
    if (child[SIZE] <= 1) return;
    const { slots } = this;
    slots[--this.back] = child;
    slots[CHILD_MAP] |= bit;
    slots[SIZE] += child[SIZE];
  }

  finish(): Node {
    const { slots } = this;
    let { front, back } = this;
    while (back < slots.length) slots[front++] = slots[back++];
    return slots.slice(0, front) as Node;
  }
}
