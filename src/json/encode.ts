import type { Digraph } from '../graph/index.js';
import type { Dictionary } from '../index.js';
import { isReference } from '../keys/kind.js';
import { show } from '../keys/show.js';
import { toBase64 } from './base64.js';
import type { Codec } from './codec.js';
import { FORMAT, TAGS, isReserved, type Encoded, type Json, type Tag } from './format.js';
import { Gifts } from './gifts.js';
import { isoOf } from './iso-date.js';
import { Names, moduleUnder, type ModulesAndCodecs } from './names.js';
import { Numbering } from './numbering.js';
import { Place, type Step } from './place.js';
import { refusalOf, shapeOf, type Shape } from './shapes.js';

/**
 * A value as plain data, for `decode`. Dictionaries, sets and graphs keep their module and order.
 * Anything that would be lost is a `TypeError` that shows its path. Linear in the value's size.
 *
 * @example
 * localStorage.setItem('state', JSON.stringify(encode(state, { Headers })));
 */
export function encode(value: unknown, modules: ModulesAndCodecs = {}): Encoded {
  const place = new Place();
  const writer = new Writer(new Names(modules, 'writing'), place);
  const root = place.explain('encode', () => writer.write(value));
  const data: Encoded = { format: FORMAT, version: writer.version, value: root };
  if (writer.repeated.size > 0) data.shared = moveOut(writer.repeated, root);
  return data;
}

interface Collection {
  forEach(visit: (value: unknown, key: unknown) => void): void;
}

/** Writes each object once. One that is met again gives the very same node. */
class Writer {
  /** The oldest version of the format that has all the tags used. */
  version = 1;
  readonly repeated = new Set<Json>();
  /** The objects in the order of `nodes` and `heights`. A node is `null` while it is being written. */
  private readonly seen = new Numbering();
  private readonly nodes: Json[] = [];
  private readonly heights: number[] = [];
  private readonly gifts = new Gifts();
  /** How many codecs' results the walk is inside. */
  private codecDepth = 0;

  constructor(
    private readonly names: Names,
    private readonly place: Place,
  ) {}

  /** `giver` names the codec that gave the value, which is not asked about it again. */
  write(value: unknown, giver?: string): Json {
    if (!isReference(value)) return this.writeByCodec(value, giver) ?? this.writeAsIs(value, giver);
    const { nodes, heights, place } = this;
    const known = this.seen.add(value);
    if (known !== undefined && nodes[known] === null) throw new TypeError('it contains itself');
    if (known !== undefined && !this.gifts.isReused(value)) {
      place.reach(heights[known]);
      this.repeated.add(nodes[known]);
      return nodes[known];
    }
    const index = known ?? nodes.length;
    nodes[index] = null;
    heights[index] = 0;
    const outer = place.startMeasuring();
    nodes[index] = this.writeByCodec(value, giver) ?? this.writeAsIs(value, giver);
    heights[index] = place.heightSince(outer);
    if (this.codecDepth > 0) this.gifts.note(value);
    return nodes[index];
  }

  private writeByCodec(value: unknown, giver: string | undefined): Json | undefined {
    if (this.names.codecs.size === 0) return undefined;
    for (const [name, codec] of this.names.codecs) {
      if (name === giver || !passes(codec, name, value)) continue;
      Object.assign(this.place.enter(), { role: 'codec', at: name });
      const saved = codec.encode(value);
      if (isReference(saved) && saved === value) throw new TypeError('the codec gave it back');
      this.codecDepth++;
      const node = { $: this.use('codec'), name, value: this.write(saved, name) };
      this.codecDepth--;
      this.place.leave();
      return node;
    }
    return undefined;
  }

  private use(tag: Tag): Tag {
    this.version = Math.max(this.version, TAGS[tag].since);
    return tag;
  }

  private writeAsIs(value: unknown, giver: string | undefined): Json {
    if (!isReference(value) && typeof value !== 'symbol') return writePrimitive(value);
    const shape = isReference(value) && shapeOf(value);
    if (shape) return this.writeObject(value, shape);
    const isItsOwn = giver !== undefined && passes(this.names.codecOf(giver), giver, value);
    if (!isItsOwn) throw refusalOf(value);
    throw new TypeError(
      `${giver} is not asked about what it has just given: wrap that in its encode, as in [value]`,
    );
  }

