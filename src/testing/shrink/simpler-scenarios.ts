import type { Scenario, Step } from '../generate/scenario.js';
import type { Action } from '../play/history.js';

function* shorter<T>(list: T[]): Generator<T[]> {
  for (let chunk = list.length; chunk > 0; chunk >>= 1) {
    for (let end = list.length; end >= chunk; end -= chunk)
      yield list.toSpliced(end - chunk, chunk);
  }
}

/** Numbers that stand for an amount are narrowed down; the others only try a few small choices. */
const AMOUNTS = ['count', 'start'];
const CHOICES = 4;

function* simpler<T extends object>(record: T): Generator<T> {
  for (const [name, number] of Object.entries(record)) {
    if (typeof number !== 'number') continue;
    if (AMOUNTS.includes(name)) {
      for (let gap = number; gap > 0; gap >>= 1) yield { ...record, [name]: number - gap };
    } else {
      for (let choice = 0; choice < Math.min(number, CHOICES); choice++)
        yield { ...record, [name]: choice };
    }
  }
}

/** Each step's `back` is mended, so that dropping a step does not move the others' versions. */
function without(steps: Step[], gone: number): Step[] {
  const mend = (back: number, i: number): number =>
    i - 1 - back < gone ? Math.max(0, back - 1) : back;
  return steps
    .map((step, i) =>
      i > gone ? { ...step, back: mend(step.back, i), other: mend(step.other, i) } : step,
    )
    .toSpliced(gone, 1);
}

/** The scenario with every use of one key replaced by another. */
function recast(steps: Step[], from: number, to: number): Step[] {
  const swap = <T extends { key: number }>(item: T): T =>
    item.key === from ? { ...item, key: to } : item;
  return steps.map((step) => ({ ...swap(step), writes: step.writes.map(swap) }));
}

/** The scenarios that are one step simpler, the boldest first. Of `actions`, the first are simplest. */
export function* simplerScenarios(scenario: Scenario, actions: Action[]): Generator<Scenario> {
  const { steps } = scenario;
  const withSteps = (changed: Step[]): Scenario => ({ ...scenario, steps: changed });
  for (const fewer of shorter(steps)) yield withSteps(fewer);
  for (const i of steps.keys()) yield withSteps(without(steps, i));
  yield* simpler(scenario);
  // Steps that must meet the same fillers can only change their stride together.
  if (steps.some((step) => step.stride > 0)) {
    const ascending = withSteps(steps.map((step) => ({ ...step, stride: 0 })));
    yield { ...ascending, variant: 0, family: 0 };
    yield ascending;
  }
  for (const [i, step] of steps.entries()) {
    for (const writes of shorter(step.writes)) yield withSteps(steps.with(i, { ...step, writes }));
  }
  for (const [i, step] of steps.entries()) {
    for (const action of actions.slice(0, Math.min(actions.indexOf(step.action), CHOICES))) {
      yield withSteps(steps.with(i, { ...step, action }));
    }
    for (const changed of simpler(step)) yield withSteps(steps.with(i, changed));
    for (const [j, write] of step.writes.entries()) {
      for (const changed of simpler(write)) {
        yield withSteps(steps.with(i, { ...step, writes: step.writes.with(j, changed) }));
      }
    }
  }
  for (const key of new Set(
    steps.flatMap((step) => [step, ...step.writes].map((item) => item.key)),
  )) {
    for (let to = 0; to < Math.min(key, 3); to++) yield withSteps(recast(steps, key, to));
  }
}
