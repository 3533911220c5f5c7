// Comparing results by value across processes. Each sends an outline: a digest of its whole result,
// and of enough of its parts to say where two differ.
import { isDictionary, toTerm } from '../../index.js';
import { MEMBERS, isReference, kindOf } from '../../keys/kind.js';
import { show } from '../../keys/show.js';

export interface Outline {
  digest: number;
  text: string;
  parts?: [id: number, step: string, part: Outline][];
}

/** Ends a cycle too, at the same place whichever way it is entered. */
const MAX_DEPTH = 100;
/** Past this many parts, a value is only digested. */
const MAX_PARTS = 50_000;

type Parts = Iterable<readonly [key: unknown, value: unknown]>;

function* numbered(items: Iterable<unknown>): Parts {
  let index = 0;
  for (const item of items) yield [index++, item];
}

function* members(set: Iterable<unknown>): Parts {
  for (const member of set) yield [member, member];
}

/** What an object is and holds, with nothing of the backend that it is on. */
function open(object: object): [text: string, parts: Parts] {
  const iterable = object as Iterable<never>;
  if (isDictionary(object) || object instanceof Map) return ['a dictionary', iterable];
  if (MEMBERS in object || object instanceof Set) return ['a set', members(iterable)];
  if (typeof object === 'function') return ['a function', []];
  if (kindOf(object) === 'date') return [show(object), []];
  if (object instanceof RegExp || object instanceof Error) return [String(object), []];
  if (Symbol.iterator in object) return ['a list', numbered(iterable)];
  return ['an object', Object.entries(object)];
}

/** What an instance says that it stands for: its own fields may be a backend's state. */
function standIn(value: unknown): unknown {
  if (kindOf(value) !== 'reference') return value;
  const object = value as object;
  const method: unknown = Reflect.get(object, toTerm) ?? Reflect.get(object, 'toJSON');
  return typeof method === 'function' && !(MEMBERS in object) ? method.call(object) : value;
}

/** Whether its items are only made as they are asked for. A collection knows how many it has. */
function isLazy(object: object): object is Iterable<unknown> {
  if (!(Symbol.iterator in object)) return false;
  return typeof (Reflect.get(object, 'size') ?? Reflect.get(object, 'length')) !== 'number';
}

/** Does the work that a result has put off, in parts that are down to `depth` deep in it. */
export function walk(given: unknown, depth: number): void {
  const value = standIn(given);
  if (!isReference(value)) return;
  if (depth > 0) for (const [, part] of open(value)[1]) walk(part, depth - 1);
  else if (isLazy(value)) for (const _ of value);
}

function mix(hash: number, next: number): number {
  const product = Math.imul(hash ^ next, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function digestOf(text: string): number {
  let hash = text.length;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

/** `onLazy` hears how deep in the result each lazy part is. */
export function outline(result: unknown, onLazy?: (depth: number) => void): Outline {
  /** By depth, so that the versions of a history are not read again for what they share. */
  const known: Map<object, Outline>[] = [];
  let room = MAX_PARTS;

  function visit(given: unknown, depth: number, isShown: boolean): Outline {
    const value = standIn(given);
    if (!isReference(value)) {
      return { digest: digestOf(typeof value + String(value)), text: isShown ? show(value) : '' };
    }
    const seen = (known[depth] ??= new Map()).get(value);
    if (seen) return seen;
    if (isLazy(value)) onLazy?.(depth);
    const [text, contents] = open(value);
    const parts: Outline['parts'] = isShown && room > 0 ? [] : undefined;
    // A sum, which no order of the parts changes.
    let digest = digestOf(text);
    for (const [key, item] of depth < MAX_DEPTH ? contents : []) {
      const id = visit(key, depth + 1, false).digest;
      const part = visit(item, depth + 1, !!parts);
      digest = (digest + mix(mix(1, id), part.digest)) | 0;
      room -= parts?.push([id, show(key), part]) ? 1 : 0;
    }
    known[depth].set(value, { digest, text });
    return { digest, text, parts };
  }
  return visit(result, 0, true);
}

export interface Difference {
  /** Such as `result["pear"][0]`. */
  where: string;
  expected: string;
  actual: string;
}

/** The first place where two outlines with different digests differ. */
export function difference(expected?: Outline, actual?: Outline, where = 'result'): Difference {
  if (expected?.parts && actual?.parts && expected.text === actual.text) {
    const [ours, theirs] = [expected.parts, actual.parts].map(
      (parts) => new Map(parts.map(([id, , part]) => [id, part])),
    );
    for (const [id, step] of [...expected.parts, ...actual.parts]) {
      if (ours.get(id)?.digest === theirs.get(id)?.digest) continue;
      return difference(ours.get(id), theirs.get(id), `${where}[${step}]`);
    }
  }
  const suffix = expected?.text === actual?.text ? ' with other contents' : '';
  return {
    where,
    expected: expected?.text ?? 'nothing',
    actual: (actual?.text ?? 'nothing') + suffix,
  };
}
