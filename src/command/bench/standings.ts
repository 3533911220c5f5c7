// What a race's results come to, for one workload. `--json` prints a list of these.
import { Dict, GbTree } from '../../index.js';
import { bestTime, type Result } from '../racer/race.js';
import { firstLine } from '../terminal.js';
import { difference, type Difference, type Outline } from './outline.js';

export interface Ranked {
  backend: string;
  milliseconds: number;
  /** Its time over the fastest backend's. */
  ratio: number;
  retainedBytes: number;
  /** The faster backends that it cannot be told from. */
  tooCloseTo: string[];
}

export interface Unranked {
  backend: string;
  reason: 'lacks a method' | 'timed out' | 'threw' | 'crashed' | 'not tried';
  message: string;
}

export interface Standings {
  workload: string;
  ok: boolean;
  ranking: Ranked[];
  unranked: Unranked[];
  /** The backends whose result is not the commonest one, which `from` gave. */
  differences: (Difference & { backend: string; from: string })[];
}

/** Two processes of one program are often this far apart, and now and then by the second. */
const MARGIN = 1.15;
const MARGIN_OF_ONE_ROUND = 1.5;
/** Other programs can hold up one process in every round, and spare another. */
export const MARGIN_WHEN_BUSY = 25;

/** A lead counts only if it held in every round that both ran, and by more than it wavered. */
function isAhead(faster: Result, slower: Result, isBusy: boolean): boolean {
  const leads = faster.times.map((time, i) => slower.times[i] / time).filter(Number.isFinite);
  // Times from different rounds are as little alike as those from a busy machine.
  if (leads.length === 0) return bestTime(slower) / bestTime(faster) > MARGIN_WHEN_BUSY;
  const [least, most] = [Math.min(...leads), Math.max(...leads)];
  const calmMargin = leads.length > 1 ? MARGIN : MARGIN_OF_ONE_ROUND;
  return least > Math.max(isBusy ? MARGIN_WHEN_BUSY : calmMargin, Math.sqrt(most / least));
}

function unranked(backend: string, { failure }: Result): Unranked {
  if (!failure) return { backend, reason: 'not tried', message: 'not tried, for lack of time' };
  const { kind, message } = failure;
  if (kind === 'timed out') return { backend, reason: kind, message };
  if (kind !== 'threw') return { backend, reason: 'crashed', message };
  const method = /(\w+) is not a function/.exec(message)?.[1] ?? '';
  return method in GbTree.empty() && !(method in Dict.empty())
    ? { backend, reason: 'lacks a method', message: `lacks the method ${method}` }
    : { backend, reason: kind, message: `threw: ${firstLine(message)}` };
}

function differencesAmong(finished: [string, Result][]): Standings['differences'] {
  const outlines = finished.map(([backend, result]) => ({
    backend,
    ...(result.findings as Outline),
  }));
  const votes = (one: Outline): number => outlines.filter((o) => o.digest === one.digest).length;
  const [common] = outlines.toSorted((a, b) => votes(b) - votes(a));
  return outlines
    .filter(({ digest }) => digest !== common.digest)
    .map((odd) => ({ backend: odd.backend, from: common.backend, ...difference(common, odd) }));
}

export function standingsOf(
  workload: string,
  field: Map<string, Result>,
  isBusy = false,
): Standings {
  const finished = [...field].filter(([, result]) => bestTime(result) >= 0);
  const sorted = finished.toSorted(([, a], [, b]) => bestTime(a) - bestTime(b));
  const ranking = sorted.map(([backend, result], place) => ({
    backend,
    milliseconds: bestTime(result) / 1e6,
    ratio: bestTime(result) / bestTime(sorted[0][1]),
    retainedBytes: Math.round(result.bytes ?? 0),
    tooCloseTo: sorted
      .slice(0, place)
      .flatMap(([name, one]) => (isAhead(one, result, isBusy) ? [] : name)),
  }));
  const others = [...field]
    .filter(([, result]) => Number.isNaN(bestTime(result)))
    .map(([backend, result]) => unranked(backend, result));
  const differences = differencesAmong(finished);
  const ok = ranking.length > 0 && !others.some(isBroken) && differences.length === 0;
  return { workload, ok, ranking, unranked: others, differences };
}

const isBroken = ({ reason }: Unranked): boolean => reason === 'threw' || reason === 'crashed';

/** That none finished a workload is no backend's fault, if the race had no time to try them all. */
function wasCutShort({ ranking, unranked }: Standings): boolean {
  const isUntried = unranked.some(({ reason }) => reason === 'not tried');
  return ranking.length === 0 && isUntried && !unranked.some(isBroken);
}

export function statusOf(all: Standings[]): number {
  const troubled = all.filter(({ ok }) => !ok);
  if (troubled.length === 0) return 0;
  return troubled.every(wasCutShort) ? 2 : 1;
}
