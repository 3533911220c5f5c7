// An action: one edit, and then the three selectors that read it.
import assert from 'node:assert/strict';
import { heapUsed } from '../../src/command/racer/engine.js';
import { trial, type Events, type Scenario } from './scenario.js';
import { mobx } from '../stores/mobx.js';
import { plain, views } from '../stores/ours.js';
import { answersOf, firstBySorting, firstInOnePass, isOpen } from '../stores/plain.js';
import { overImmerArray, overImmerObject, overImmutable } from '../stores/reselect.js';
import { tanStack } from '../stores/tanstack.js';
import { dataOf, roundOf, type Answers, type Contender, type Data } from '../stores/tasks.js';

export const OURS = {
  views,
  'plain functions': plain(firstBySorting),
  'plain functions, without a sort': plain(firstInOnePass),
};

export const PEERS = {
  'TanStack DB': tanStack,
  'MobX, observable fields': mobx('fields'),
  'MobX, plain records': mobx('records'),
  'reselect, Immutable.js': overImmutable,
  'reselect, Immer on an object': overImmerObject,
  'reselect, Immer on an array': overImmerArray,
};

const CONTENDERS: Record<string, Contender> = { ...OURS, ...PEERS };

const comparable = ({ next, counts, total }: Answers) => ({
  next: next.map(({ id, owner, due, hours, done, name }) => [id, owner, due, hours, done, name]),
  counts: new Map(counts),
  total,
});

function check(answers: Answers, { tasks, owners }: Data, joins: boolean): void {
  const byId = new Map(owners.map((owner) => [owner.id, owner]));
  const ownerOf = joins ? (id: string) => byId.get(id)! : undefined;
  const right = answersOf(tasks.filter(isOpen), ownerOf, firstInOnePass);
  assert.deepEqual(comparable(answers), comparable(right));
}

/** Edits are never taken back, so a process runs `action` and `last answers`, or one other event. */
async function eventsOf(contender: string, size: number, joins: boolean): Promise<Events> {
  const store = await CONTENDERS[contender](dataOf(size));
  const model = dataOf(size);
  const round = roundOf(model, joins);
  let read: () => Answers;
  let answers: Answers;

  function start(): void {
    read = store.watch(joins);
    answers = read();
  }
  function act(step: (typeof round)[number]): void {
    store.write(step(answers.next));
    answers = read();
  }
  const verify = () => check(answers, model, joins);

  function prepare(): () => void {
    start();
    for (const step of round) {
      act(step);
      verify();
    }
    return () => round.forEach(act);
  }
  /** A live query cannot be weighed by letting go of it, since its source holds it. */
  function bytes(): number {
    const before = heapUsed();
    start();
    for (let i = 0; i < 10; i++) round.forEach(act);
    const added = heapUsed() - before;
    verify();
    return added / size;
  }
  return {
    action: trial(prepare, verify, round.length),
    'last answers': verify,
    'first call': trial(start, verify),
    bytes,
  };
}

export const alone: Scenario = (contender, size) => eventsOf(contender, size, false);
export const joined: Scenario = (contender, size) => eventsOf(contender, size, true);
