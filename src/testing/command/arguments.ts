import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { randomSeed } from '../generate/random.js';
import { firstLine, type Job } from './protocol.js';
import { DEFAULT_MEGABYTES, DEFAULT_SECONDS, type Limits } from './supervise.js';

export const HELP = `Usage: ec-dictionary check FILE [options]

Checks every module that FILE exports against the laws of a backend.
FILE is JavaScript, or TypeScript where tsx is installed.
FILE may also export \`keys\` and \`values\`, fast-check arbitraries, to be used in place of the
default ones; a backend for one type of key needs \`keys\`.

Options:
  --seed N         repeat an earlier check (default: random)
  --runs N         scale how many histories are tried (default: 100)
  --skip TEXT      skip the laws whose names contain TEXT; may be repeated
  --timeout S      the seconds that one operation may take (default: ${DEFAULT_SECONDS}, or half as long as the
                   check has taken so far if that is more)
  --max-memory MB  the memory that the check may take (default: ${DEFAULT_MEGABYTES})
  --json           print the reports as a JSON array
  --help           print this

Exit status: 0 if no law failed, 1 if one did or a limit was passed, 2 if the check could not run.`;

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
export function readArguments(
  args: string[],
): { job: Job; limits: Limits; json: boolean } | undefined {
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
  if (verb !== 'check' || positionals.length !== 2) {
    throw new Error('expected "check FILE"; see ec-dictionary --help');
  }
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
  return { job, limits, json: values.json };
}
