// The headline rows on other engines.
import { cell, count, table, times } from '../format.js';
import type { Backend } from '../libraries/index.js';
import { machineOf } from '../machine.js';
import type { Blocks, Options, Run } from '../part.js';
import type { Engine } from '../process.js';
import { meanSpeedUp } from '../race.js';
import { raceWorkloads } from '../races.js';
import { NINE } from '../workloads.js';
import { ROWS, figuresOf } from './targets.js';

const ENGINES: Engine[] = ['node', 'bun'];
const VALUE_KEYS = [ROWS['dict-xy'], ROWS['tree-xy']];
const WORDS: [Backend, number][] = [
  ['Dict', 8],
  ['Dict', 1000],
  ['Dict', 100_000],
  ['GbTree', 1000],
  ['GbTree', 100_000],
  ['MapDict', 1000],
  ['MapDict', 100_000],
];

function column(run: Run, engine: Engine, rounds: number): [label: string, speedUp: number][] {
  const setting = { engine, rounds, workloads: NINE };
  return [
    ...WORDS.map(([backend, size]): [string, number] => [
      `\`${backend}\` of ${count(size)} words, mean of nine`,
      meanSpeedUp(raceWorkloads(run, backend, 'words', size, setting), NINE),
    ]),
    ...VALUE_KEYS.flatMap((row) => figuresOf(row, row.race(run, setting))),
  ];
}

export function engines(run: Run, { rounds = 1 }: Options): Blocks {
  // Asked first, which installs them once for all races.
  const names = ENGINES.map((engine) => machineOf(run, engine).engine);
  const columns = ENGINES.map((engine) => column(run, engine, rounds));
  return {
    engines: table(
      ['case', ...names],
      columns[0].map(([label], i) => [
        label,
        ...columns.map((figures) => cell(figures[i][1], times)),
      ]),
    ),
  };
}
