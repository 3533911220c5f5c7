// The backends against their peers.
import { count, geometricMean, ratio, table } from './format.js';
import { KEY_KINDS } from './keys.js';
import { NATIVE, PEERS, takes } from './libraries.js';
import { chart } from './chart.js';
import { inProcess } from './process.js';
import { NINE, WORKLOADS } from './workloads.js';

const ALL = [...Object.keys(WORKLOADS), 'bytes'];
const MILLION = 1_000_000;

/** What is measured at each size unless the command line says otherwise. */
const DEFAULTS = {
  8: { backends: ['Dict'], workloads: NINE },
  1000: { workloads: Object.keys(WORKLOADS) },
  100_000: {},
  [MILLION]: {
    kinds: ['integers', 'uuids'],
    workloads: ['from', 'insert', 'hit'],
    backends: ['Dict', 'GbTree', 'MapDict'],
  },
};

function measureRows({ backends, kinds, sizes, workloads }) {
  const rows = [];
  for (const size of sizes ?? Object.keys(DEFAULTS).map(Number)) {
    const defaults = DEFAULTS[size] ?? {};
    for (const kind of kinds ?? defaults.kinds ?? KEY_KINDS) {
      const figures = {};
      const of = (name) =>
        (figures[name] ??= inProcess('child.js', {
          name,
          kind,
          size,
          workloads: workloads ?? defaults.workloads ?? ALL,
        }));
      for (const backend of backends ?? defaults.backends ?? Object.keys(PEERS)) {
        if (!takes(backend, kind)) continue;
        const peers = PEERS[backend]
          .filter((peer) => takes(peer, kind))
          .map((name) => ({ name, ...of(name) }));
        rows.push({
          backend,
          size,
          kind,
          own: of(backend),
          peers,
          native: kind.endsWith('pairs') ? {} : of(NATIVE),
        });
      }
    }
  }
  return rows;
}

function best({ peers }, workload) {
  return peers.reduce((a, b) => (b[workload] < a[workload] ? b : a));
}

const speedUp = (row, workload) => best(row, workload)[workload] / row.own[workload];
const hasNine = (row) => NINE.every((workload) => workload in row.own);
const mean = (row) => geometricMean(NINE.map((workload) => speedUp(row, workload)));
const meanAgainst = (row, peer) =>
  geometricMean(NINE.map((workload) => peer[workload] / row.own[workload]));
const or = (value, format) => (Number.isFinite(value) ? format(value) : '');

function ratioTable(rows) {
  const columns = Object.keys(WORKLOADS).filter((workload) =>
    rows.some((row) => workload in row.own),
  );
  return table(
    ['entries', 'keys', 'mean of nine', 'against best one', ...columns],
    rows.map((row) => [
      count(row.size),
      row.kind,
      hasNine(row) ? `**${ratio(mean(row))}**` : '',
      hasNine(row) ? ratio(Math.min(...row.peers.map((peer) => meanAgainst(row, peer)))) : '',
      ...columns.map((workload) => or(speedUp(row, workload), ratio)),
    ]),
  );
}

function lossTable(rows) {
  const losses = rows
    .filter((row) => row.backend !== 'OrdDict')
    .map((row) => [
      row.backend,
      count(row.size),
      row.kind,
      NINE.filter((workload) => speedUp(row, workload) < 0.9)
        .map((workload) => `${workload} (${best(row, workload).name})`)
        .join(', '),
    ]);
  return table(
    ['backend', 'entries', 'keys', 'below 0.9, and to whom'],
    losses.filter((row) => row[3]),
  );
}

function nativeTable(rows) {
  const shown = rows.filter((row) => row.native.hit && row.size > 8);
  const times = (workload) => (row) =>
    or(row.own[workload], (ns) => `${Math.round(ns)} (${ratio(ns / row.native[workload])})`);
  const columns = ['from', 'insert', 'hit'];
  return table(
    ['backend', 'entries', 'keys', ...columns],
    shown.map((row) => [
      row.backend,
      count(row.size),
      row.kind,
      ...columns.map((workload) => times(workload)(row)),
    ]),
  );
}

function bytesTable(rows) {
  const worst = new Map();
  for (const { backend, own, peers, native } of rows.filter((row) => row.own.bytes)) {
    for (const { name, bytes } of [
      { name: backend, ...own },
      ...peers,
      { name: NATIVE, ...native },
    ]) {
      if (bytes) worst.set(name, [...(worst.get(name) ?? []), bytes]);
    }
  }
  return table(
    ['library', 'least', 'most'],
    [...worst].map(([name, all]) => [
      name,
      Math.min(...all).toFixed(1),
      Math.max(...all).toFixed(1),
    ]),
  );
}

export function speed(options) {
  const rows = measureRows(options);
  const backends = [...new Set(rows.map((row) => row.backend))];
  const bars = rows
    .filter((row) => row.size === 100_000 && hasNine(row))
    .sort((a, b) => backends.indexOf(a.backend) - backends.indexOf(b.backend))
    .map((row) => ({ group: row.backend, label: row.kind, value: mean(row) }));
  return {
    ...Object.fromEntries(
      backends.map((backend) => [
        backend,
        ratioTable(rows.filter((row) => row.backend === backend)),
      ]),
    ),
    losses: lossTable(rows),
    native: nativeTable(rows),
    bytes: bytesTable(rows),
    'speed.svg': chart(
      'Speed at 100,000 entries, as a multiple of the fastest peer (mean of nine workloads)',
      bars,
    ),
  };
}
