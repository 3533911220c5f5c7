// What is reported of a check that passed a limit, or died.
import { Child, Failure, type Limit } from '../child/child.js';
import { failuresOf, type Failed, type Findings } from '../suite.js';
import type { Checker } from './checker.js';

/** A module whose check is under way. */
export interface Progress extends Findings {
  module: number;
  /** Where the law that is under way began, and its simplest failure so far. */
  beats: number;
  failure?: Failed;
}

const UNCHECKED = 'No later law or module was checked.';
const FLAGS: Partial<Record<Failure['kind'], string>> = {
  'timed out': '--timeout',
  'out of memory': '--max-memory',
};

/**
 * What was found before the stop, and a failure of the law that was under way: the one that it had
 * found, or else the stop itself. A wrong answer is easier to mend than a hang, so it comes first.
 */
export async function findingsAt(
  stop: Failure,
  progress: Progress,
  child: Child<Checker>,
  limit: Limit,
): Promise<Findings> {
  const { name, seed, verdicts } = progress;
  const law = child.about.laws[verdicts.length] ?? 'every operation ends';
  const isFirst = !progress.failure && failuresOf(progress).length === 0;
  const failure =
    progress.failure ?? failureOf(stop, law, seed, await codeUpTo(stop, progress, child, limit));
  const later = `The check then stopped in the law "${law}": an operation ${stop.message}. ${UNCHECKED}`;
  return { name, seed, verdicts: [...verdicts, failure], stop: isFirst ? undefined : later };
}

function failureOf({ kind, message }: Failure, law: string, seed: number, code: string): Failed {
  const operation = code ? `the last line below` : 'an operation';
  const advice = FLAGS[kind] ? ` If it is sound, raise ${FLAGS[kind]}.` : '';
  return {
    law,
    status: 'failed',
    counterexample: code,
    expected: 'an answer',
    actual: message,
    seed,
    diagnosis: `stopped the check: ${operation} ${message}.${advice} ${UNCHECKED}`,
    frames: [],
  };
}

/** The code that leads to the operation at which a child stopped, from a replay that stops before it. */
async function codeUpTo(
  { beats = 0 }: Failure,
  progress: Progress,
  { program, about }: Child<Checker>,
  limit: Limit,
): Promise<string> {
  const place = {
    module: progress.module,
    law: progress.verdicts.length,
    operation: beats - progress.beats,
    isLead: failuresOf(progress).length === 0,
  };
  let code = '';
  if (place.operation <= 0 || place.law === about.laws.length) return code;
  let replayer: Child<Checker> | undefined;
  try {
    replayer = await Child.start<Checker>(program, limit(0));
    await replayer.ask('replay', place, limit, (news) => (code = news.code!));
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
  await replayer?.stop();
  return code;
}
