import { workerData } from 'node:worker_threads';
import { sendPulse } from './protocol.js';

const INTERVAL_MS = 25;

setInterval(() => {
  try {
    sendPulse(workerData as Float64Array, false);
  } catch {
    // The command is gone, and nothing else would end a backend that loops.
    process.kill(process.pid, 'SIGKILL');
  }
}, INTERVAL_MS);
