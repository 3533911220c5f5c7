#!/usr/bin/env node
// The `ec-dictionary` command.
import { HELP, readArguments } from './arguments.js';
import { runBench } from './bench/run-bench.js';
import { runCheck } from './check/run-check.js';
import { firstLine, showProgress } from './terminal.js';

async function main(): Promise<number> {
  const given = readArguments(process.argv.slice(2));
  if (given?.verb === 'check') return runCheck(given.job, given.limits, given.json);
  if (given?.verb === 'bench') return runBench(given.job, given.json);
  console.log(HELP);
  return 0;
}

process.exitCode = await main().catch((error: unknown) => {
  showProgress('');
  console.error(`ec-dictionary: ${firstLine(error)}`);
  return 2;
});
