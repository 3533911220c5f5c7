// Each stated cost, timed at two sizes.
import type { Rules } from '../../src/command/racer/race.js';
import { BACKENDS } from '../libraries/index.js';
import { measure, type Figures } from '../measure.js';
import { code, count, duration, ratio, table, type Tables } from '../tables.js';

/** Each contender at each size is an entrant of one race, by this name. */
export const at = (size: number, contender: string) => `${contender} at ${size}`;

export function atTwoSizes(
  scenario: string,
  sizes: number[],
  contenders: string[],
  rules?: Partial<Rules>,
) {
  const requests = contenders.flatMap((contender) =>
    sizes.map((size) => [at(size, contender), { scenario, size, contender }]),
  );
  return measure(Object.fromEntries(requests), rules);
}

/** The two times, and the larger size's over the smaller's. */
export function growthCells(figures: Figures, sizes: number[], contender: string, event: string) {
  const [small, large] = sizes.map((size) => figures.of(at(size, contender), event));
  return [duration(small), duration(large), ratio(large / small)];
}

type Cost = [scenario: string, sizes: number[], contenders: string[]];

const COSTS: Record<string, Cost[]> = {
  logarithmic: [['queries', [2000, 200_000], BACKENDS]],
  linear: [
    ['largeNumbers', [4000, 40_000], ['Dict', 'MapDict']],
    ['longStrings', [200, 2000], ['Dict', 'MapDict']],
    ['sharedParts', [20, 200], ['Dict', 'MapDict', 'GbTree']],
  ],
  graphs: [['chain', [5000, 50_000], ['Digraph']]],
};

export async function growth(): Promise<Tables> {
  const tables: Tables = {};
  for (const [name, costs] of Object.entries(COSTS)) {
    const lines = [];
    for (const [scenario, sizes, contenders] of costs) {
      for (const contender of contenders) {
        const figures = await atTwoSizes(`costs/${scenario}`, sizes, [contender]);
        for (const event of figures.events) {
          const cells = growthCells(figures, sizes, contender, event);
          lines.push([code(contender), event, sizes.map(count).join(' and '), ...cells]);
        }
      }
    }
    tables[name] = table(['of', 'operation', 'sizes', 'smaller', 'larger', 'growth'], lines);
  }
  return tables;
}
