// Reading the values that are written as a tag and a text.
import { show } from '../keys/show.js';
import { fromBase64, isBase64 } from './base64.js';
import { ODD_NUMBERS } from './format.js';
import { dateOf } from './iso-date.js';

/** Each `read` gives `undefined` for a text of another form. */
const LEAVES = {
  number: {
    form: `one of ${ODD_NUMBERS.join(', ')}`,
    read: (text: string) => (ODD_NUMBERS.includes(text) ? Number(text) : undefined),
  },
  bigint: {
    form: 'decimal digits',
    read: (text: string) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined),
  },
  date: { form: 'what toISOString gives, or null', read: dateOf },
  bytes: {
    form: 'base64',
    read: (text: string) => (isBase64(text) ? fromBase64(text) : undefined),
  },
};

export function readLeaf(tag: keyof typeof LEAVES, text: unknown): unknown {
  if (tag === 'date' && text === null) return new Date(NaN);
  const { form, read } = LEAVES[tag];
  const value = typeof text === 'string' ? read(text) : undefined;
  if (value !== undefined) return value;
  throw new TypeError(`the value of a ${tag} must be ${form}, got ${show(text)}`);
}
