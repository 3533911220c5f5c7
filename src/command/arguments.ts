import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { DEFAULT_RUN_SECONDS, type BenchJob } from './bench/run-bench.js';
import type { Job } from './check/checker.js';
import { DEFAULT_MEGABYTES, DEFAULT_SECONDS, type Limits } from './check/run-check.js';
import { randomSeed } from './suite.js';
import { firstLine } from './terminal.js';

export const HELP = `Usage: ec-dictionary check FILE [options]
       ec-dictionary bench FILE [options]

FILE is JavaScript, or TypeScript under Bun or where tsx is installed. Besides modules it may export
\`keys\` and \`values\`, fast-check arbitraries, to be used in place of the default ones; a backend for
one type of key needs \`keys\`.

check tests every module that FILE exports against the laws of a backend.
  --seed N         repeat an earlier check (default: random)
  --runs N         scale how many histories are tried (default: 100)
  --skip TEXT      skip the laws whose names contain TEXT; may be repeated
  --timeout S      the seconds that one operation may take (default: ${DEFAULT_SECONDS}, or half as long as the
                   check has taken so far if that is more)
  --max-memory MB  the memory that the check may take (default: ${DEFAULT_MEGABYTES})
  --json           print the reports as a JSON array
Exit status: 0 if no law failed, 1 if one did or a limit was passed, 2 if the check could not run.

bench races those modules against the four built-in ones: on standard workloads, or on the
\`workloads\` that FILE exports, an object of functions that each take a module and give a result.
  --timeout S      the seconds that one run of a workload may take (default: ${DEFAULT_RUN_SECONDS}, and the whole race
                   is kept within a minute)
  --json           print the standings as a JSON array
Exit status: 1 if results differ, a backend throws or crashes, or none finishes a workload, 2 if the
race could not run or had no time for a workload, and otherwise 0.`;

type Command = { json: boolean } & (
  { verb: 'check'; job: Job; limits: Limits } | { verb: 'bench'; job: BenchJob }
);

const BENCH_OPTIONS = ['timeout', 'json'];

const NUMBERS = {
  seed: [/^-?\d{1,15}$/, 'a whole number'],
  runs: [/^[1-9]\d{0,8}$/, 'a whole number above 0'],
  timeout: [/^(?=.*[1-9])\d{1,9}(\.\d+)?$/, 'a number of seconds above 0'],
  'max-memory': [/^[1-9]\d{2,6}$/, 'a whole number of megabytes, 100 or more'],
} as const;

/** `parseArgs` takes a negative number for an option, unless it is joined to its own. */
function joinNegatives(args: string[]): string[] {
  const joined: string[] = [];
  for (const arg of args) {
    const isValue =
      /^-\d/.test(arg) && Object.keys(NUMBERS).some((name) => joined.at(-1) === `--${name}`);
    joined.push(isValue ? `${joined.pop()}=${arg}` : arg);
  }
  return joined;
}

/** Nothing if help is asked for. */
export function readArguments(args: string[]): Command | undefined {
  let parsed;
  try {
    parsed = parseArgs({
      args: joinNegatives(args),
      allowPositionals: true,
      options: {
        seed: { type: 'string' },
        runs: { type: 'string' },
        skip: { type: 'string', multiple: true },
        timeout: { type: 'string' },
        'max-memory': { type: 'string' },
        json: { type: 'boolean', default: false },
        help: { type: 'boolean', short: 'h' },
      },
    });
  } catch (error) {
    throw new Error(`${firstLine(error).split(/\.( |$)/)[0]}; see ec-dictionary --help`);
  }
  const { positionals, values } = parsed;
  if (values.help) return undefined;
  const [verb, file] = positionals;
  if ((verb !== 'check' && verb !== 'bench') || positionals.length !== 2) {
    throw new Error('expected "check FILE" or "bench FILE"; see ec-dictionary --help');
  }
  const stray = verb === 'bench' && Object.keys(values).find((n) => !BENCH_OPTIONS.includes(n));
  if (stray) throw new Error(`--${stray} is an option of check, not of bench`);
  const number = (name: keyof typeof NUMBERS): number | undefined => {
    const text = values[name];
    const [form, wanted] = NUMBERS[name];
    if (text === undefined) return undefined;
    if (form.test(text)) return Number(text);
    throw new Error(`--${name} needs ${wanted}, not "${text}"`);
  };
  const job = {
    file,
    seed: number('seed') ?? randomSeed(),
    runs: number('runs'),
    skip: values.skip,
  };
  const limits = {
    seconds: number('timeout'),
    megabytes: number('max-memory') ?? DEFAULT_MEGABYTES,
  };
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new Error(`${file} is not a file: give the path of a file that exports your module`);
  }
  const { json } = values;
  if (verb === 'check') return { verb, job, limits, json };
  return { verb, job: { file, seconds: limits.seconds }, json };
}
