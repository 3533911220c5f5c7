// `ec-dictionary check`.
import { fileURLToPath } from 'node:url';
import { Failure, type Child, type Limit } from '../child/child.js';
import { startOn } from '../start.js';
import { reportOf, type Findings, type Report } from '../suite.js';
import { showProgress } from '../terminal.js';
import type { Checker, Job } from './checker.js';
import { findingsAt, type Progress } from './stopped-check.js';

export interface Limits {
  /** For one operation. */
  seconds?: number;
  megabytes: number;
}

export const DEFAULT_SECONDS = 10;
export const DEFAULT_MEGABYTES = 1024;

/** The largest operations come late, so a slow backend has earned its time by then. */
const DEFAULT_LIMIT: Limit = (earlier) => Math.max(DEFAULT_SECONDS, Math.round(earlier / 2));

async function checkModule(
  child: Child<Checker>,
  module: number,
  seed: number,
  limit: Limit,
): Promise<Findings> {
  const { modules, laws } = child.about;
  const name = modules[module];
  const progress: Progress = { name, seed, verdicts: [], module, beats: 0 };
  try {
    return await child.ask('check', module, limit, ({ failure, verdict, beats }) => {
      progress.failure = failure;
      progress.beats = beats ?? progress.beats;
      if (verdict) progress.verdicts.push(verdict);
      const done = progress.verdicts.length;
      if (laws[done]) showProgress(`${name} ${done + 1}/${laws.length}: ${laws[done]}`);
    });
  } catch (error) {
    if (!(error instanceof Failure) || error.kind === 'threw') throw error;
    return await findingsAt(error, progress, child, limit);
  } finally {
    showProgress('');
  }
}

/** Gives the exit status. */
export async function runCheck(
  job: Job,
  { seconds, megabytes }: Limits,
  json: boolean,
): Promise<number> {
  const script = fileURLToPath(new URL('./cli-checker.js', import.meta.url));
  const args = [`--max-old-space-size=${megabytes}`, script, JSON.stringify(job)];
  const child = await startOn<Checker>(job.file, { args, megabytes, isHeard: true }, seconds);
  console[json ? 'error' : 'log'](`Checking ${job.file} with --seed ${job.seed}`);

  const limit = seconds ? () => seconds : DEFAULT_LIMIT;
  const reports: Report[] = [];
  try {
    for (const module of child.about.modules.keys()) {
      const report = reportOf(await checkModule(child, module, job.seed, limit));
      reports.push(report);
      if (!json) console.log(`\n${String(report)}`);
      if (!child.isRunning) break;
    }
  } finally {
    await child.stop();
  }
  if (json) console.log(JSON.stringify(reports, null, 2));
  return reports.every((report) => report.ok) ? 0 : 1;
}
