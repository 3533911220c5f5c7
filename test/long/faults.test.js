import { laws } from 'ec-dictionary/testing';
import { describe, expect, test } from 'vitest';
import { SEED } from '../support/backends.js';
import { listBackend } from '../support/minimal.js';
import { FAULTS } from '../suite/faults.js';
import { expectToShowFault, failureOf, paste } from '../suite/paste.js';

describe.each(FAULTS)('%s', (_, lawName, order, change) => {
  test(`breaks "${lawName}…", with code that shows it`, () => {
    const law = laws(listBackend(order, change), { seed: SEED }).find(({ name }) =>
      name.startsWith(lawName),
    );
    const failure = failureOf(law);
    const { message, counterexample } = failure;
    expect(message).toMatch(/^Broken law: .*\(seed \d+\)\n[^]*\/\/ expected: .*\n *\/\/ actual: /);
    expect(message.split('\n').length, message).toBeLessThan(18);
    expect(paste(counterexample, listBackend(order, change)), message).not.toStrictEqual(
      paste(counterexample, listBackend(order)),
    );
    expectToShowFault(failure, listBackend(order, change));
  });
});
