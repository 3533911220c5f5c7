import { Digraph, type GraphData } from '../graph/index.js';
import { isReference, kindOf } from '../keys/kind.js';
import { show } from '../keys/show.js';
import { setsOf } from '../set/index.js';
import { FORMAT, NEWEST_VERSION, TAGS, isReserved, type Tag } from './format.js';
import { readLeaf } from './leaves.js';
import { Names, type ModulesAndCodecs } from './names.js';
import { Place, type Step } from './place.js';

type Node = Record<string, unknown>;
type Pair = [unknown, unknown];
type Sized = { readonly size: number };

/**
 * The value that `encode` wrote. Malformed data is a `TypeError` that shows the path and the cause.
 * A module under a built-in one's name, as in `{ Dict: GbTree }`, reads what that one wrote.
 * `T` is your word for the value's type, and is not checked. Linear in the data's size.
 *
 * @example
 * const state = decode<State>(JSON.parse(text), { Headers });
 */
export function decode<T = unknown>(data: unknown, modules: ModulesAndCodecs = {}): T {
  const names = new Names(modules, 'reading');
  const { version, value, shared = [] } = checkHeader(data);
  const place = new Place();
  const reader = new Reader(names, place, version, shared);
  return place.explain('decode', () => reader.readAll(value)) as T;
}

function checkHeader(data: unknown): { version: number; value: unknown; shared?: unknown[] } {
  const header = data as Node;
  if (kindOf(data) !== 'record' || header.format !== FORMAT) {
    const hint = typeof data === 'string' ? ': for text use JSON.parse first' : '';
    throw new TypeError(`decode needs data that encode wrote, got ${show(data)}${hint}`);
  }
  const { version, value, shared } = header;
  if (version !== 1 && version !== NEWEST_VERSION) {
    const isLater = typeof version === 'number' && version > NEWEST_VERSION;
    throw new TypeError(
      `Cannot decode format version ${show(version)}, only versions 1 and ${NEWEST_VERSION}${isLater ? ': upgrade ec-dictionary' : ''}`,
    );
  }
  const fields = ['format', 'version', 'value', ...(Array.isArray(shared) ? ['shared'] : [])];
  const problem = problemWith(header, fields);
  if (problem) throw new TypeError(`Cannot decode data that ${problem}`);
  return { version, value, shared: shared as unknown[] | undefined };
}

/** What keeps a node from having exactly these fields. */
function problemWith(node: Node, fields: string[]): string | undefined {
  const missing = fields.find((name) => !Object.hasOwn(node, name));
  if (missing) return `lacks the field ${show(missing)}`;
  const extra = Object.keys(node).find((name) => !fields.includes(name));
  return extra === undefined ? undefined : `cannot have ${show(extra)}: ${show(node[extra])}`;
}

class Reader {
  /** Structured cloning can carry one object to many places, which would cost exponential time. */
  private readonly visited = new Set<object>();
  /** By index. `undefined` while the part is being read. */
  private readonly parts = new Map<number, { result: unknown; height: number } | undefined>();

  constructor(
    private readonly names: Names,
    private readonly place: Place,
    private readonly version: number,
    private readonly shared: unknown[],
  ) {}

  readAll(root: unknown): unknown {
    const value = this.read(root);
    if (this.parts.size === this.shared.length) return value;
    const unused = this.shared.findIndex((_, i) => !this.parts.has(i));
    throw new TypeError(`nothing refers to shared[${unused}]`);
  }

  private read(node: unknown): unknown {
    if (node === null || typeof node === 'string' || typeof node === 'boolean') return node;
    if (typeof node === 'number' && Number.isFinite(node)) return node;
    const kind = kindOf(node);
    if (kind !== 'array' && kind !== 'record') throw new TypeError(`${show(node)} is not JSON`);
    const isTagged = kind === 'record' && '$' in (node as Node) && Object.hasOwn(node as Node, '$');
    const tag = isTagged ? tagOf(node as Node, this.version) : kind;
    // A set's node is seen twice only if its list is.
    if (tag !== 'set') this.visit(node as object);
    if (tag === 'shared') return this.readShared((node as Node).index);
    if (tag === 'undefined') return undefined;
    if (tag === 'number' || tag === 'bigint' || tag === 'date' || tag === 'bytes') {
      return readLeaf(tag, (node as Node).value);
    }
    const value = this.readContainer(tag, node as Node, this.place.enter());
    this.place.leave();
    return value;
  }

  private readContainer(tag: Tag | 'array' | 'record', node: Node, step: Step): unknown {
    switch (tag) {
      case 'array':
        return this.readItems(node as unknown as unknown[], step, 'property');
      case 'record':
        return this.readRecord(node, step);
      case 'object':
      case 'bare':
        return this.readEscaped(node, step, tag === 'bare' ? Object.create(null) : {});
      case 'dictionary':
        return this.readEntries(node, step, this.names.moduleOf(node.module).from);
      case 'nativeMap':
        return this.readEntries(node, step, (pairs) => new Map(pairs));
      case 'set':
        return this.readMembers(node, step, setsOf(this.names.moduleOf(node.module)).from);
      case 'nativeSet':
        return this.readMembers(node, step, (members) => new Set(members));
      case 'codec':
        return this.readByCodec(node, step);
      default: {
        const module = this.names.moduleOf(node.module);
        return Digraph.fromJSON(this.read(node.data) as GraphData, { module });
      }
    }
  }

