// The TypeScript blocks of each page are type-checked and run as one module. In them, the comment
// `// => value` asserts a statement's value, and `// throws Name` its error.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const OUT = 'test/.generated/docs';
const read = (path) => readFileSync(path, 'utf8');
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

function blocks(page, language) {
  return [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(
    (match) => match[1],
  );
}

function withAssertions(code) {
  const { statements } = ts.createSourceFile('page.ts', code, ts.ScriptTarget.Latest, true);
  const lines = statements.map((statement) => {
    const [, kind, expected] = /^ \/\/ (=>|throws) (.*)/.exec(code.slice(statement.end)) ?? [];
    if (!kind) return statement.getText();
    const actual = statement.expression.getText();
    return kind === '=>'
      ? `assert.deepEqual(${actual}, ${expected});`
      : `assert.throws(() => ${actual}, { name: '${expected}' });`;
  });
  expect(lines.filter((line) => line.startsWith('assert.')).length).toBe(
    code.split(/\/\/ (?:=>|throws) /).length - 1,
  );
  return ["import assert from 'node:assert/strict';", ...lines].join('\n');
}

function generate(name, code) {
  mkdirSync(OUT, { recursive: true });
  writeFileSync(join(OUT, name), code);
  return resolve(OUT, name);
}

const modules = pages
  .filter((page) => blocks(page, 'ts').length)
  .map((page) =>
    generate(`${basename(page, '.md')}.ts`, withAssertions(blocks(page, 'ts').join('\n'))),
  );

// Imported while tests are collected, since one page defines tests of its own.
describe.each(modules)('%s', async (path) => {
  const error = await import(path).then(
    () => undefined,
    (reason) => reason,
  );
  test('runs as it says', () => expect(error).toBeUndefined());
});

test('the code type-checks', () => {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
  };
  const problems = ts.getPreEmitDiagnostics(ts.createProgram(modules, options));
  expect(
    problems.map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    ),
  ).toEqual([]);
});

describe('Write a backend', () => {
  const PAGE = 'docs/write-a-backend.md';
  const list = read('examples/backends/assoc-list.js');
  const check = (code) =>
    spawnSync(
      process.execPath,
      ['dist/cli.js', 'check', generate('backend.js', code), '--seed', '1'],
      { encoding: 'utf8' },
    );
  const files = blocks(PAGE, 'js').map((block) => /^\/\/ (.*)\n([^]*)/.exec(block).slice(1));

  test.each(files.filter(([name]) => !name.includes(' ')))(
    'shows %s as it is in examples/backends',
    (name, code) => {
      expect(code).toBe(read(`examples/backends/${name}`));
    },
  );

  test('shows the failure that its fault gives', () => {
    expect(check(list.replace('[pairs[i][0], value]', '[k, value]')).stdout).toContain(
      blocks(PAGE, 'text')[0],
    );
  });

  test('shows an optional callback that passes', () => {
    const [, callback] = files.find(([name]) => name.startsWith('among'));
    expect(check(list.replace('entries:', `${callback} entries:`)).status).toBe(0);
  });
});

test('every link leads to a file, and to a heading in it', () => {
  for (const page of pages) {
    for (const [link, file, anchor] of read(page).matchAll(/\]\(([\w./-]+)(?:#([\w-]+))?\)/g)) {
      const path = join(dirname(page), file);
      expect(existsSync(path), link).toBe(true);
      if (anchor)
        expect(read(path), link).toMatch(new RegExp(`^#+ ${anchor.replaceAll('-', ' ')}$`, 'im'));
    }
  }
});

test.each(['index', 'testing', 'immutable', 'fp-ts', 'erlang', 'graph'])(
  'every export of %s is in the docs',
  async (entry) => {
    const text = read('docs/api.md') + read('docs/graph.md');
    const names = Object.keys(await import(`../dist/${entry}.js`));
    expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(text))).toEqual([]);
  },
);
