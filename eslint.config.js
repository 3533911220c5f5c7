import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Keeps the files of a folder from importing what matches `regex`. */
const layer = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

const PACKAGE = '^[^.]';
// Telling a value's kind and printing it need no state, so any entry point may carry a copy.
const INTERNALS = '/(keys/(?!(kind|show)\\.js)|(dictionary|structures|adapters|paths|changes)/)';

const GRAPH_LAYERS = [
  'types',
  'value',
  'traversal',
  'load',
  'digraph',
  'arguments',
  'algorithms',
  'dot',
];

export default defineConfig(
  { ignores: ['**/build', '**/dist', 'test/.generated'] },
  js.configs.recommended,
  { files: ['**/*.{js,cjs,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [ts.configs.recommended],
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_' },
      ],
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // The syntax of the engines' floor. tsconfig.floor.json holds its built-ins.
    files: ['src/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'StaticBlock', message: "React Native's preset refuses a static block." },
        {
          selector: 'Literal[regex.pattern=/\\(\\?<[=!]/]',
          message: 'Safari 16 lacks lookbehind.',
        },
      ],
    },
  },
  { files: ['**/*.js'], rules: { 'no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  // The command prints one line for an error, and has no use for its cause.
  { files: ['src/command/**'], rules: { 'preserve-caught-error': 'off' } },
  layer(['src/keys/**'], `${PACKAGE}|^\\.\\./`, 'Keys import nothing.'),
  layer(['src/dictionary/**'], `${PACKAGE}|^\\.\\./(?!keys/)`, 'The dictionary imports only keys.'),
  layer(
    ['src/paths/**'],
    `${PACKAGE}|^\\.\\./(?!(keys|dictionary)/)`,
    'Paths import only keys and the dictionary.',
  ),
  layer(
    ['src/structures/**'],
    `${PACKAGE}|/adapters/|/index\\.js$`,
    'Structures import only keys, the dictionary and each other.',
  ),
  layer(
    ['src/adapters/**'],
    `${PACKAGE}|^\\.\\./(?!(keys|dictionary|structures)/)`,
    'Backends import only keys, the dictionary and structures.',
  ),
  layer(
    ['src/changes/**'],
    `${PACKAGE}|^\\.\\./(?!(keys|dictionary|paths)/|adapters/dict\\.js)`,
    'Changes import only keys, the dictionary, paths and Dict.',
  ),
  layer(
    [
      'src/{testing,matchers,devtools,erlang,graph,set,json}/**',
      'src/adapters/{immutable,fp-ts}/**',
    ],
    INTERNALS,
    'Other entry points use only the public API.',
  ),
  {
    ...layer(
      ['src/command/**'],
      `${INTERNALS}|/testing/`,
      'The command uses the public API, and the suite through suite.ts.',
    ),
    ignores: ['src/command/suite.ts'],
  },
  layer(
    ['src/view/**'],
    '/(keys/(?!(key|kind|show|hash)\\.js)|(structures|adapters|paths)/)',
    "Views use the public API, a backend's callbacks, and the matching of entries.",
  ),
  GRAPH_LAYERS.slice(0, -1).map((name, i) =>
    layer(
      [`src/graph/${name}.ts`, `src/graph/${name}/**`],
      `${INTERNALS}|^\\.\\.?/(${GRAPH_LAYERS.slice(i + 1).join('|')})(/|\\.js$)`,
      `A graph's files import in one direction: ${GRAPH_LAYERS.join(', ')}.`,
    ),
  ),
);
