import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { graph } from './graph.js';
import { KEY_KINDS } from './keys.js';
import { PEERS } from './libraries.js';
import { limits } from './limits.js';
import { overhead } from './overhead.js';
import { speed } from './speed.js';
import { suite } from './suite.js';
import { WORKLOADS } from './workloads.js';

const PARTS = { speed, overhead, limits, graph, suite };
const CHOICES = {
  part: Object.keys(PARTS),
  backend: Object.keys(PEERS),
  keys: KEY_KINDS,
  workload: [...Object.keys(WORKLOADS), 'bytes'],
};

const HELP = `Usage: npm run bench -- [options]     (each takes a comma-separated list)

${Object.entries(CHOICES)
  .map(([name, choices]) => `  --${name.padEnd(10)}${choices.join(', ')}`)
  .join('\n')}
  --size      even numbers of entries
  --publish   write the tables and the chart into docs/

Without --part, a narrowed run measures speed only, and a full one measures everything.`;

function fail(message) {
  console.error(`${message}\n\n${HELP}`);
  process.exit(2);
}

function readOptions() {
  const lists = Object.fromEntries(
    [...Object.keys(CHOICES), 'size'].map((name) => [name, { type: 'string' }]),
  );
  try {
    return parseArgs({
      options: { ...lists, publish: { type: 'boolean' }, help: { type: 'boolean' } },
    }).values;
  } catch (error) {
    return fail(error.message);
  }
}

const values = readOptions();
if (values.help) {
  console.log(HELP);
  process.exit(0);
}

function list(name) {
  const items = values[name]?.split(',');
  const wrong = items?.find((item) =>
    CHOICES[name] ? !CHOICES[name].includes(item) : !(item > 0 && item % 2 === 0),
  );
  if (wrong !== undefined) fail(`--${name} does not take "${wrong}"`);
  return items;
}

const options = {
  backends: list('backend'),
  kinds: list('keys'),
  workloads: list('workload'),
  sizes: list('size')?.map(Number),
};
const narrowed = Object.values(options).some(Boolean);
if (narrowed && values.publish) fail('--publish needs whole parts: narrow by --part only');

/** Replaces what stands between <!-- name --> and <!-- /name -->, or writes a file of that name. */
function publish(name, text) {
  const docs = new URL('../docs/', import.meta.url);
  if (name.endsWith('.svg')) return writeFileSync(new URL(name, docs), text);
  const page = new URL('performance.md', docs);
  const block = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`);
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(block, (_, open, close) => `${open}\n\n${text}\n\n${close}`),
  );
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const part of list('part') ?? (narrowed ? ['speed'] : CHOICES.part)) {
  for (const [name, text] of Object.entries(await PARTS[part](options))) {
    if (text.split('\n').length > 2 && !name.endsWith('.svg')) console.log(`\n${name}\n\n${text}`);
    if (values.publish) publish(name, text);
  }
}
