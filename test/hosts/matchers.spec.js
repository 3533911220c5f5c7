import { dictionaryEquality, dictionarySerializer } from 'ec-dictionary/matchers';
import { expect, test, vi } from 'vitest';
import { testLimits } from '../suite/vitest-limits.js';

expect.addEqualityTesters([dictionaryEquality]);
expect.addSnapshotSerializer(dictionarySerializer);

testLimits({ test, expect, vi });
