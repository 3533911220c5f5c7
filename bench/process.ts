// Both ends of a measured process: a request goes in as an argument, and a result comes out as JSON.
import { execFileSync, execSync } from 'node:child_process';
import { readSync, writeSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { fromRoot, packageFolder } from './subject.js';

export type Engine = 'node' | 'bun';

export interface Job {
  /** The name of a script in children/. */
  child: string;
  request: object;
  /** One of those in engines/, in place of the Node that runs the benchmark. */
  engine?: Engine;
  /** The package of another build, in place of the one that is measured. */
  build?: string;
  /** Tells a repetition from the same job asked for twice. */
  round?: number;
}

const NODE_FLAGS = ['--expose-gc', '--max-old-space-size=4096'];

/** They have a package of their own, or npm would run every script of this one with their `node`. */
function executable(engine: Engine): string {
  // In the environment, so that child processes know of it.
  if (!process.env.BENCH_ENGINES_INSTALLED) {
    execSync('npm ci --include=dev --prefer-offline --loglevel=error', {
      cwd: fromRoot('bench/engines'),
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    process.env.BENCH_ENGINES_INSTALLED = '1';
  }
  return fromRoot(`bench/engines/node_modules/.bin/${engine}`);
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, 78)}`);
}

/** What starts a job's process. */
export function commandOf({ child, request, engine, build = packageFolder() }: Job) {
  const script = fileURLToPath(new URL(`children/${child}.js`, import.meta.url));
  return {
    file: engine ? executable(engine) : process.execPath,
    args: [...(engine === 'bun' ? ['--no-install'] : NODE_FLAGS), script, JSON.stringify(request)],
    // Some peers check more in development.
    env: { ...process.env, NODE_ENV: 'production', DO_NOT_TRACK: '1', BENCH_PACKAGE: build },
  };
}

export function inProcess(job: Job): unknown {
  const { file, args, env } = commandOf(job);
  showProgress(JSON.stringify(job.request));
  const output = execFileSync(file, args, { encoding: 'utf8', env });
  showProgress('');
  return JSON.parse(output);
}

/** Jobs as one, whose processes take turns. Its result is the list of theirs. */
export function inTurns(jobs: Job[], round?: number): Job {
  return { child: 'turns', request: jobs, round };
}

/** Ends this process's turn with an empty line, and waits for a byte. One that is alone goes on. */
export function giveWay(): void {
  writeSync(1, '\n');
  readSync(0, Buffer.alloc(1));
}

export function request<Request>(): Request {
  return JSON.parse(process.argv[2]);
}

export function answer(result: unknown): void {
  console.log(JSON.stringify(result));
}