  private part(node: unknown, step: Step, role: Step['role'], at: unknown): unknown {
    step.role = role;
    step.at = at;
    const value = this.read(node);
    step.role = 'none';
    return value;
  }

  private visit(node: object): void {
    const { size } = this.visited;
    if (this.visited.add(node).size > size) return;
    throw new TypeError('the data holds this very object twice');
  }

  private list(node: Node, field: string): unknown[] {
    const list = node[field];
    if (!Array.isArray(list)) throw new TypeError(`${field} must be a list, got ${show(list)}`);
    this.visit(list);
    return list;
  }

  private readShared(index: unknown): unknown {
    if (typeof index !== 'number' || !Object.hasOwn(this.shared, index)) {
      throw new TypeError(`the data has no shared[${show(index)}]`);
    }
    const part = this.parts.get(index);
    if (part) {
      this.place.reach(part.height);
      return part.result;
    }
    if (this.parts.has(index)) throw new TypeError(`shared[${index}] contains itself`);
    const node = this.shared[index];
    // A chain of references would deepen the stack without deepening the value.
    if (!isReference(node) || (node as Node).$ === 'shared') {
      throw new TypeError(`shared[${index}] must be an object of its own, got ${show(node)}`);
    }
    this.parts.set(index, undefined);
    const outer = this.place.startMeasuring();
    const result = this.read(node);
    this.parts.set(index, { result, height: this.place.heightSince(outer) });
    return result;
  }

  private readItems(list: unknown[], step: Step, role: Step['role']): unknown[] {
    const items = [...list];
    for (let i = 0; i < items.length; i++) items[i] = this.part(items[i], step, role, i);
    return items;
  }

  private readRecord(node: Node, step: Step): Node {
    const record: Node = {};
    for (const name of Object.keys(node)) {
      if (isReserved(name))
        throw new TypeError(`an object with ${name} must be written as entries`);
      record[name] = this.part(node[name], step, 'property', name);
    }
    return record;
  }

  private readEscaped(node: Node, step: Step, record: Node): Node {
    for (const [i, entry] of this.list(node, 'entries').entries()) {
      const [name, child] = pairOf(entry, i);
      if (typeof name !== 'string' || Object.hasOwn(record, name)) {
        throw new TypeError(`entry ${i} needs a name of its own, got ${show(name)}`);
      }
      const value = this.part(child, step, 'property', name);
      const open = { writable: true, enumerable: true, configurable: true };
      Object.defineProperty(record, name, { value, ...open });
    }
    return record;
  }

  private readEntries(node: Node, step: Step, from: (pairs: Pair[]) => Sized): unknown {
    const pairs = Array.from(this.list(node, 'entries'), (entry, i): Pair => {
      const pair = pairOf(entry, i);
      const key = this.part(pair[0], step, 'key', i);
      return [key, this.part(pair[1], step, 'value', key)];
    });
    return withoutRepeats(pairs, from, ([key]) => key);
  }

  private readMembers(node: Node, step: Step, from: (members: unknown[]) => Sized): unknown {
    const members = this.readItems(this.list(node, 'members'), step, 'key');
    return withoutRepeats(members, from, (member) => member);
  }

  private readByCodec(node: Node, step: Step): unknown {
    const codec = this.names.codecOf(node.name);
    step.role = 'codec';
    step.at = node.name;
    return codec.decode(this.read(node.value));
  }
}

function tagOf(node: Node, version: number): Tag {
  const tag = node.$ as Tag;
  if (typeof tag !== 'string' || !Object.hasOwn(TAGS, tag) || TAGS[tag].since > version) {
    throw new TypeError(`${show(tag)} is no tag of this format, in version ${version}`);
  }
  const { fields } = TAGS[tag];
  const problem = !isAsWritten(node, fields) && problemWith(node, ['$', ...fields]);
  if (problem) throw new TypeError(`the ${tag} ${problem}`);
  return tag;
}

/** A quick test that a node has its fields, which it passes if they are in `encode`'s order. */
function isAsWritten(node: Node, fields: string[]): boolean {
  let count = 0;
  for (const name in node) {
    if (name !== (count === 0 ? '$' : fields[count - 1])) return false;
    if (!Object.prototype.hasOwnProperty.call(node, name)) return false;
    count++;
  }
  return count === fields.length + 1;
}

function pairOf(entry: unknown, index: number): unknown[] {
  if (Array.isArray(entry) && entry.length === 2) return entry;
  throw new TypeError(`entry ${index} must be a [key, value] pair, got ${show(entry)}`);
}

/** The collection of these items, unless it takes two of their keys for one. */
function withoutRepeats<T>(
  items: T[],
  from: (items: T[]) => Sized,
  keyOf: (item: T) => unknown,
): Sized {
  const collection = from(items);
  if (collection.size === items.length) return collection;
  let distinct = 0;
  for (let repeating = items.length; repeating - distinct > 1;) {
    const count = (distinct + repeating) >> 1;
    if (from(items.slice(0, count)).size === count) distinct = count;
    else repeating = count;
  }
  throw new TypeError(`the key ${show(keyOf(items[distinct]))} is there twice`);
}
