export function table(header, rows) {
  const cells = [header, ...rows].map((row) => row.map(String));
  const widths = header.map((_, i) => Math.max(3, ...cells.map((row) => row[i].length)));
  const line = (row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  return [
    line(cells[0]),
    line(widths.map((width) => '-'.repeat(width))),
    ...cells.slice(1).map(line),
  ].join('\n');
}

export function geometricMean(numbers) {
  return Math.exp(numbers.reduce((sum, n) => sum + Math.log(n), 0) / numbers.length);
}

export const ratio = (n) => n.toFixed(n < 9.995 ? 2 : n < 100 ? 1 : 0);
export const count = (n) => n.toLocaleString('en');
export const percent = (n) => `${n >= 1 ? '+' : ''}${Math.round(100 * (n - 1))}%`;
