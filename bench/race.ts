// One of ours against its peers, in processes that take turns.
import { geometricMean } from './format.js';
import type { Run } from './part.js';
import { inTurns, type Job } from './process.js';

/** What one contender measured, by workload. Less is better. */
export type Times = Partial<Record<string, number>>;

export interface Contender {
  name: string;
  times: Times;
}

export interface Race {
  own: Contender;
  peers: Contender[];
  yardstick?: Contender;
}

/** The rounds of a figure that is quoted by itself. */
export const STEADY_ROUNDS = 3;

/** A ratio between this and 1 is within the noise. */
export const LOSS = 0.9;

/** A peer that takes more than this multiple of the fastest peer's time in everything runs once. */
const WITHIN_REACH = 1.3;

export const timeOf = ({ times }: Contender, workload: string) => times[workload] ?? NaN;

export function fastest(peers: Contender[], workload: string): Contender | undefined {
  const able = peers.filter((peer) => workload in peer.times);
  return able.toSorted((a, b) => timeOf(a, workload) - timeOf(b, workload))[0];
}

const bestTime = (peers: Contender[], workload: string) =>
  fastest(peers, workload)?.times[workload] ?? NaN;

/** The fastest peer's time over ours, or NaN where either was not measured. */
export function speedUp({ own, peers }: Race, workload: string): number {
  return bestTime(peers, workload) / timeOf(own, workload);
}

export function meanSpeedUp(result: Race, workloads: string[]): number {
  return geometricMean(workloads.map((workload) => speedUp(result, workload)));
}

/** The workload that we do worst at, in any of these races. */
export function lowest<R extends Race>(races: R[]) {
  const figures = races.flatMap((race) =>
    Object.keys(race.own.times)
      .filter((workload) => workload !== 'bytes')
      .map((workload) => ({ race, workload, speedUp: speedUp(race, workload) })),
  );
  const measured = figures.filter((figure) => Number.isFinite(figure.speedUp));
  return measured.sort((a, b) => a.speedUp - b.speedUp).at(0);
}

/** Other work on a machine only ever slows a process, so the best one is the most repeatable. */
function bestOf(rounds: Times[]): Times {
  const workloads = Object.keys(rounds[0]);
  return Object.fromEntries(
    workloads.map((w) => [w, Math.min(...rounds.map((times) => times[w] ?? NaN))]),
  );
}

/** Each time is the best over the rounds. The first name is ours. The yardstick is no peer. */
export function race<Name extends string>(
  run: Run,
  names: Name[],
  jobOf: (name: Name) => Job,
  rounds: number,
  yardstick?: Name,
): Race {
  const measured = new Map<string, Times[]>();
  function play(entrants: Name[], round: number): void {
    const all = yardstick ? [...entrants, yardstick] : entrants;
    const results = run<Times[]>(inTurns(all.map(jobOf), round));
    all.forEach((name, i) => measured.set(name, [...(measured.get(name) ?? []), results[i]]));
  }
  const contender = (name: Name) => ({ name, times: bestOf(measured.get(name)!) });

  play(names, 0);
  const [own, ...others] = names;
  const rivals = others.map(contender);
  const close = rivals.filter((peer) =>
    Object.keys(peer.times).some((w) => timeOf(peer, w) <= WITHIN_REACH * bestTime(rivals, w)),
  );
  for (let round = 1; round < rounds; round++) play([own, ...close.map(({ name }) => name)], round);
  return {
    own: contender(own),
    peers: others.map(contender),
    yardstick: yardstick && contender(yardstick),
  };
}
