import { laws } from 'ec-dictionary/testing';
import { describe, expect, test } from 'vitest';
import { BACKENDS, SEED } from '../support/backends.js';

describe.each(BACKENDS)('$name', (Module) => {
  for (const law of laws(Module, { seed: SEED })) {
    if (law.skipped)
      test(`only its order, or lacking an invariant or a callback, excuses it from: ${law.name}`, () =>
        expect(law.skipped).toMatch(
          /order is|sorted backend|defines no invariant|no such callback/,
        ));
    else test(law.name, law.run);
  }
});
