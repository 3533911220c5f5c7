import { ARRAY, BYTES, DATE, DICTIONARY, RECORD, REFERENCE, kindOf, pairsOf } from './kind.js';

const MAX_ITEMS = 6;
const MAX_LENGTH = 100;

/** A value in a few words, for messages. Safe on huge and cyclic values. */
export function show(value: unknown, depth = 3): string {
  const text = describe(value, depth);
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

function describe(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MAX_LENGTH));
  if (typeof value === 'bigint') return `${value}n`;
  const kind = kindOf(value);
  if (kind < DATE) return String(value);
  if (kind === DATE) return `Date(${(value as Date).toJSON()})`;
  if (kind === REFERENCE) return `<${(value as object).constructor?.name}>`;
  const isList = kind === ARRAY || kind === BYTES;
  const items = isList ? (value as unknown[]) : pairsOf(value as object, kind);
  const shown = Array.from(items.slice(0, depth && MAX_ITEMS), (item) =>
    kind === RECORD || kind === DICTIONARY
      ? (item as unknown[]).map((part) => show(part, depth - 1)).join(': ')
      : show(item, depth - 1),
  );
  if (shown.length < items.length) shown.push('…');
  return isList ? `[${shown.join(', ')}]` : `{${shown.join(', ')}}`;
}
