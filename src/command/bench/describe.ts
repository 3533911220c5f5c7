// The report of `ec-dictionary bench`, for people.
import { MARGIN_WHEN_BUSY, type Ranked, type Standings } from './standings.js';

const LONGEST_BAR = 20;

/** To three digits, in the largest of the units that it fills. Each is 1,000 of the one before. */
function inUnits(amount: number, units: string[]): string {
  const rounded = Number(amount.toPrecision(3));
  if (rounded >= 1000 && units.length > 1) return inUnits(amount / 1000, units.slice(1));
  return `${rounded} ${units[0]}`;
}

/** Bars are to one scale, unless the slowest would leave the others no length. Then it is cut. */
function bar(ratio: number, slowest: number): string {
  const length = Math.round(ratio * Math.max(1, LONGEST_BAR / slowest));
  return length > LONGEST_BAR ? `${'█'.repeat(LONGEST_BAR - 1)}…` : '█'.repeat(length);
}

function rankedLine(one: Ranked, slowest: number): string {
  return [
    inUnits(one.milliseconds * 1e6, ['ns', 'µs', 'ms', 's']).padStart(7),
    `${one.ratio.toFixed(one.ratio < 100 ? 1 : 0)}×`.padStart(6),
    bar(one.ratio, slowest).padEnd(LONGEST_BAR),
    `retains ${inUnits(one.retainedBytes, ['B', 'kB', 'MB', 'GB']).padStart(7)}`,
    ...(one.tooCloseTo.length > 0 ? [`too close to call with ${one.tooCloseTo.join(', ')}`] : []),
  ].join('  ');
}

function describeOne({ workload, ranking, unranked, differences }: Standings): string {
  const width = Math.max(...[...ranking, ...unranked].map(({ backend }) => backend.length));
  const line = (backend: string, text: string): string => `  ${backend.padEnd(width)}  ${text}`;
  return [
    workload,
    ...ranking.map((one) => line(one.backend, rankedLine(one, ranking.at(-1)!.ratio))),
    ...unranked.map(({ backend, message }) => line(backend, message)),
    ...differences.map(
      ({ backend, from, where, expected, actual }) =>
        `  ${backend} differs at ${where}: it has ${actual}, where ${from} has ${expected}`,
    ),
  ].join('\n');
}

const DIFFERENT = `Results differ. Either a backend is wrong, which "ec-dictionary check" can tell, or the workload
depends on iteration order, chance or the clock. For order, sort what it gives.`;
const SLOW =
  'To give each backend more time, pass --timeout with the seconds that one run may take.';

export function describeBusy(busy: string[], all: string[]): string {
  const when = busy.length === all.length ? 'the race' : busy.map((name) => `"${name}"`).join(', ');
  return `The machine was busy during ${when}.
So those times are too long, and a lead under ${MARGIN_WHEN_BUSY}× is too close to call. Race again when it is idle.`;
}

export function describeRace(all: Standings[]): string {
  const reasons = all.flatMap(({ unranked }) => unranked.map(({ reason }) => reason));
  return [
    ...all.map(describeOne),
    ...(reasons.includes('timed out') || reasons.includes('not tried') ? [SLOW] : []),
    ...(all.some(({ differences }) => differences.length > 0) ? [DIFFERENT] : []),
  ].join('\n\n');
}
