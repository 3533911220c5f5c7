/** Markdown, by the name of the place in the docs where it stands. */
export type Tables = Record<string, string>;

export function table(header: string[], rows: string[][]): string {
  const widths = header.map((name, i) => Math.max(3, name.length, ...rows.map((r) => r[i].length)));
  const line = (row: string[]) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** A figure that was not measured is NaN, and leaves its cell empty. */
const orEmpty = (format: (n: number) => string) => (n: number) =>
  Number.isFinite(n) ? format(n) : '';

export const ratio = orEmpty((n) => n.toFixed(n < 9.995 ? 2 : n < 100 ? 1 : 0));
export const count = orEmpty((n) => Math.round(n).toLocaleString('en'));
export const duration = orEmpty((nanoseconds) => {
  if (nanoseconds < 1e3) return `${nanoseconds.toFixed(nanoseconds < 100 ? 1 : 0)} ns`;
  return nanoseconds < 1e6 ? `${ratio(nanoseconds / 1e3)} µs` : `${ratio(nanoseconds / 1e6)} ms`;
});

export const code = (text: string) => `\`${text}\``;
