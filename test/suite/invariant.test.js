import { defineBackend } from 'ec-dictionary';
import { describe, expect, test } from 'vitest';
import { listBehaviour } from '../support/minimal.js';
import { expectToShowFault, failureOf } from './paste.js';
import { lawOf } from './pick-laws.js';

describe('invariant', () => {
  /** Keeps a count that no answer depends on. */
  const counting = (afterRemove) =>
    defineBackend({
      name: 'Mine',
      order: 'insertion',
      create(key) {
        const list = listBehaviour(key, 'insertion');
        const next = (state, pairs, count) => (pairs === state.pairs ? state : { pairs, count });
        return {
          empty: () => ({ pairs: [], count: 0 }),
          size: ({ pairs }) => pairs.length,
          get: ({ pairs }, k, fallback) => list.get(pairs, k, fallback),
          set(state, k, value) {
            const pairs = list.set(state.pairs, k, value);
            return next(state, pairs, state.count + pairs.length - state.pairs.length);
          },
          remove: (state, k) => next(state, list.remove(state.pairs, k), afterRemove(state.count)),
          entries: ({ pairs }) => pairs,
        };
      },
      invariant({ pairs, count }) {
        if (count !== pairs.length) throw new Error(`counts ${count} of ${pairs.length}`);
      },
    });

  test('shows a malformed state that answers rightly', () => {
    const drifting = () => counting((count) => (count > 8 ? count : count - 1));
    const failure = failureOf(lawOf(drifting(), 'every state keeps'));
    expect(failure.message).toMatch(
      /own invariant refuses[^]*counts 9 of 8[^]*invariant\.test\.js/,
    );
    expectToShowFault(failure, drifting());
  });

  test('lets a well-formed one pass', () => {
    const law = lawOf(
      counting((count) => count - 1),
      'every state keeps',
    );
    expect([law.skipped, failureOf(law)]).toEqual([undefined, undefined]);
  });
});