  private writeObject(value: object, shape: Shape): Json {
    if (shape === 'bytes') return { $: shape, value: toBase64(value as Uint8Array) };
    if (shape === 'date') {
      const time = Date.prototype.getTime.call(value);
      return { $: shape, value: Number.isNaN(time) ? null : isoOf(time) };
    }
    const node = this.writeContainer(value, shape, this.place.enter());
    this.place.leave();
    return node;
  }

  private writeContainer(value: object, shape: Shape, step: Step): Json {
    const { names } = this;
    switch (shape) {
      case 'record':
        return this.writeRecord(value as Record<string, unknown>, step);
      case 'array':
        return this.writeArray(value as unknown[], step);
      case 'dictionary': {
        const module = names.nameOf((value as Dictionary<unknown, unknown>).module);
        return { $: shape, module, entries: this.writeEntries(value as Collection, step) };
      }
      case 'set': {
        const module = names.nameOf(moduleUnder(value));
        return { $: shape, module, members: this.writeMembers(value as Collection, step) };
      }
      case 'nativeMap':
        return { $: this.use(shape), entries: this.writeEntries(value as Collection, step) };
      case 'nativeSet':
        return { $: this.use(shape), members: this.writeMembers(value as Collection, step) };
      default: {
        const graph = value as Digraph;
        return { $: shape, module: names.nameOf(graph.module), data: this.write(graph.toJSON()) };
      }
    }
  }

  private part(value: unknown, step: Step, role: Step['role'], at: unknown): Json {
    step.role = role;
    step.at = at;
    return this.write(value);
  }

  private writeArray(array: unknown[], step: Step): Json {
    const node = [...array];
    for (let i = 0; i < node.length; i++) node[i] = this.part(node[i], step, 'property', i);
    return node as Json[];
  }

  private writeRecord(record: Record<string, unknown>, step: Step): Json {
    const names = Object.keys(record);
    const isBare = !Object.getPrototypeOf(record);
    if (isBare || names.some(isReserved)) {
      const entries = names.map((name) => [name, this.part(record[name], step, 'property', name)]);
      return { $: isBare ? 'bare' : 'object', entries };
    }
    const node = { ...record };
    for (const name of names) node[name] = this.part(node[name], step, 'property', name);
    return node as Json;
  }

  private writeEntries(map: Collection, step: Step): Json {
    const entries: Json[] = [];
    map.forEach((value, key) => {
      const keyNode = this.part(key, step, 'key', entries.length);
      entries.push([keyNode, this.part(value, step, 'value', key)]);
    });
    return entries;
  }

  private writeMembers(set: Collection, step: Step): Json {
    const members: Json[] = [];
    set.forEach((member) => members.push(this.part(member, step, 'key', members.length)));
    // Without the room that `push` has left, which is most of a small set's node.
    return members.slice();
  }
}

function passes(codec: Codec, name: string, value: unknown): boolean {
  try {
    return codec.test(value);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : show(cause);
    throw new TypeError(`${name}'s test must take any value, but threw: ${reason}`, { cause });
  }
}

function writePrimitive(value: unknown): Json {
  if (typeof value === 'bigint') return { $: 'bigint', value: String(value) };
  if (value === undefined) return { $: 'undefined' };
  if (Object.is(value, -0)) return { $: 'number', value: '-0' };
  if (typeof value !== 'number' || Number.isFinite(value)) return value as Json;
  return { $: 'number', value: String(value) };
}

/** Replaces the repeated nodes below `root` with references, and returns the list they refer to. */
function moveOut(repeated: Set<Json>, root: Json): Json[] {
  const shared: Json[] = [];
  const indices = new Map<Json, number>();

  function replace(node: Json): Json {
    if (!isReference(node)) return node;
    if (!indices.has(node)) {
      if (Array.isArray(node)) node.forEach((item, i) => (node[i] = replace(item)));
      else for (const name of Object.keys(node)) node[name] = replace(node[name]);
      if (!repeated.has(node)) return node;
      indices.set(node, shared.push(node) - 1);
    }
    return { $: 'shared', index: indices.get(node)! };
  }

  replace(root);
  return shared;
}
