// What the Dictionary interface costs, and what it costs to use many modules in one process.
import type { Request } from '../children/workloads.js';
import { count, geometricMean, percent, table } from '../format.js';
import type { Blocks, Options, Run } from '../part.js';
import { inTurns, type Job } from '../process.js';
import type { Times } from '../race.js';
import { NINE } from '../workloads.js';

const extra = (a: Times, b: Times) =>
  percent(geometricMean(NINE.map((w) => (a[w] ?? NaN) / (b[w] ?? NaN))));

export function overhead(
  run: Run,
  { backends = ['Dict', 'GbTree', 'MapDict'], kinds = ['words'], sizes = [1000, 100_000] }: Options,
): Blocks {
  const rows = [];
  for (const name of backends) {
    for (const size of sizes) {
      for (const kind of kinds) {
        const inMode = (mode?: Request['mode']): Job => {
          const request: Request = { name, kind, size, workloads: NINE, mode };
          return { child: 'workloads', request };
        };
        const [alone, callbacks, mixed] = run<Times[]>(
          inTurns([inMode(), inMode('callbacks'), inMode('mixed')]),
        );
        rows.push([name, count(size), kind, extra(alone, callbacks), extra(mixed, alone)]);
      }
    }
  }
  return {
    overhead: table(
      ['backend', 'entries', 'keys', 'interface over callbacks', 'mixed over alone'],
      rows,
    ),
  };
}
