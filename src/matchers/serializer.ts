import { isDictionary, termKey } from '../index.js';
import { isSet } from '../set/index.js';
import { rowsOf, type Row } from './rows.js';

/**
 * Prints dictionaries and sets in snapshots as a console does, one entry a line. Those of
 * unspecified order are printed in `termKey`'s order, so that a snapshot does not depend on hashes.
 *
 * @example
 * expect.addSnapshotSerializer(dictionarySerializer);
 */
export const dictionarySerializer = {
  test: (value: unknown): boolean => isDictionary(value) || isSet(value),

  serialize<Config extends { indent: string; maxDepth: number; min: boolean }, Refs>(
    value: unknown,
    config: Config,
    indentation: string,
    depth: number,
    refs: Refs,
    print: (
      value: unknown,
      config: Config,
      indentation: string,
      depth: number,
      refs: Refs,
    ) => string,
  ): string {
    if (!isDictionary(value) && !isSet(value)) return String(value);
    const { name, order } = value.module;
    const ancestors = refs as unknown[];
    if (ancestors.includes(value)) return '[Circular]';
    if (depth >= config.maxDepth) return `[${name}]`;

    const inner = indentation + config.indent;
    const within = [...ancestors, value] as Refs;
    const lineOf = (row: Row): string =>
      row.map((part) => print(part, config, inner, depth + 1, within)).join(' => ');
    const rows = rowsOf(value);
    const lines = order === 'unspecified' ? sortedLines(rows, lineOf) : rows.map(lineOf);
    const title = `${name}(${value.size})`;
    if (config.min || lines.length === 0) return `${title} {${lines.join(', ')}}`;
    return `${title} {\n${lines.map((line) => `${inner}${line},\n`).join('')}${indentation}}`;
  },
};

/** By key, or by their text where a cycle leaves the keys without an order. */
function sortedLines(rows: Row[], lineOf: (row: Row) => string): string[] {
  try {
    rows.sort((a, b) => termKey.compare(a[0], b[0]));
  } catch {
    return rows.map(lineOf).sort();
  }
  return rows.map(lineOf);
}
