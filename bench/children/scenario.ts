// Times one contender's trials, in nanoseconds per operation.
import { collectAll, milliseconds, bestTurn, samples } from '../instruments.js';
import { answer, request } from '../process.js';
import { SCENARIOS, type ScenarioName } from '../scenarios/index.js';
import type { Trial } from '../scenarios/scenario.js';

export interface Request {
  scenario: ScenarioName;
  name: string;
  size: number;
}

const SHORTEST_SAMPLE_MS = 1;
const WARM_UP_MS = 80;
const TURNS = 7;
/** A trial that takes longer is not warmed up. */
const SLOW_MS = 200;
/** A trial that takes longer is run once. */
const VERY_SLOW_MS = 1500;

function time({ run, check, operations = 1 }: Trial): number {
  let result: unknown;
  let repeats = 1;
  const sample = () =>
    milliseconds(() => {
      for (let i = 0; i < repeats; i++) result = run();
    });

  collectAll();
  const first = sample();
  check(result);
  if (first <= SLOW_MS) {
    samples(sample, WARM_UP_MS, 2);
    while (sample() < SHORTEST_SAMPLE_MS) repeats *= 2;
  }
  const best = bestTurn(first > VERY_SLOW_MS ? () => first : sample, TURNS);
  check(result);
  return (best * 1e6) / (repeats * operations);
}

const { scenario, name, size } = request<Request>();
const trials = Object.entries(await SCENARIOS[scenario][name](size));
answer(Object.fromEntries(trials.map(([label, trial]) => [label, time(trial)])));
