// Findings in words.
import {
  failuresOf,
  type Comparisons,
  type Failed,
  type Findings,
  type LawResult,
  type Report,
  type Verdict,
} from './report.js';

const MARKS = { passed: 'ok  ', failed: 'FAIL', skipped: 'skip' };

/** All that is known of a failure's cause, a sentence or two for each. */
function diagnosisOf(name: string, failure: Failed): string {
  const { diagnosis, late, callbacks, chance, actual, frames } = failure;
  const thrown = frames.length > 0 && `${actual.split('\n')[0]}, ${frames.at(-1)}`;
  const causes = [
    late
      ? `is asynchronous in its ${late}, but backends are synchronous and in memory. To store a dictionary, use ec-dictionary/json.`
      : (diagnosis ?? thrown),
    callbacks &&
      `passes this law without its optional callback ${callbacks.join(', or without ')}. The fault is there, or in a part of the state that only it uses.`,
    chance &&
      `has a failure that comes and goes: the code below failed in ${chance.failures} of ${chance.replays} more runs. Look for chance, or for something kept outside the states.`,
  ];
  return causes.flatMap((cause) => (cause ? `${name} ${cause}` : [])).join('\n');
}

/** All that follows the first line can be pasted. */
function counterexampleOf(failure: Failed, heading = ''): string {
  const { law, seed, counterexample, expected, actual, frames } = failure;
  const comments = [
    `expected: ${expected}`,
    `actual:   ${actual}`,
    ...frames.map((frame) => `  ${frame}`),
  ];
  const code =
    `${heading}${counterexample}\n${comments.join('\n').replace(/^/gm, '// ')}`.trimStart();
  return `Broken law: ${law} (seed ${seed})\n\n${code.replace(/^/gm, '    ')}`;
}

/** One failure, for a test runner. */
export function describeFailure(name: string, failure: Failed): string {
  // The frames follow the code anyway.
  const diagnosis = diagnosisOf(name, { ...failure, frames: [] });
  return counterexampleOf(
    failure,
    diagnosis.replace(/.+\n?/g, (line) => `// ${line.trim()}\n`),
  );
}

/** Failures have one reason if they have one callback or diagnosis, or throw at one place, or look alike. */
function reasonOf({ callbacks, diagnosis, frames, counterexample }: Failed): string {
  const look = counterexample.split('\n').slice(-2).join().replace(/\d/g, '');
  return callbacks?.join() ?? diagnosis ?? frames[0] ?? look;
}

function moreLaws(count: number): string {
  return count === 1 ? '1 more law fails' : `${count} more laws fail`;
}

/** One fault tends to break many laws, so only the first is written out. */
function describeFailures(name: string, [lead, ...rest]: Failed[]): string[] {
  const others = rest.filter((failure) => reasonOf(failure) !== reasonOf(lead));
  const same = rest.length - others.length;
  const counts = [
    same > 0 && `${moreLaws(same)} for the same reason.`,
    others.length > 0 &&
      `${moreLaws(others.length)} in another way, perhaps for the same reason: mend this one first.`,
    rest.length > 0 && "The report's results, and --json, show each.",
  ];
  return [diagnosisOf(name, lead), counterexampleOf(lead), counts.filter(Boolean).join('\n')];
}

function describeComparisons({ sizes, ...rows }: Comparisons): string {
  const line = (title: string, cells: unknown[], growth: string): string =>
    `  ${title.padEnd(22)}${cells.map((cell) => String(cell).padStart(8)).join('')}   ${growth}`;
  return [
    line('comparisons, at size', sizes, 'growth'),
    ...Object.entries(rows).map(([operation, { means, growth }]) =>
      line(
        `per ${operation}`,
        means.map((mean) => mean.toFixed(1)),
        growth,
      ),
    ),
  ].join('\n');
}

function describeVerdict(verdict: Verdict): string {
  const reason = verdict.status === 'skipped' ? ` (${verdict.reason})` : '';
  return `  ${MARKS[verdict.status]}  ${verdict.law}${reason}`;
}

function describe(findings: Findings): string {
  const { name, seed, verdicts, comparisons, helpfulKeys, stop } = findings;
  const failures = failuresOf(findings);
  const having = (status: string): Verdict[] => verdicts.filter((one) => one.status === status);
  const counts = Object.keys(MARKS).map((status) => `${having(status).length} ${status}`);
  const hint =
    helpfulKeys &&
    `If the backend is for one type of key, export \`keys\` from its file or pass \`{ keys }\`: with ${helpfulKeys} these failures go.`;
  const skipped = having('skipped').map(describeVerdict);
  const body = failures.length
    ? [...describeFailures(name, failures), stop, hint, skipped.join('\n')]
    : [[name, ...verdicts.map(describeVerdict)].join('\n')];
  return [
    ...body,
    comparisons && describeComparisons(comparisons),
    `${name}: ${counts.join(', ')} (seed ${seed})`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

function resultOf(verdict: Verdict): LawResult {
  if (verdict.status !== 'failed') return verdict;
  const { law, status, counterexample, expected, actual, seed, callbacks } = verdict;
  return { law, status, counterexample, expected, actual, seed, ...(callbacks && { callbacks }) };
}

export function reportOf(findings: Findings): Report {
  const { name, seed, verdicts, comparisons } = findings;
  const [lead] = failuresOf(findings);
  const diagnosis = lead && diagnosisOf(name, lead);
  const report = {
    name,
    ok: !lead,
    seed,
    results: verdicts.map(resultOf),
    ...(diagnosis && { diagnosis }),
    ...(comparisons && { comparisons }),
  };
  return Object.defineProperty(report, 'toString', { value: () => describe(findings) });
}
