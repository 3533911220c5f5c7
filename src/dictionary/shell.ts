// All that outside tools see of a dictionary: consoles, deep equality, deep copies, deep freezes
// and reactive proxies. Its own properties are data, and one function in which every walk ends:
//
//   { backend: { name, operations() }, data }
//
// They are not #private, or deep equality would find any two dictionaries alike. The function also
// makes `structuredClone` refuse a dictionary, in place of giving back a bare state.
import { kindOf } from '../keys/kind.js';
import { listOf, type Operations } from './operations.js';

/** How the dictionaries of one module reach its operations. */
export interface Link<K, V> {
  readonly name: string;
  operations(): Operations<K, V>;
  /** Not enumerable, and so absent from a deep copy, such as lodash makes. */
  readonly isOriginal?: true;
}

export function linkTo<K, V>(name: string, operations: () => Operations<K, V>): Link<K, V> {
  return Object.defineProperty({ name, operations }, 'isOriginal', { value: true });
}

/** Whether a state may keep its entries where no walk finds them, such as in #private fields. */
export function isOpaque(state: unknown): boolean {
  return !Array.isArray(state) && kindOf(state) !== 'record';
}

export type Maker = new <K, V>(ops: Operations<K, V>, state: unknown) => Shell<K, V>;

/**
 * Makes the instances of a subclass of `Shell`. The subclass's own constructor would call up a chain
 * of others, at a twentieth of the cost of a write.
 */
export function makerOf({ prototype }: { prototype: object }): Maker {
  function Dictionary(
    this: Record<string, unknown>,
    ops: Operations<unknown, unknown>,
    state: unknown,
  ): void {
    this.backend = ops.link;
    this.data = state;
    if (ops.isOpaque === true) Object.defineProperty(this, 'list', LIST);
  }
  // Consoles show this name, and a minifier would take the function's own.
  Object.defineProperty(Dictionary, 'name', { value: 'Dictionary' });
  return Object.assign(Dictionary, { prototype }) as unknown as Maker;
}

/** Holds a module's operations and one state. */
export abstract class Shell<K, V> {
  declare private readonly backend: Link<K, V>;
  declare private readonly data: unknown;
  /** Beside an opaque state, the entries, for deep equality to compare and a deep copy to keep. */
  declare private readonly list?: [K, V][];

  get ops(): Operations<K, V> {
    return this.backend.operations();
  }

  /** `in` is answered by the link's hidden class, and so costs nothing where a read would. */
  get state(): unknown {
    return 'isOriginal' in this.backend ? this.data : this.stateOfCopy();
  }

  /**
   * A copied state can be walked but not searched, since keys by reference are now other objects
   * and #private fields are gone. So one is built afresh, when the copy is first used.
   */
  private stateOfCopy(): unknown {
    const { ops } = this;
    if (!rebuilt.has(this)) rebuilt.set(this, ops.from(this.list ?? listOf(ops.cursor(this.data))));
    return rebuilt.get(this);
  }

  /** For consoles: a Map under the module's name. A browser's shows it on a click. */
  get contents(): Map<K, V> {
    const { name } = this.backend;
    const Named = { [name]: class extends Map<K, V> {} }[name];
    return Object.defineProperty(new Named(entriesOf(this)), Symbol.toStringTag, { value: name });
  }

  [Symbol.for('nodejs.util.inspect.custom')](): Map<K, V> {
    return this.contents;
  }

  /** Keeps Vue from wrapping the state in proxies, which would be other keys and other nodes. */
  get __v_skip(): true {
    return true;
  }
}

const rebuilt = new WeakMap<object, unknown>();
const lists = new WeakMap<object, unknown[]>();

function entriesOf<K, V>({ ops, state }: Shell<K, V>): [K, V][] {
  return listOf(ops.cursor(state));
}

/** The same list at each read, or a check for mutations, as Redux makes, would see one. */
const LIST = {
  enumerable: true,
  get(this: Shell<unknown, unknown>): unknown[] {
    if (!lists.has(this)) lists.set(this, entriesOf(this));
    return lists.get(this)!;
  },
};
