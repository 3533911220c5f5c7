import { ARRAY, DATE, REFERENCE, STRING, kindOf, pairsOf } from './kind.js';

const MAX_ITEMS = 6;
const MAX_LENGTH = 100;

/** A value in a few words, for messages. Safe on huge and cyclic values. */
export function show(value: unknown, depth = 3): string {
  const kind = kindOf(value);
  let text: string;
  if (kind === STRING || kind === DATE) text = JSON.stringify(value);
  else if (kind < DATE) text = typeof value === 'bigint' ? `${value}n` : String(value);
  else if (kind === REFERENCE) text = `<${(value as object).constructor?.name}>`;
  else {
    const items = kind > ARRAY ? pairsOf(value as object, kind) : (value as unknown[]);
    const shown = Array.from(items.slice(0, depth && MAX_ITEMS), (item) =>
      (kind > ARRAY ? (item as unknown[]) : [item]).map((part) => show(part, depth - 1)).join(': '),
    );
    if (shown.length < items.length) shown.push('…');
    text = kind > ARRAY ? `{${shown.join(', ')}}` : `[${shown.join(', ')}]`;
  }
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}
