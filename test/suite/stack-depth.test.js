import { expect, test } from 'vitest';
import { listBackend } from '../support/minimal.js';
import { expectToShowFault, failureOf } from './paste.js';
import { lawOf } from './pick-laws.js';
import { searchTree } from './search-tree.js';

test('a recursive tree that never rebalances overflows the stack', () => {
  const failure = failureOf(lawOf(searchTree(), 'keys that arrive in order'));
  expect(failure.message).toMatch(/Mine recurses as deep[^]*RangeError[^]*search-tree\.js:\d+/);
  expectToShowFault(failure, searchTree());
});

test('a backend that spreads its entries over the stack, a slot each, passes', () => {
  const Spreading = listBackend('insertion', () => ({ entries: (s) => Array.of(...s) }));
  expect(failureOf(lawOf(Spreading, 'keys that arrive in order'))).toBeUndefined();
});
