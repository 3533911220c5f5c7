/* global test, expect */
const { dictionaryEquality, dictionarySerializer } = require('ec-dictionary/matchers');
const matcherCases = require('./matcher-cases.cjs');

expect.addEqualityTesters([dictionaryEquality]);
expect.addSnapshotSerializer(dictionarySerializer);

matcherCases({ test, expect }, require('ec-dictionary'), require('ec-dictionary/set'));
