// The TypeScript blocks of each page are type-checked and run as one module. In them, the comment
// `// => value` asserts a statement's value, and `// throws Name` its error.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { blocks, generate, read } from './support/pages.js';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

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

const modules = pages
  .filter((page) => page !== 'docs/application.md') // Run in test/frameworks, with its packages.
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

test.each(['index', 'view', 'set', 'json', 'testing', 'immutable', 'fp-ts', 'erlang', 'graph'])(
  'every export of %s is in the docs',
  async (entry) => {
    const text = read(entry === 'index' ? 'docs/api.md' : `docs/${entry}.md`);
    const names = Object.keys(await import(`../dist/${entry}.js`));
    expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(text))).toEqual([]);
  },
);
