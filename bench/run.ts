import { cpus } from 'node:os';
import { readOptions, type Options } from './options.js';
import { publish } from './publish.js';
import { bundle } from './sections/bundle.js';
import { command } from './sections/command.js';
import { engines } from './sections/engines.js';
import { CASES, everyday } from './sections/everyday.js';
import { growth } from './sections/growth.js';
import { memory } from './sections/memory.js';
import { saving } from './sections/saving.js';
import { speed } from './sections/speed.js';
import { views } from './sections/views.js';
import type { Tables } from './tables.js';

const SECTIONS: Record<string, (options: Options) => Tables | Promise<Tables>> = {
  views,
  speed,
  everyday,
  saving,
  memory,
  growth,
  engines,
  bundle,
  command,
};

const MACHINE = `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model.trim()}`;

async function runSection(name: string, options: Options): Promise<void> {
  const start = performance.now();
  const tables = await SECTIONS[name](options);
  for (const [title, text] of Object.entries(tables)) console.log(`\n${title}\n\n${text}`);
  console.log(`\n${name}: ${Math.round((performance.now() - start) / 1000)} s on ${MACHINE}`);
  if (!options.publish) return;
  publish({ ...tables, [`${name} machine`]: `_\`--section ${name}\`: ${MACHINE}_` });
}

function report(error: unknown): void {
  console.error(`FAILED: ${(error as Error).message}`);
  process.exitCode = 1;
}

try {
  const options = readOptions(Object.keys(SECTIONS), Object.keys(CASES));
  process.env.BENCH_PACKAGE = options.build;
  // A section that fails does not cost the others their figures.
  for (const name of options.sections) await runSection(name, options).catch(report);
} catch (error) {
  report(error);
}
