// One step of a path, through a dictionary, a plain object or an array.
import type { Dictionary } from '../dictionary/dictionary.js';
import { ABSENT } from '../dictionary/operations.js';
import type { Kind } from '../keys/kind.js';
import { show } from '../keys/show.js';
import type { PlainRecord } from '../keys/term.js';

type AnyDictionary = Dictionary<unknown, unknown>;

/** The index that a step is or spells, as `'0'` does and `'00'` does not, or else -1. */
export function indexOf(step: unknown): number {
  const index = typeof step === 'string' && String(+step) === step ? +step : step;
  return Number.isInteger(index) && (index as number) >= 0 ? (index as number) : -1;
}

export function isName(step: unknown): step is PropertyKey {
  return typeof step === 'string' || typeof step === 'number' || typeof step === 'symbol';
}

export function showPath(path: readonly unknown[]): string {
  return `[${path.map((step) => show(step)).join(', ')}]`;
}

/** `ABSENT` if there is none, or if `parent` is no container. */
export function childOf(parent: unknown, kind: Kind, step: unknown): unknown {
  if (kind === 'dictionary') return (parent as AnyDictionary).get(step, ABSENT);
  if (kind === 'record') {
    const record = parent as PlainRecord;
    return isName(step) && Object.hasOwn(record, step) ? record[step] : ABSENT;
  }
  const array = parent as unknown[];
  const index = kind === 'array' ? indexOf(step) : -1;
  return index >= 0 && index < array.length ? array[index] : ABSENT;
}

export function withChild(parent: unknown, kind: Kind, step: unknown, child: unknown): unknown {
  if (kind === 'dictionary') return (parent as AnyDictionary).set(step, child);
  if (kind === 'array') {
    const array = [...(parent as unknown[])];
    array[indexOf(step)] = child;
    return array;
  }
  const record = copyOf(parent as PlainRecord);
  putProperty(record, step as PropertyKey, child);
  return record;
}

export function withoutChild(parent: unknown, kind: Kind, step: unknown): unknown {
  if (kind === 'dictionary') return (parent as AnyDictionary).remove(step);
  if (kind === 'array') {
    const array = [...(parent as unknown[])];
    array.splice(indexOf(step), 1);
    return array;
  }
  const record = copyOf(parent as PlainRecord);
  delete record[step as PropertyKey];
  return record;
}

export function copyOf(record: PlainRecord): PlainRecord {
  return Object.getPrototypeOf(record) ? { ...record } : Object.assign(Object.create(null), record);
}

/** Assigning a new property would call an inherited setter, such as that of `__proto__`. */
export function putProperty(record: PlainRecord, name: PropertyKey, value: unknown): void {
  if (Object.hasOwn(record, name)) {
    record[name] = value;
  } else {
    const open = { writable: true, enumerable: true, configurable: true };
    Object.defineProperty(record, name, { value, ...open });
  }
}
