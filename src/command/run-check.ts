// `ec-dictionary check`. The check runs in another process: see protocol.ts.
import { showProgress } from './racer/progress.js';
import { reportOf, type Findings, type Report } from './suite.js';
import type { Job } from './protocol.js';
import { findingsAt, type Progress } from './stopped-check.js';
import { supervise, type Limits } from './supervise.js';

/** Gives the exit status. */
export async function runCheck(job: Job, limits: Limits, json: boolean): Promise<number> {
  const reports: Report[] = [];
  const publish = (findings: Findings): void => {
    showProgress('');
    reports.push(reportOf(findings));
    if (!json) console.log(`\n${String(reports.at(-1))}`);
  };

  let progress: Progress | undefined;
  let refusal: string | undefined;
  const stop = await supervise(job, limits, (message) => {
    if (message.type === 'refusal') refusal = message.text;
    if (message.type === 'failure') progress!.failure = message.failure;
    if (message.type === 'verdict') {
      progress!.verdicts.push(message.verdict);
      progress!.failure = undefined;
    }
    if (message.type === 'module') {
      if (!progress)
        console[json ? 'error' : 'log'](`Checking ${job.file} with --seed ${job.seed}`);
      progress = { name: message.name, laws: message.laws, seed: job.seed, verdicts: [] };
    }
    if (message.type === 'findings') publish(message.findings);
    const law = progress?.laws[progress.verdicts.length];
    if (law)
      showProgress(
        `${progress!.name} ${progress!.verdicts.length + 1}/${progress!.laws.length}: ${law}`,
      );
  });
  if (refusal) throw new Error(refusal);
  if (stop && !progress) throw new Error(`loading ${job.file} ${stop.what}`);
  if (stop) publish(await findingsAt(stop, progress!, job, limits));
  if (json) console.log(JSON.stringify(reports, null, 2));
  return reports.every((report) => report.ok) ? 0 : 1;
}
