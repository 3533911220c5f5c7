// What is reported of a check that passed a limit, or died.
import { failuresOf, type Failed, type Findings } from './suite.js';
import type { Job } from './protocol.js';
import { supervise, type Limits, type Stop } from './supervise.js';

/** A module whose check is under way. */
export interface Progress extends Findings {
  laws: string[];
  /** The simplest so far of the law that is under way. */
  failure?: Failed;
}

const UNCHECKED = 'No later law or module was checked.';

/**
 * What was found before the stop, and a failure of the law that was under way: the one that it had
 * found, or else the stop itself. A wrong answer is easier to mend than a hang, so it comes first.
 */
export async function findingsAt(
  stop: Stop,
  progress: Progress,
  job: Job,
  limits: Limits,
): Promise<Findings> {
  const { name, seed, verdicts, laws } = progress;
  const law = laws[verdicts.length] ?? 'every operation ends';
  const isFirst = !progress.failure && failuresOf(progress).length === 0;
  const failure =
    progress.failure ?? failureOf(stop, law, seed, await codeUpTo(stop, progress, job, limits));
  const later = `The check then stopped in the law "${law}": an operation ${stop.what}. ${UNCHECKED}`;
  return { name, seed, verdicts: [...verdicts, failure], stop: isFirst ? undefined : later };
}

function failureOf({ what, flag }: Stop, law: string, seed: number, code: string): Failed {
  const operation = code ? `the last line below` : 'an operation';
  const advice = flag ? ` If it is sound, raise ${flag}.` : '';
  return {
    law,
    status: 'failed',
    counterexample: code,
    expected: 'an answer',
    actual: what,
    seed,
    diagnosis: `stopped the check: ${operation} ${what}.${advice} ${UNCHECKED}`,
    frames: [],
  };
}

/** The code that leads to the operation at which a child stopped, from a replay that stops before it. */
async function codeUpTo(
  { place }: Stop,
  progress: Progress,
  job: Job,
  limits: Limits,
): Promise<string> {
  let code = '';
  if (place?.law !== progress.verdicts.length || place.law === progress.laws.length) return code;
  const replay = { ...place, isLead: failuresOf(progress).length === 0 };
  await supervise({ ...job, replay }, limits, (message) => {
    if (message.type === 'code') code = message.code;
  });
  return code;
}
