// Each stated cost, timed at two sizes.
import { count, duration, ratio, table } from '../format.js';
import { growthLimit, type Growth } from '../growth.js';
import type { Blocks, Options, Run } from '../part.js';
import { inTurns } from '../process.js';
import type { Times } from '../race.js';
import { scenarioJob } from '../races.js';
import { COSTS } from '../scenarios/costs.js';
import { atMost, verdicts } from '../verdicts.js';

type Group = keyof typeof COSTS;

const GROUPS: Record<Group, { stated: Growth; sizes: number[]; unit: string }> = {
  queries: { stated: 'flat', sizes: [2000, 200_000], unit: 'entries' },
  nested: { stated: 'flat', sizes: [2000, 200_000], unit: 'entries' },
  json: { stated: 'linear', sizes: [100_000, 1_000_000], unit: 'entries' },
  'large numbers': { stated: 'linear', sizes: [4000, 40_000], unit: 'keys' },
  'long strings': { stated: 'linear', sizes: [200, 2000], unit: 'keys' },
  'shared parts': { stated: 'linear', sizes: [20, 200], unit: 'levels' },
};

interface Cost {
  backend: string;
  operation: string;
  times: number[];
  growth: number;
  limit: number;
}

function measure(run: Run, group: Group, backend: string): Cost[] {
  const { stated, sizes } = GROUPS[group];
  const [small, large] = run<Times[]>(
    inTurns(sizes.map((size) => scenarioJob(group, backend, size))),
  );
  return Object.keys(small).map((operation) => {
    const times = [small[operation] ?? NaN, large[operation] ?? NaN];
    const growth = times[1] / times[0];
    return { backend, operation, times, growth, limit: growthLimit(stated, sizes) };
  });
}

const labelOf = ({ backend, operation }: Cost) => `\`${backend}\`, ${operation}`;

function costTable(group: Group, costs: Cost[]): string {
  const { sizes, unit } = GROUPS[group];
  return table(
    ['backend', 'operation', ...sizes.map((size) => `${count(size)} ${unit}`), 'growth'],
    costs.map(({ backend, operation, times, growth }) => [
      backend,
      operation,
      ...times.map(duration),
      ratio(growth),
    ]),
  );
}

function summary(costs: Cost[]): string {
  const steep = costs.filter(({ growth, limit }) => growth > limit).map(labelOf);
  const exceptions = steep.length > 0 ? `, except for ${steep.join('; ')}` : '';
  return `Each cost that is [timed at two sizes](benchmarks.md#how-costs-grow) grows as the docs state${exceptions}.`;
}

export function costs(run: Run, { backends }: Options): Blocks {
  const isChosen = (name: string) => backends?.some((backend) => backend === name) ?? true;
  const groups = (Object.keys(GROUPS) as Group[]).map((group) => {
    const names = Object.keys(COSTS[group]).filter(isChosen);
    return { group, costs: names.flatMap((backend) => measure(run, group, backend)) };
  });
  const all = groups.flatMap(({ costs }) => costs);
  return {
    ...Object.fromEntries(groups.map(({ group, costs }) => [group, costTable(group, costs)])),
    'cost summary': summary(all),
    ...verdicts(all.map((cost) => atMost(labelOf(cost), cost.growth, cost.limit, ratio))),
  };
}
