// Runs several jobs, each in a process of its own and only one at a time. They take short turns, so
// that a slow spell of the machine falls on all alike and leaves their ratios as they were.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { answer, commandOf, request, type Job } from '../process.js';

/** Each step is one turn of the job's process. The last gives its result. */
async function* turnsOf(job: Job): AsyncGenerator<undefined, unknown> {
  const { file, args, env } = commandOf(job);
  const child = spawn(file, args, { env, stdio: ['pipe', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  let result = '';
  for await (const line of createInterface(child.stdout)) {
    result = line;
    if (line !== '') continue;
    yield;
    child.stdin.write('.');
  }
  const [code] = await closed;
  if (code !== 0) throw new Error(`The process of ${JSON.stringify(job.request)} failed`);
  return JSON.parse(result);
}

const results: unknown[] = [];
const running = new Map(request<Job[]>().map(turnsOf).entries());
while (running.size > 0) {
  for (const [i, turns] of running) {
    const { done, value } = await turns.next();
    if (!done) continue;
    results[i] = value;
    running.delete(i);
  }
}
answer(results);
