import { isPrimitive, type Kind } from '../keys.js';
import {
  BACKENDS,
  LIBRARIES,
  NATIVE,
  ORDERED_MAP,
  hasDraft,
  type Backend,
} from '../libraries/index.js';
import type { Figures } from '../measure.js';
import { NINE, WORKLOAD_NAMES } from '../scenarios/workloads.js';
import { code, count, duration, ratio, table, type Tables } from '../tables.js';

/** One backend's race, at one size and with one kind of key. */
export interface Row {
  backend: Backend;
  size: number;
  kind: Kind;
  peers: string[];
  figures: Figures;
}

export const NATIVE_WORKLOADS = ['from', 'insert', 'hit'];
const TIMED = WORKLOAD_NAMES.filter((name) => name !== 'bytes');
/** A ratio between this and 1 is within the noise. */
const LOSS = 0.9;

const speedAt = ({ backend, peers, figures }: Row, ...workloads: string[]) =>
  figures.speed(backend, peers, ...workloads);
export const meanOfNine = (row: Row) => speedAt(row, ...NINE);
export const labelOf = (row: Row) => `${code(row.backend)} of ${count(row.size)} ${row.kind}`;
const batchAgainstDrafts = (row: Row) =>
  speedAt({ ...row, peers: row.peers.filter(hasDraft) }, 'batch');

/** The columns that a backend's table has besides the workloads. */
const SUMMARIES: Record<Backend, Record<string, (row: Row) => number>> = {
  Dict: { 'batch, against drafts': batchAgainstDrafts },
  MapDict: {
    'batch, against drafts': batchAgainstDrafts,
    'mean, against `OrderedMap`': (row) => meanOfNine({ ...row, peers: [ORDERED_MAP] }),
  },
  GbTree: {},
  OrdDict: {},
};

function ratioTable(backend: Backend, rows: Row[]): string {
  const columns = Object.entries({
    'mean of nine': meanOfNine,
    ...Object.fromEntries(TIMED.map((name) => [name, (row: Row) => speedAt(row, name)])),
    ...SUMMARIES[backend],
  });
  return table(
    ['entries', 'keys', ...columns.map(([name]) => name)],
    rows.map((row) => [count(row.size), row.kind, ...columns.map(([, of]) => ratio(of(row)))]),
  );
}

function lossTable(rows: Row[]): string {
  const lines = rows.map((row) => {
    const lost = TIMED.filter((workload) => speedAt(row, workload) < LOSS);
    const winners = lost.map((workload) => row.figures.best(row.peers, workload));
    const wins = (peer: string) => lost.filter((_, i) => winners[i] === peer).join(', ');
    return [labelOf(row), [...new Set(winners)].map((peer) => `${peer}: ${wins(peer)}`).join('; ')];
  });
  return table(
    ['case', 'peer and workloads'],
    lines.filter(([, losses]) => losses),
  );
}

function nativeTable(rows: Row[]): string {
  const cell = ({ backend, figures }: Row, workload: string) => {
    const [ours, native] = [backend, NATIVE].map((name) => figures.of(name, workload));
    return ours > 0 ? `${count(ours)} (${ratio(ours / native)})` : '';
  };
  const raced = rows.filter((row) => row.figures.of(NATIVE, 'hit') > 0);
  const lines = raced.map((row) => [labelOf(row), ...NATIVE_WORKLOADS.map((w) => cell(row, w))]);
  return table(['case', ...NATIVE_WORKLOADS], lines);
}

function bytesTable(rows: Row[]): string {
  const weighed = rows.filter((row) => row.figures.events.includes('bytes'));
  const kinds = [...new Set(weighed.map((row) => row.kind))];
  const cell = (name: string, kind: Kind) =>
    weighed
      .map((row) => (row.kind === kind ? ratio(row.figures.of(name, 'bytes')) : ''))
      .find(Boolean);
  const lines = Object.keys(LIBRARIES).map((name) => [
    name,
    ...kinds.map((k) => cell(name, k) ?? ''),
  ]);
  return table(['library', ...kinds], lines);
}

function headline(all: Row[]): string {
  const sizes = [...new Set(all.map((row) => row.size))];
  const span = (numbers: number[], digits: number, unit: string) => {
    if (numbers.length === 0 || numbers.some(Number.isNaN)) return '';
    const ends = [Math.min(...numbers), Math.max(...numbers)].map((n) => n.toFixed(digits));
    return [...new Set(ends)].join('–') + unit;
  };
  const lines = BACKENDS.slice(0, 3).map((backend) => {
    const rows = all.filter(
      (row) => row.backend === backend && isPrimitive(row.kind) && row.kind !== 'repeated words',
    );
    const means = sizes.map((size) => rows.filter((row) => row.size === size).map(meanOfNine));
    const shares = rows.map((row) => 100 / speedAt(row, 'bytes')).filter(Number.isFinite);
    return [code(backend), ...means.map((some) => span(some, 1, '×')), span(shares, 0, '%')];
  });
  const speeds = sizes.map((size) => `Speed at ${count(size)}`);
  return table(['Backend', ...speeds, 'Memory, of the leanest peer'], lines);
}

export function publishedTables(rows: Row[]): Tables {
  const rowsOf = (backend: Backend) => rows.filter((row) => row.backend === backend);
  const againstPeers = BACKENDS.slice(0, 3).flatMap(rowsOf);
  return {
    ...Object.fromEntries(BACKENDS.map((name) => [name, ratioTable(name, rowsOf(name))])),
    losses: lossTable(againstPeers),
    native: nativeTable(BACKENDS.flatMap(rowsOf)),
    bytes: bytesTable(rows),
    headline: headline(againstPeers),
  };
}

/** For tuning: the times behind each ratio. */
export function detailTables(rows: Row[]): Tables {
  const tableOf = (row: Row) => {
    const { backend, figures, peers } = row;
    const lines = figures.events.map((workload) => {
      const peer = figures.best(peers, workload);
      const show = (name: string) =>
        (workload === 'bytes' ? ratio : duration)(figures.of(name, workload));
      return [workload, show(backend), peer, show(peer), ratio(speedAt(row, workload))];
    });
    const summaries = Object.entries({ ...SUMMARIES[backend], 'mean of nine': meanOfNine });
    const totals = summaries.map(([name, of]) => [name, '', '', '', ratio(of(row))]);
    return table(['workload', 'ours', 'fastest peer', 'its time', 'speed'], [...lines, ...totals]);
  };
  return Object.fromEntries(rows.map((row) => [labelOf(row), tableOf(row)]));
}

export function againstTable(rows: Row[]): Tables {
  const workloads = [...new Set(rows.flatMap((row) => row.figures.events))];
  const lines = rows.map((row) => [
    labelOf(row),
    ...[meanOfNine(row), ...workloads.map((workload) => speedAt(row, workload))].map(ratio),
  ]);
  return { 'above 1, this build is better': table(['case', 'mean of nine', ...workloads], lines) };
}
