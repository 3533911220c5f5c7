import { defineBackend } from 'ec-dictionary';
import { laws } from 'ec-dictionary/testing';
import { describe, expect, test } from 'vitest';
import { create } from '../../build/adapters/dict.js';
import { BACKENDS, SEED } from '../support/backends.js';

// Dict skips defineBackend to keep bundles small. This shows that it gains nothing else by that.
const DefinedDict = defineBackend({ name: 'DefinedDict', order: 'unspecified', create });

describe.each([...BACKENDS, DefinedDict])('$name', (Module) => {
  for (const law of laws(Module, { seed: SEED })) {
    if (law.skipped)
      test(`only its order excuses it from: ${law.name}`, () =>
        expect(law.skipped).toMatch(/order is|sorted backend/));
    else test(law.name, law.run);
  }
});
