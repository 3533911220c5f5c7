// Writes each table into the docs, between <!-- its name --> and <!-- /its name -->.
import { readFileSync, writeFileSync } from 'node:fs';
import { fromRoot } from './builds.js';
import type { Tables } from './tables.js';

const PAGES = ['README.md', 'docs/benchmarks.md'].map(fromRoot);
const PLACE = /<!-- ([\w ]+) -->[^]*?<!-- \/\1 -->/g;

export function publish(tables: Tables): void {
  const unplaced = new Set(Object.keys(tables));
  for (const page of PAGES) {
    const filled = readFileSync(page, 'utf8').replace(PLACE, (old, name: string) =>
      unplaced.delete(name) ? `<!-- ${name} -->\n\n${tables[name]}\n\n<!-- /${name} -->` : old,
    );
    writeFileSync(page, filled);
  }
  if (unplaced.size > 0) throw new Error(`No page has a place for: ${[...unplaced].join(', ')}`);
}
