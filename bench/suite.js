// How long a default check of a backend takes, from a cold start.
import { table } from './format.js';
import { milliseconds, median } from './measure.js';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

function seconds(module, from) {
  const code = `import { ${module} } from '${new URL(from, import.meta.url)}';
    import { checkBackend } from 'ec-dictionary/testing';
    process.exitCode = checkBackend(${module}).ok ? 0 : 1;`;
  const run = () =>
    execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd: path('..') });
  return (median([1, 2, 3].map(() => milliseconds(run))) / 1000).toFixed(1);
}

export function suite() {
  const builtIn = ['Dict', 'GbTree', 'MapDict', 'OrdDict'].map((name) => [
    name,
    seconds(name, '../dist/index.js'),
  ]);
  const list = [
    'six-callback association list',
    seconds('AssocList', '../examples/backends/assoc-list.js'),
  ];
  return { suite: table(['backend', 'seconds'], [...builtIn, list]) };
}
