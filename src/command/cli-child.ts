// Loads the suite late, so that it can explain a missing fast-check.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { importSuite, type Script } from './suite.js';
import { loadExports } from './load.js';
import { MESSAGES, SLOT, firstLine, sendPulse, type Job, type Message } from './protocol.js';

const job = JSON.parse(process.argv.splice(2)[0]) as Job;
const place = new Float64Array(new SharedArrayBuffer(3 * Float64Array.BYTES_PER_ELEMENT));

function send(message: Message): void {
  writeFileSync(MESSAGES, `${JSON.stringify(message)}\n`);
}

function watch(script: Script): void {
  place[SLOT.operation]++;
  if (place[SLOT.operation] !== job.replay?.operation) return;
  send({ type: 'code', code: String(script) });
  process.exit();
}

async function loadSuite(): ReturnType<typeof importSuite> {
  try {
    return await importSuite();
  } catch (error) {
    if (!firstLine(error).includes("'fast-check'")) throw error;
    throw new Error('fast-check is not installed: run "npm install --save-dev fast-check"');
  }
}

async function main(): Promise<void> {
  const pulse = new Worker(new URL('./cli-pulse.js', import.meta.url), {
    workerData: place,
    execArgv: [],
  });
  const online = once(pulse, 'online');
  const { LAWS, check, isModule, spoiledEmpty, targetOf, verdictOf } = await loadSuite();
  await online;
  const { file, seed, runs, skip, replay } = job;
  const { all, keys, values } = await loadExports(file);
  const modules = [...new Set(all.filter(isModule))];
  if (modules.length === 0) {
    throw new Error(`${file} exports no module: add "export const Mine = defineBackend({ ... })"`);
  }
  const targets = modules.map((module) =>
    targetOf(module, { seed, runs, keys, values, skip }, watch),
  );

  if (replay) {
    const target = targets[replay.module];
    // The first law counted this probe's operations among its own.
    if (replay.law > 0) {
      place[SLOT.operation] = -Infinity;
      spoiledEmpty(target);
      place[SLOT.operation] = 0;
    }
    verdictOf(LAWS[replay.law], target, replay.isLead);
    return;
  }
  for (const [index, target] of targets.entries()) {
    place.set([index, 0, 0]);
    send({ type: 'module', name: target.module.name, laws: LAWS.map(({ name }) => name) });
    const findings = check(target, {
      onFailure: (failure) => send({ type: 'failure', failure }),
      onVerdict(verdict) {
        place.set([index, place[SLOT.law] + 1, 0]);
        send({ type: 'verdict', verdict });
      },
    });
    send({ type: 'findings', findings });
  }
}

process.on('exit', () => sendPulse(place, true));
send(
  await main().then(
    (): Message => ({ type: 'done' }),
    (error: unknown): Message => ({ type: 'refusal', text: firstLine(error) }),
  ),
);
// The backend's file may have left timers running.
process.exit();
