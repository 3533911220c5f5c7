// A custom formatter answers in JsonML: `[tag, attributes, ...children]`, where a string is text.
import { isDictionary } from '../index.js';
import { isReference } from '../keys/kind.js';
import { rowsOf, type Collection, type Row } from '../matchers/rows.js';
import { isSet } from '../set/index.js';

type Markup = string | [string, object, ...Markup[]];

/** The most lines that one click opens, as in a console's own view of an array. */
const PAGE_SIZE = 100;

/** The rows from `start` up to `end`. */
class Page {
  constructor(
    readonly rows: Row[],
    readonly start = 0,
    readonly end = rows.length,
  ) {}
}

export const formatter = {
  /** A console asks this of every object. `null` leaves it to the next formatter. */
  header(value: unknown): Markup | null {
    try {
      if (value instanceof Page) return ['span', {}, `[${value.start} … ${value.end - 1}]`];
      if (!isDictionary(value) && !isSet(value)) return null;
      return ['span', {}, `${value.module.name}(${value.size})`];
    } catch {
      // It only looks like one of ours, as a prototype does, or cannot be looked at.
      return null;
    }
  },

  hasBody: (value: Collection | Page): boolean => value instanceof Page || !value.isEmpty,

  body(value: Collection | Page): Markup {
    const lines = linesOf(value instanceof Page ? value : new Page(rowsOf(value)));
    const style = 'list-style: none; margin: 0; padding-left: 1em';
    return ['ol', { style }, ...lines.map((line): Markup => ['li', {}, ...line])];
  },
};

/** A line for each row, or for each smaller page if the rows are too many. */
function linesOf({ rows, start, end }: Page): Markup[][] {
  let span = 1;
  while (span * PAGE_SIZE < end - start) span *= PAGE_SIZE;
  const lines: Markup[][] = [];
  for (let i = start; i < end; i += span) {
    lines.push(span === 1 ? lineOf(rows[i]) : [shown(new Page(rows, i, Math.min(i + span, end)))]);
  }
  return lines;
}

function lineOf(row: Row): Markup[] {
  return row.length === 1 ? [shown(row[0])] : [shown(row[0]), ' => ', shown(row[1])];
}

/**
 * Hands an object back to the console, so that no array of the user's is ever read as markup. A
 * primitive is spelt out: Firefox would draw nothing for `true` or `''`, and `'1'` as it does `1`.
 */
function shown(value: unknown): Markup {
  if (isReference(value)) return ['object', { object: value }];
  return ['span', { style: 'white-space: pre-wrap' }, literalOf(value)];
}

function literalOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}
